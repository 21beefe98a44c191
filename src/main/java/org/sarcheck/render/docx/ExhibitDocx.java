package org.sarcheck.render.docx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Numbers;
import org.sarcheck.render.PlainText;
import org.sarcheck.render.exhibit.Exhibit;

/** Sets an exhibit as a Word file, on the lab's template or on a plain letterhead. */
public final class ExhibitDocx {
  private static final double LEGIBLE_POINTS = 6;

  private ExhibitDocx() {}

  /**
   * The stream stays open.
   *
   * @return warnings for the user about the template
   */
  public static List<String> write(Exhibit exhibit, @Nullable Path template, OutputStream out)
      throws IOException {
    try (XWPFDocument document =
        template == null ? Letterhead.of(exhibit) : Letterhead.open(template)) {
      WordStyles styles = new WordStyles(document);
      Placeholders placeholders = new Placeholders(document, exhibit);
      // A plain letterhead holds users' text, which must not be taken for placeholders.
      List<String> warnings = new ArrayList<>(template == null ? List.of() : placeholders.fill());
      double points =
          new BlockSetter(document, styles, placeholders.anchor()).set(exhibit.blocks());
      if (template != null && points < LEGIBLE_POINTS) {
        warnings.add(
            "The results fit this page only in type of "
                + Numbers.exact(points)
                + " points. Give the section with {{exhibit}} narrower margins, or turn it to landscape.");
      }
      if (!exhibit.stamp().isEmpty()) {
        Letterhead.stamp(document, styles, exhibit.stamp());
      }
      document
          .getProperties()
          .getCoreProperties()
          .setTitle(PlainText.forXml(exhibit.title() + " " + exhibit.reference()).strip());
      document.write(out);
      return warnings;
    }
  }

  /** A template to start from, which shows the placeholders of a letterhead. */
  public static void writeSample(OutputStream out) throws IOException {
    try (XWPFDocument document = Letterhead.sample()) {
      document.write(out);
    }
  }
}
