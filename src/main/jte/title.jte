@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param String subject
@param java.time.LocalDate date
@param Medium medium
@param boolean first
@if(medium.paper())
<div class="header">RF exposure evaluation · ${subject}</div>
@endif
<div class="title">
<p>RF exposure evaluation@if(date != null) · ${date.toString()}@endif</p>
<h1>${subject}</h1>
</div>
@if(first)
@for(String warning : medium.warnings())
<p class="notice">${warning}</p>
@endfor
@endif
