@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param ReportDocument exhibit
<bookmarks>
@if(exhibit.hasOverview())
<bookmark name="Overview" href="#overview"></bookmark>
@endif
@for(DevicePart part : exhibit.devices())
<bookmark name="${part.device().id()}" href="#${part.id()}">
<bookmark name="${part.inputsHeading()}" href="#${part.id()}-inputs"></bookmark>
@for(PackPart pack : part.packs())
<bookmark name="Evaluation under ${Wording.pack(pack.view().pack())}" href="#${pack.id()}"></bookmark>
@endfor
<bookmark name="Conclusion" href="#${part.id()}-conclusion"></bookmark>
</bookmark>
@endfor
<bookmark name="Basis of this report" href="#basis"></bookmark>
</bookmarks>
