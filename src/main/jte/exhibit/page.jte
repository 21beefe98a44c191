@import org.sarcheck.input.lab.*
@import org.sarcheck.render.exhibit.*
@param ExhibitPdf document
!{Exhibit exhibit = document.exhibit(); LabProfile lab = exhibit.lab(); Logo logo = lab.logo();}
<%-- The PDF renderer reads this page as XML, so every tag must be closed. --%>
<html lang="en">
<head>
<title>${(exhibit.title() + " " + exhibit.reference()).strip()}</title>
$unsafe{"<style>\n" + document.styles() + "</style>"}
</head>
<body>
<div id="header">
@if(!exhibit.stamp().isEmpty())
<div id="stamp">${exhibit.stamp()}</div>
@endif
<table><tr>
@if(logo != null)
<td style="width:${logo.widthPoints() + 10}pt"><img alt="" src="${ExhibitPdf.uri(logo)}" style="width:${logo.widthPoints()}pt; height:${logo.heightPoints()}pt"/></td>
@endif
<td><div id="lab">${lab.name()}</div><div>${lab.address()}</div><div>${lab.accreditation()}</div></td>
</tr></table>
</div>
<div id="footer">${exhibit.reference()}</div>
@for(ExhibitBlock block : document.blocks())
@if(block instanceof ExhibitBlock.Paragraph paragraph)
<p class="${paragraph.style()}">@template.exhibit.typeset(piece = paragraph.text())</p>
@elseif(block instanceof ExhibitBlock.Table table)
<table class="${table.whole() ? "ruled whole" : "ruled"}" style="font-size:${table.points()}pt">
<colgroup>@for(double share : table.shares())<col style="width:${Math.floor(share * 10000) / 100}%"/>@endfor</colgroup>
<thead>@template.exhibit.rows(rows = table.head())</thead>
<tbody>@template.exhibit.rows(rows = table.body())</tbody>
</table>
@endif
@endfor
</body>
</html>
