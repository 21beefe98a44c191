@import org.sarcheck.render.exhibit.Typeset
@param Typeset piece
<%-- A line break here would be a space in a formula, so each stands inside a comment.
--%>@if(piece.kind() == Typeset.Kind.TEXT)${piece.text()}<%--
--%>@elseif(piece.kind() == Typeset.Kind.NEW_LINE)<br/><%--
--%>@elseif(piece.kind() == Typeset.Kind.FRACTION)<span class="FRACTION"><%--
--%><span class="over">@template.exhibit.typeset(piece = piece.parts().get(0))</span><%--
--%><span class="under">@template.exhibit.typeset(piece = piece.parts().get(1))</span></span><%--
--%>@else${piece.kind() == Typeset.Kind.ROOT ? "√" : ""}<span class="${piece.kind()}">${piece.text()}<%--
--%>@for(Typeset part : piece.parts())@template.exhibit.typeset(piece = part)@endfor</span>@endif