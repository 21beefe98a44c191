@import org.sarcheck.decision.Guidance
@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param ReportDocument exhibit
@param Medium medium
!{ReportContents contents = exhibit.contents();}
<div id="basis" class="${exhibit.hasOverview() ? "next" : null}">
@if(medium.paper())
<div class="header">RF exposure evaluation · ${exhibit.subject()}</div>
@endif
<h2>Basis of this report</h2>
<p>This report is a calculation from the ${exhibit.isWhatIf() ? "values shown, of which some are what-if values" : "declared values"}. ${exhibit.notice()}. Medical implants are out of scope.</p>
@for(String caveat : exhibit.guidance().stream().map(pack -> pack.presentation().caveat()).filter(it -> !it.isEmpty()).distinct().toList())
<p>${caveat}</p>
@endfor
<p>The hashes below identify the exact rules and input.</p>
<table class="facts">
<tr><th>Program</th><td>${exhibit.program()}</td></tr>
@if(!contents.options().isEmpty())
<tr><th>Options</th><td>${String.join(" ", contents.options())}</td></tr>
@endif
@for(ReportContents.InputHash input : contents.inputs())
<tr><th>Input</th><td>${ReportPhrases.source(input.source())}<br/><span class="faint">SHA-256</span> <code>${input.sha256()}</code></td></tr>
@endfor
@for(Guidance pack : exhibit.guidance())
<tr><th>Rules</th><td>${pack.id()}: ${Wording.guidance(pack)}<br/><span class="faint">SHA-256</span> <code>${pack.sha256()}</code></td></tr>
@endfor
</table>
</div>
