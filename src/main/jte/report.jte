@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param ReportDocument exhibit
@param Medium medium
<%-- The PDF renderer reads this page as XML, so every tag must be closed. --%>
@if(!medium.paper())
<!DOCTYPE html>
@endif
<html lang="en">
<head>
<meta charset="utf-8"/>
@if(!medium.paper())
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
@endif
<title>RF exposure evaluation: ${exhibit.subject()}</title>
$unsafe{"<style>\n" + medium.styles(exhibit.paper()) + "</style>"}
@if(medium.paper())
@template.bookmarks(exhibit = exhibit)
@endif
</head>
<body>
@if(medium.paper())
<div id="footer">@if(!exhibit.stamp().isEmpty())<b class="fail">${exhibit.stamp()}</b> · @endif${exhibit.program()} · ${exhibit.notice()}</div>
@elseif(!exhibit.stamp().isEmpty())
<div id="stamp">${exhibit.stamp()}</div>
@endif
@if(exhibit.hasOverview())
@template.overview(exhibit = exhibit, medium = medium)
@endif
@for(DevicePart part : exhibit.devices())
@template.device(exhibit = exhibit, part = part, medium = medium)
@endfor
@template.basis(exhibit = exhibit, medium = medium)
@if(!medium.paper())
@template.rules(texts = exhibit.ruleTexts())
@endif
</body>
</html>
