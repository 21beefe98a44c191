@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param RuleTexts texts
<div id="rules">
<h2>Text of the rules that fired</h2>
@for(RuleTexts.Text text : texts.all())
<div class="rule" id="${texts.anchor(text.rule())}">
<h4>${text.rule().clause()} · ${text.rule().name()} <span class="place">${Wording.place(text.rule())}</span></h4>
<ol start="${text.firstLine()}">@for(String line : text.lines())<li>${line}</li>@endfor</ol>
</div>
@endfor
</div>
