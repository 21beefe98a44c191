@import org.sarcheck.decision.RuleInfo
@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param PackPart pack
@param int section
@param RuleTexts texts
@param Medium medium
!{int item = 0;}
<h2 id="${pack.id()}"><span>${section}</span> Evaluation under ${Wording.guidance(pack.view().pack())}</h2>
<h3><span>${section}.${++item}</span> Method</h3>
<p class="lead">The verdicts rest on these rules. A reading settles a point that the guidance leaves open.</p>
<table class="grid method">
<colgroup><col style="width:16%"/><col style="width:58%"/><col style="width:26%"/></colgroup>
<thead><tr><th>Clause</th><th>What the rule does</th><th>Rule</th></tr></thead>
<tbody>
@for(RuleInfo rule : pack.method())
<tr><td>${rule.clause()}</td><td>${rule.sentence().isBlank() ? rule.name() : rule.sentence()}
@for(String warning : pack.warnings(rule))
<p class="aside"><b class="warning">Warning:</b> ${warning}</p>
@endfor
@if(rule.reading() != null)
<p class="aside"><b>Reading:</b> ${rule.reading()}</p>
@endif
@if(rule.unconfirmed() != null)
<p class="aside"><b class="warning">Unconfirmed:</b> ${Wording.sentence(rule.unconfirmed())}</p>
@endif
</td><td class="place">@template.place(rule = rule, texts = texts, medium = medium)</td></tr>
@endfor
</tbody>
</table>
<h3><span>${section}.${++item}</span> Results for each channel</h3>
@template.table(table = pack.channels(), texts = texts, medium = medium)
<p class="legend">${DecisionColumns.legend(pack.view().channels())} Margin: the share of the limit that is left.</p>
@template.chart(id = pack.id(), chart = pack.chart(), medium = medium)
!{java.util.List<Tabulation<PositionMatrix.Line>> matrix = PositionMatrix.of(pack.view());}
@if(!matrix.isEmpty())
<h3 class="keep"><span>${section}.${++item}</span> ${PositionMatrix.HEADING}</h3>
@for(Tabulation<PositionMatrix.Line> part : matrix)
@template.table(table = ReportTable.of(part), medium = medium)
@endfor
<p class="legend">${PositionMatrix.LEGEND}</p>
@endif
!{Tabulation<ResultRow> bounds = BoundColumns.of(pack.view());}
@if(!bounds.items().isEmpty())
<h3><span>${section}.${++item}</span> ${pack.view().pack().presentation().bounds().heading()}</h3>
<p class="lead">${pack.view().pack().presentation().bounds().note()}</p>
@template.table(table = ReportTable.of(bounds), texts = texts, medium = medium)
@endif
<h3 class="keep"><span>${section}.${++item}</span> Worked calculations for the worst cases</h3>
@for(WorkedSteps trace : pack.workedChannels())
@template.worked(trace = trace, texts = texts, medium = medium)
@endfor
<h3><span>${section}.${++item}</span> ${pack.view().pack().presentation().groups()}</h3>
@if(pack.view().groups().isEmpty())
<p>No transmitters overlap, so there is nothing to sum.</p>
@else
@template.table(table = ReportTable.of(DecisionColumns.ofGroups(pack.view())), texts = texts, medium = medium)
<p class="legend">${DecisionColumns.legend(pack.view().groups())}</p>
@for(WorkedSteps trace : pack.workedGroups())
@template.worked(trace = trace, texts = texts, medium = medium)
@endfor
@endif
@if(!pack.view().passes())
<h3><span>${section}.${++item}</span> What is required</h3>
@template.remarks(remarks = pack.view().remedies(), texts = texts, medium = medium)
@endif
<h3><span>${section}.${++item}</span> Headroom</h3>
<p class="lead">${HeadroomWords.lead(pack.view())}</p>
@template.table(table = ReportTable.of(HeadroomWords.table(pack.view())), medium = medium)
<h3><span>${section}.${++item}</span> Findings</h3>
@if(pack.view().findings().isEmpty())
<p>None.</p>
@else
@template.remarks(remarks = pack.view().remarks(), texts = texts, medium = medium)
@endif
