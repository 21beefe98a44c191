@import org.sarcheck.render.exhibit.*
@param java.util.List<java.util.List<ExhibitBlock.Box>> rows
@for(java.util.List<ExhibitBlock.Box> row : rows)
<tr>@for(ExhibitBlock.Box box : row)<td class="${box.look()}${ExhibitPdf.hasLongWord(box) ? " long" : ""}" colspan="${box.columns()}">@template.exhibit.typeset(piece = box.text())</td>@endfor</tr>
@endfor
