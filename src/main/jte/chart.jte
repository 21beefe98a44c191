@import org.sarcheck.render.chart.*
@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param String id
@param ThresholdChart chart
@param Medium medium
<div class="figure">
@if(!chart.isEmpty() && medium.paper())
!{Drawing drawing = chart.drawing();}
!{String size = "width:" + drawing.width() + "px;height:" + drawing.height() + "px";}
<div class="chart" style="${size};font-size:${Drawing.FONT_PIXELS}px">
<object data-chart="${id}" style="${size}"></object>
@for(Drawing.Label label : drawing.labels())
<div class="${label.anchor().name()}${label.bold() ? " bold" : ""}" style="left:${Math.round(label.at().x())}px;top:${Math.round(label.at().y()) - Drawing.FONT_PIXELS}px">${label.text()}</div>
@endfor
</div>
@elseif(!chart.isEmpty())
$unsafe{chart.svg()}
@endif
<p class="legend">${chart.caption()}</p>
</div>
