package org.sarcheck.render.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sarcheck.Devices;
import org.sarcheck.Sarcheck;
import org.sarcheck.render.pdf.FontFiles;
import org.sarcheck.render.pdf.PdfWriter;

class PdfReportTest {
  private static final FontFiles NO_FONTS = new FontFiles(List.of(), List::of);

  /** In DejaVu Serif, and not in the face that the PDF is set in. */
  private static final String SERIF_ONLY = Character.toString(0x1d434);

  @TempDir Path folder;

  @Test
  void everyPageIsLetterNumberedAndHeadedInEmbeddedFonts() throws IOException {
    String channels =
        IntStream.rangeClosed(1, 70)
            .mapToObj(i -> "{name: CH" + i + "}")
            .collect(Collectors.joining(", "));
    byte[] pdf = pdf(device("BT").replace("}]", ", channels: [" + channels + "]}]"), NO_FONTS);
    List<String> pages = Samples.pages(pdf);
    for (int i = 0; i < pages.size(); i++) {
      assertThat(pages.get(i)).contains("Page " + (i + 1) + " of " + pages.size());
    }
    assertThat(pages)
        .filteredOn(page -> page.contains("1.3 ≤ 3.0 56.6% exempt"))
        .hasSizeGreaterThan(1)
        .allSatisfy(page -> assertThat(page).contains("Margin Verdict"));
    assertThat(String.join(" ", pages))
        .contains("√(2450 MHz", "greatest passing power", "Medical implants are out of scope");
    try (PDDocument document = Loader.loadPDF(pdf)) {
      for (PDPage page : document.getPages()) {
        assertThat(page.getMediaBox()).hasToString(PDRectangle.LETTER.toString());
        for (COSName font : page.getResources().getFontNames()) {
          assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
        }
      }
    }
  }

  @Test
  void theSameInputGivesTheSameBytes() throws IOException {
    assertThat(pdf(device("BT"), NO_FONTS)).isEqualTo(pdf(device("BT"), NO_FONTS));
  }

  @Test
  void charactersThatCannotBeSetAreNamedAndKeptAsNumbers() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> warnings =
        Samples.report(Devices.RULES, device("\"Модуль 蓝 ש \\uffff\"")).writePdf(out, NO_FONTS);
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("Chinese", "U+84DD", "--font");
    assertThat(warnings.get(1)).contains("Hebrew", "U+05E9");
    assertThat(Samples.pages(out.toByteArray()).get(0))
        .contains("lacks a font for Chinese", "Модуль [U+84DD] [U+05E9]");
  }

  @Test
  void aGivenFontOrOneOfTheSystemSuppliesWhatIsLacking() throws IOException {
    Path serif = folder.resolve("serif.ttf");
    try (InputStream in =
        getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSerif.ttf")) {
      Files.copy(in, serif);
    }
    Path damaged = Files.writeString(folder.resolve("damaged.ttf"), "no font");
    String yaml = device("X" + SERIF_ONLY);
    assertThat(Samples.pages(pdf(yaml, NO_FONTS)).get(0)).contains("X[U+1D434]");
    for (FontFiles files :
        List.of(
            new FontFiles(List.of(serif), List::of),
            new FontFiles(List.of(), () -> List.of(damaged, serif)))) {
      assertThat(Samples.pages(pdf(yaml, files)).get(0)).contains(SERIF_ONLY).doesNotContain("U+");
    }
  }

  @Test
  void theRendererFetchesNothingThatAPageNames() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.close();
        });
    server.start();
    String url = "http://localhost:" + server.getAddress().getPort();
    String page =
        "<html><head><link rel='stylesheet' href='URL/a.css'/></head>"
            + "<body style='font-family:text'>Set<img src='URL/a.png'/></body></html>";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (PdfWriter writer = new PdfWriter(NO_FONTS)) {
      assertThat(writer.chooseFonts(page).warnings("write HTML")).isEmpty();
      writer.write(page.replace("URL", url), id -> null, out);
    } finally {
      server.stop(0);
    }
    assertThat(Samples.pages(out.toByteArray()).get(0)).contains("Set");
    assertThat(requests).hasValue(0);
  }

  @Test
  void everyPageOfAnEditedPackSaysSoAndItsStaleSentenceIsMarked() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Sarcheck edited = Devices.edited("kdb447498-d01/standalone.drl", "\"3.0\"", "\"4.5\"");
    Samples.report(edited, device("BT").replace("4 mW", "13 mW")).writePdf(out, NO_FONTS);

    List<String> pages = Samples.pages(out.toByteArray());

    assertThat(pages).hasSizeGreaterThan(1).allMatch(page -> page.contains("Rules modified"));
    assertThat(String.join(" ", pages))
        .contains("v06 (modified).", "4.1 ≤ 4.5", "give 3.0, which the rule does not use");
    assertThat(Samples.pages(pdf(device("BT"), NO_FONTS)))
        .noneMatch(page -> page.contains("modified"));
  }

  private static String device(String transmitter) {
    return "guidance: kdb447498-d01\ntransmitters: [{name: %s, frequency: 2450 MHz, power: 4 mW, distance: 5 mm}]"
        .formatted(transmitter);
  }

  private static byte[] pdf(String yaml, FontFiles files) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Samples.report(Devices.RULES, yaml).writePdf(out, files);
    return out.toByteArray();
  }
}
