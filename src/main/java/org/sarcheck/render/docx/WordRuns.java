package org.sarcheck.render.docx;

import java.util.List;
import org.apache.poi.xwpf.usermodel.VerticalAlign;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.sarcheck.render.PlainText;
import org.sarcheck.render.exhibit.ExhibitBlock;
import org.sarcheck.render.exhibit.ExhibitBlock.Look;
import org.sarcheck.render.exhibit.Typeset;

/**
 * Writes text in one look. Formulas are runs too, since an equation is lost where Math is not
 * installed.
 */
record WordRuns(Look look, boolean bold, double points, VerticalAlign level) {

  void write(XWPFParagraph paragraph, Typeset piece) {
    switch (piece.kind()) {
      case TEXT, SYMBOL -> {
        run(paragraph.createRun(), piece);
        piece.parts().forEach(part -> write(paragraph, part));
      }
      case ROW -> piece.parts().forEach(part -> write(paragraph, part));
      case LOWERED -> at(VerticalAlign.SUBSCRIPT).write(paragraph, piece.parts().get(0));
      case RAISED -> at(VerticalAlign.SUPERSCRIPT).write(paragraph, piece.parts().get(0));
      case ROOT ->
          List.of(Typeset.of("√("), piece.parts().get(0), Typeset.of(")"))
              .forEach(part -> write(paragraph, part));
      case FRACTION -> write(paragraph, piece.parts().get(2));
      case NEW_LINE -> paragraph.createRun().addBreak();
    }
  }

  /** Word has one level above and one below, so all of an exponent stays raised. */
  private WordRuns at(VerticalAlign other) {
    return level == VerticalAlign.BASELINE ? new WordRuns(look, bold, points, other) : this;
  }

  /** The properties are set in the order that the format asks for. */
  private void run(XWPFRun run, Typeset piece) {
    if (piece.kind() == Typeset.Kind.SYMBOL) {
      run.setFontFamily("Times New Roman");
      run.setItalic(true);
    }
    if (bold || look == Look.FAILING) {
      run.setBold(true);
    }
    if (look == Look.FAILING) {
      run.setColor("B3261E");
    }
    if (points < ExhibitBlock.USUAL_POINTS) {
      run.setFontSize(points);
    }
    if (level != VerticalAlign.BASELINE) {
      run.setSubscript(level);
    }
    run.setText(PlainText.forXml(piece.text()));
  }
}
