@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param WorkedSteps trace
@param RuleTexts texts
@param Medium medium
<table class="steps">
@if(medium.paper())
<colgroup><col style="width:16%"/><col style="width:58%"/><col style="width:26%"/></colgroup>
@endif
@for(WorkedSteps.Line line : trace.lines())
@template.step(line = line, texts = texts, medium = medium)
@endfor
@if(!trace.note().isEmpty())
<tr><td></td><td class="faint" colspan="2">${trace.note()}</td></tr>
@endif
@if(!trace.others().isEmpty())
<tr><td></td><td class="others" colspan="2">Other figures, on which this verdict does not rest</td></tr>
@for(WorkedSteps.Line line : trace.others())
@template.step(line = line, texts = texts, medium = medium)
@endfor
@endif
</table>
