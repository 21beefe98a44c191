@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param java.util.List<Remark> remarks
@param RuleTexts texts
@param Medium medium
<table class="grid remarks">
<colgroup><col style="width:20%"/><col style="width:80%"/></colgroup>
@for(Remark remark : remarks)
<tr><td><b class="${remark.level().word()}">${remark.label().replace('-', ' ')}</b><br/><span class="faint">${remark.code()}</span></td><td>
@if(!remark.subjects().isEmpty())
<p class="subjects">${remark.named(24)}</p>
@endif
${Wording.sentence(remark.words())}
@if(remark.rule() != null)
<span class="place">@template.place(rule = remark.rule(), texts = texts, medium = medium)</span>
@endif
</td></tr>
@endfor
</table>
