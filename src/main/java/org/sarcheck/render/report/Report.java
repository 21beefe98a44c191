package org.sarcheck.render.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.TemplateOutput;
import gg.jte.output.StringOutput;
import gg.jte.output.WriterOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sarcheck.Sarcheck;
import org.sarcheck.render.pdf.FontFiles;
import org.sarcheck.render.pdf.Lacking;
import org.sarcheck.render.pdf.PdfWriter;

/** The exhibit for some judged devices. Making one runs the rules for its headroom and charts. */
public final class Report {
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(ContentType.Html);

  private final ReportDocument exhibit;

  /** The rules must be those that made the evaluations. */
  public Report(Sarcheck rules, ReportContents contents) {
    exhibit = new ReportDocument(rules, contents);
  }

  /** The conclusion in a sentence or two. */
  public String headline() {
    return exhibit.hasOverview()
        ? exhibit.conclusion().headline()
            + (exhibit.stamp().isEmpty() ? "" : " " + exhibit.stamp() + ".")
        : exhibit.devices().get(0).conclusion().headline();
  }

  /** One page in UTF-8, which needs no script and no other file. The stream stays open. */
  public void writeHtml(OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    try {
      render(Medium.SCREEN, new WriterOutput(writer), UnaryOperator.identity());
    } catch (TemplateException e) {
      if (e.getCause() instanceof UncheckedIOException failed) {
        throw failed.getCause();
      }
      throw e;
    }
    writer.flush();
  }

  /**
   * A PDF with its fonts embedded. The stream stays open.
   *
   * @param fontFiles TrueType fonts to try, before the system's, for characters that its own lack
   * @return warnings for the user about characters that could not be set; the PDF has them too
   */
  public List<String> writePdf(OutputStream out, List<Path> fontFiles) throws IOException {
    return writePdf(out, FontFiles.withSystem(fontFiles));
  }

  List<String> writePdf(OutputStream out, FontFiles fontFiles) throws IOException {
    try (PdfWriter pdf = new PdfWriter(fontFiles)) {
      String page = paper(List.of(), UnaryOperator.identity());
      Lacking lacking = pdf.chooseFonts(page);
      List<String> warnings = lacking.warnings("write HTML");
      pdf.write(warnings.isEmpty() ? page : paper(warnings, lacking::spelled), exhibit::chart, out);
      return warnings;
    }
  }

  private String paper(List<String> warnings, UnaryOperator<String> spelling) {
    StringOutput page = new StringOutput();
    render(new Medium(true, warnings), page, spelling);
    return page.toString();
  }

  private void render(Medium medium, TemplateOutput output, UnaryOperator<String> spelling) {
    TEMPLATES.render(
        "report.jte", Map.of("exhibit", exhibit, "medium", medium), new SafeText(output, spelling));
  }
}
