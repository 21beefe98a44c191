@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param Conclusion conclusion
@param boolean whole
<div class="conclusion ${conclusion.passes() ? "passing" : "failing"}">
<p class="headline">${conclusion.headline()}</p>
@if(whole)
@for(String paragraph : conclusion.paragraphs())
<p>${paragraph}</p>
@endfor
@endif
@for(String caution : conclusion.cautions())
<p class="warning"><b>${caution}</b></p>
@endfor
</div>
