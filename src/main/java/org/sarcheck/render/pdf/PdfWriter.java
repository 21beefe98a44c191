package org.sarcheck.render.pdf;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Function;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.sarcheck.Sarcheck;
import org.sarcheck.io.OneStandInFont;
import org.sarcheck.render.chart.Drawing;

/** Makes one PDF: first its fonts are chosen, then it is written. */
public final class PdfWriter implements Closeable {
  static {
    OneStandInFont.install();
    // The renderer would otherwise chat on stderr.
    XRLog.setLoggingEnabled(false);
  }

  private final PDDocument document = new PDDocument();
  private final PdfRendererBuilder builder = new PdfRendererBuilder();
  private final Fonts fonts = new Fonts(document, builder);
  private final FontFiles fontFiles;

  public PdfWriter(FontFiles fontFiles) {
    this.fontFiles = fontFiles;
  }

  /** Finds fonts for every character of the page, and tells which have none. */
  public Lacking chooseFonts(String page) throws IOException {
    return fonts.cover(page.codePoints(), fontFiles);
  }

  /** Adds the italic type of formulas. */
  public PdfWriter withSymbolFont() throws IOException {
    fonts.addSymbols();
    return this;
  }

  /** Sets a page that has no charts. */
  public void write(String page, OutputStream out) throws IOException {
    write(
        page,
        id -> {
          throw new IllegalArgumentException("No chart " + id);
        },
        out);
  }

  /**
   * Sets the page. Nothing that it names is ever fetched.
   *
   * @param charts the drawing for each {@code data-chart} attribute
   */
  public void write(String page, Function<String, Drawing> charts, OutputStream out)
      throws IOException {

    builder
        .usePDDocument(document)
        .withHtmlContent(page, null)
        .withProducer("sarcheck " + Sarcheck.version())
        .useUnicodeLineBreaker(new LineBreaks())
        .useObjectDrawerFactory(new ChartShapes(charts))
        .useExternalResourceAccessControl(
            (uri, type) -> uri.startsWith("data:image/"),
            ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
    try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
      renderer.createPDFWithoutClosing();
      // With no clock time in it, the same page gives the same file.
      document.getDocumentInformation().setCreationDate(null);
      document.setDocumentId((long) page.hashCode());
      document.save(out);
    }
  }

  @Override
  public void close() throws IOException {
    try (fonts) {
      document.close();
    }
  }
}
