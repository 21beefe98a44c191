@import org.sarcheck.report.exhibit.*
@param Exhibit exhibit
@param Medium medium
!{Table failing = exhibit.overview(false);}
!{Table refusals = exhibit.refusals();}
!{Table passing = exhibit.overview(true);}
<div id="overview">
@template.title(subject = "Overview", date = exhibit.provenance().date(), medium = medium, first = true)
@template.conclusion(conclusion = exhibit.conclusion(), whole = false)
@if(!failing.rows().isEmpty())
<h2>Devices that do not pass</h2>
@template.table(table = failing, medium = medium)
@endif
@if(!refusals.rows().isEmpty())
<h2>Refused, and not judged</h2>
@template.table(table = refusals, medium = medium)
@endif
@if(!passing.rows().isEmpty())
<h2>Devices that pass</h2>
@template.table(table = passing, medium = medium)
@endif
</div>
