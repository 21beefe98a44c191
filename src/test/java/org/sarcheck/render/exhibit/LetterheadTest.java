package org.sarcheck.render.exhibit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarcheck.cli.Run.sarcheck;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarcheck.cli.Run;

/** The lab profile, the Word file and the lab's own template. */
class LetterheadTest extends ExhibitCase {

  private Path lab() throws IOException {
    ImageIO.write(
        new BufferedImage(60, 20, BufferedImage.TYPE_INT_RGB),
        "png",
        folder.resolve("logo.png").toFile());
    return file(
        "lab.yaml",
        """
        name: Example Lab
        address: |
          1 Example Road,
          Example City
        accreditation: Certificate 0000
        logo: logo.png
        paper: A4
        signatories: [{role: Reviewed by, title: Manager}]
        """);
  }

  @Test
  void theProfileIsOnEveryPage() throws IOException {
    write(pdf(), "fixtures/exhibits/2AEQ6ZA-407.yaml", "--lab", lab());

    assertThat(Pages.of(pdf()))
        .hasSizeGreaterThan(1)
        .allSatisfy(
            page ->
                assertThat(page)
                    .contains(
                        "Example Lab 1 Example Road, Example City Certificate 0000",
                        "FCC ID: 2AEQ6ZA-407"))
        .last()
        .asString()
        .contains("Reviewed by Manager")
        .doesNotContain("Prepared by");
    try (PDDocument document = Loader.loadPDF(pdf().toFile())) {
      assertThat(document.getPage(0).getMediaBox().getWidth()).isBetween(594f, 596f);
      assertThat(document.getPage(1).getResources().getXObjectNames()).hasSize(1);
    }
  }

  @Test
  void theStarterInventsNothing() throws IOException {
    Path starter = folder.resolve("starter.yaml");
    sarcheck("new", "--lab", starter);

    assertThat(exhibitOf(MODULE, "--lab", starter))
        .contains("Applicant||", "Test laboratory|", "Approved by||||")
        .isEqualTo(exhibitOf(MODULE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "adress: x|Did you mean \"address\"",
        "paper: legal|paper \"legal\" is not known",
        "logo: missing.png|is no file",
        "logo: bad.yaml|cannot be read as a picture",
        "format: 2|format \"2\"",
        "signatories: someone|needs a list",
        "confirmed: [{figure: x, fingerprint: y, by: , date: 2026-01-01}]|lacks \"by\"",
        "confirmed: [{figure: x, fingerprint: y, by: z, date: 1/2/26}]|YYYY-MM-DD",
        "confirmed: [{figure: x, fingerprint: y, by: z, date: 2999-01-01}]|in the future"
      })
  void aSlipInAProfileIsRefusedWithItsLine(String line, String message) throws IOException {
    Run run =
        write(pdf(), file("module.yaml", MODULE), "--lab", file("bad.yaml", "name: Lab\n" + line));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("bad.yaml:2:", message);
    assertThat(pdf()).doesNotExist();
  }

  @Test
  void aProfileInAnOldCodePageIsReadWithANotice() throws IOException {
    Path lab =
        Files.writeString(
            folder.resolve("old.yaml"), "name: Prüflabor Köln", Charset.forName("windows-1252"));

    assertThat(write(docx(), file("module.yaml", MODULE), "--lab", lab).err())
        .contains("old.yaml", "Read as");
    assertThat(Pages.text(docx())).contains("Prüflabor Köln");
  }

  @Test
  void aWordFileHasStylesRepeatingHeadsAndALogo() throws IOException {
    exhibitOf(MODULE, "--lab", lab());
    XWPFDocument document = Pages.word(docx());

    assertThat(document.getParagraphs())
        .filteredOn(
            paragraph ->
                document.getStyles().getStyle(paragraph.getStyle()).getName().equals("heading 1"))
        .extracting(XWPFParagraph::getText)
        .containsExactly("Method", "Results", "Simultaneous transmission", "Conclusion");
    XWPFTable results = document.getTables().get(2);
    assertThat(results.getRows())
        .extracting(XWPFTableRow::isRepeatHeader)
        .containsExactly(true, true, false, false);
    assertThat(document.getStyles().styleExist(results.getStyleID())).isTrue();
    assertThat(document.getHeaderList().get(0).getAllPictures()).hasSize(1);
  }

  @Test
  void aTemplatesPlaceholdersAreFilledHoweverWordSplitThem() throws IOException {
    XWPFDocument template = new XWPFDocument();
    XWPFParagraph cover = template.createParagraph();
    Stream.of("No. {", "{report", "_number}} for {{ FCC ID }}", ", {{model}} {{modle}}")
        .forEach(piece -> cover.createRun().setText(piece));
    template.createTable(1, 1).getRow(0).getCell(0).setText("{{conclusion}}");
    template.createParagraph().createRun().setText("{{exhibit}}");
    template.createParagraph().createRun().setText("The end");
    template
        .createFooter(HeaderFooterType.DEFAULT)
        .createParagraph()
        .createRun()
        .setText("{{lab_name}}{{lab_logo}}");
    Path file = folder.resolve("lab.docx");
    Pages.save(template, file);
    byte[] before = Files.readAllBytes(file);

    Run run =
        write(
            docx(),
            "fixtures/exhibits/ZC4X110.yaml",
            "--template",
            file,
            "--lab",
            lab(),
            "--report-number",
            "R-1");

    assertThat(Pages.text(docx()))
        .containsSubsequence(
            "No. R-1 for ZC4X110, ____________ {{modle}}",
            "No SAR test is required.",
            "Method",
            "Prepared with",
            "The end",
            "Example Lab")
        .doesNotContain("{{exhibit}}");
    assertThat(Pages.word(docx()).getFooterList().get(0).getAllPictures()).hasSize(1);
    assertThat(run.err())
        .contains("{{modle}} is no placeholder", "Did you mean \"model\"")
        .hasLineCount(1);
    assertThat(file).hasBinaryContent(before);
    assertThat(sarcheck("audit", docx()).status()).isZero();
  }

  @Test
  void aDraftIsStampedInEveryHeaderOfATemplate() throws IOException {
    XWPFDocument template = new XWPFDocument();
    template.createParagraph().getCTP().addNewPPr().addNewSectPr().addNewTitlePg();
    template
        .createHeader(HeaderFooterType.DEFAULT)
        .createParagraph()
        .createRun()
        .setText("Second section");
    Pages.save(template, folder.resolve("lab.docx"));

    Run run =
        write(
            docx(),
            file("trial.yaml", "what_if: true\n" + MODULE),
            "--template",
            folder.resolve("lab.docx"));

    XWPFDocument written = Pages.word(docx());
    assertThat(
            written.getParagraphs().get(0).getCTP().getPPr().getSectPr().getHeaderReferenceList())
        .hasSize(3);
    assertThat(written.getHeaderList())
        .hasSize(4)
        .allMatch(header -> header.getText().startsWith("DRAFT"));
    assertThat(run.err()).contains("has no {{exhibit}}");
  }

  @Test
  void theShippedTemplateIsTheOneThatNewWrites() throws IOException {
    Path fresh = folder.resolve("fresh.docx");
    sarcheck("new", "--template", fresh);

    assertThat(Pages.text(fresh))
        .contains("{{exhibit}}", "{{lab_logo}}")
        .isEqualTo(Pages.text(Path.of("docs/letterhead.docx")));
    assertThat(
            write(docx(), file("module.yaml", MODULE), "--template", fresh, "--lab", lab()).err())
        .isEmpty();
    assertThat(Pages.text(docx())).contains("Example Lab").doesNotContain("{{");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fixtures/sheets/tablet.xlsx", "README.md", "missing.docx"})
  void whatIsNoTemplateIsRefused(String template) throws IOException {
    Run run = write(docx(), file("module.yaml", MODULE), "--template", template);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith(template).contains("template");
    assertThat(docx()).doesNotExist();
  }
}
