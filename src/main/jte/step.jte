@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param WorkedSteps.Line line
@param RuleTexts texts
@param Medium medium
<tr><td>${line.rule().clause()}</td><td>${line.text()}@if(line.rule().unconfirmed() != null) <b class="warning">unconfirmed</b>@endif@if(!line.inputs().isEmpty())<small>${String.join("; ", line.inputs())}</small>@endif</td><td class="place">@template.place(rule = line.rule(), texts = texts, medium = medium)</td></tr>
