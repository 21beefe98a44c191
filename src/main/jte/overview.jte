@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param ReportDocument exhibit
@param Medium medium
!{ReportTable failing = exhibit.overview(false);}
!{ReportTable refusals = exhibit.refusals();}
!{ReportTable passing = exhibit.overview(true);}
<div id="overview">
@template.title(subject = "Overview", date = exhibit.contents().date(), medium = medium, first = true)
@template.conclusion(conclusion = exhibit.conclusion(), whole = false)
@if(!failing.items().isEmpty())
<h2>Devices that do not pass</h2>
@template.table(table = failing, medium = medium)
@endif
@if(!refusals.items().isEmpty())
<h2>Refused, and not judged</h2>
@template.table(table = refusals, medium = medium)
@endif
@if(!passing.items().isEmpty())
<h2>Devices that pass</h2>
@template.table(table = passing, medium = medium)
@endif
</div>
