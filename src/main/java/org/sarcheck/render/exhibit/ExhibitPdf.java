package org.sarcheck.render.exhibit;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.sarcheck.input.lab.LabProfile;
import org.sarcheck.input.lab.Logo;
import org.sarcheck.io.ShippedText;
import org.sarcheck.render.exhibit.ExhibitBlock.Box;
import org.sarcheck.render.pdf.FontFiles;
import org.sarcheck.render.pdf.Lacking;
import org.sarcheck.render.pdf.PdfWriter;
import org.sarcheck.render.report.SafeText;

/** Sets an exhibit as a PDF, under the lab's letterhead. */
public record ExhibitPdf(Exhibit exhibit, List<ExhibitBlock> blocks) {
  private static final double LETTERS_IN_A_LINE = 85;
  private static final Pattern LONG_WORD = Pattern.compile("\\S{20}");

  /**
   * The stream stays open.
   *
   * @return warnings for the user about characters that could not be set
   */
  public static List<String> write(Exhibit exhibit, List<Path> fonts, OutputStream out)
      throws IOException {
    ExhibitPdf document = new ExhibitPdf(exhibit, exhibit.blocks());
    try (PdfWriter pdf = new PdfWriter(FontFiles.withSystem(fonts))) {
      String page = document.page(UnaryOperator.identity());
      Lacking lacking = pdf.withSymbolFont().chooseFonts(page);
      List<String> warnings = lacking.warnings("write a Word file");
      pdf.write(warnings.isEmpty() ? page : document.page(lacking::spelled), out);
      return warnings;
    }
  }

  private String page(UnaryOperator<String> spelling) {
    StringOutput page = new StringOutput();
    TemplateEngine.createPrecompiled(ContentType.Html)
        .render("exhibit/page.jte", this, new SafeText(page, spelling));
    return page.toString();
  }

  /** No user's text is in it: the paper is one of a few sizes. */
  public String styles() {
    LabProfile lab = exhibit.lab();
    double letterhead =
        Math.max(
            lab.logo() == null ? 0 : lab.logo().heightPoints(),
            14 * lines(lab.name(), 1.6)
                + 10 * (lines(lab.address(), 1) + lines(lab.accreditation(), 1)));
    return ShippedText.of("org/sarcheck/render/exhibit/exhibit.css")
        + String.format(
            Locale.ROOT,
            "@page { size: %s; margin: %.0fpt 45pt 54pt; }\n",
            exhibit.paper(),
            Math.max(50, 42 + letterhead + (exhibit.stamp().isEmpty() ? 0 : 22)));
  }

  /** The page's margin must be known before the letterhead is set. A wide script counts twice. */
  private static double lines(String text, double scale) {
    return Math.ceil(
        text.codePoints().map(letter -> letter < 0x1100 ? 1 : 2).sum() * scale / LETTERS_IN_A_LINE);
  }

  public static String uri(Logo logo) {
    return "data:image/"
        + (logo.isPng() ? "png" : "jpeg")
        + ";base64,"
        + Base64.getEncoder().encodeToString(logo.bytes());
  }

  /** The renderer would break even a word that just fits, so only a long one may be broken. */
  public static boolean hasLongWord(Box box) {
    return LONG_WORD.matcher(box.text().text()).find();
  }
}
