@import org.sarcheck.render.report.*
@import org.sarcheck.view.*
@param ReportTable table
@param RuleTexts texts = null
@param Medium medium
!{boolean opens = table.opens() && !medium.paper();}
<table class="${opens ? "grid opens" : "grid"}">
<colgroup>@for(String width : table.widths())<col style="width:${width}"/>@endfor</colgroup>
<thead>
@if(!table.spans().isEmpty())
<tr class="over">@for(ReportTable.Overhead span : table.spans())<th colspan="${span.columns()}">${span.heading()}</th>@endfor</tr>
@endif
<tr>@for(Tabulation.Column column : table.columns())<th class="${ReportTable.style(column)}">${column.heading()}</th>@endfor</tr>
</thead>
<tbody>
@for(int row = 0; row < table.items().size(); row++)
!{String link = table.link().apply(row);}
<tr>@for(Tabulation.Column column : table.columns())!{Tabulation.Cell cell = column.cells().get(row);}<td class="${ReportTable.style(column, cell)}">@if(link.isEmpty())${ReportTable.text(cell)}@else<a href="#${link}">${ReportTable.text(cell)}</a>@endif!{link = "";}</td>@endfor</tr>
@if(opens)
<tr class="trace"><td colspan="${table.columns().size()}"><details><summary>trace</summary>
@template.trace(trace = table.trace(row), texts = texts, medium = medium)
</details></td></tr>
@endif
@endfor
</tbody>
</table>
