package org.sarcheck.render.exhibit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarcheck.cli.Run.sarcheck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarcheck.Sarcheck;
import org.sarcheck.cli.Run;

/** The audit of our own exhibit goes by what is printed, so it finds what a lab changed in Word. */
class EditedExhibitTest extends ExhibitCase {

  /** Replaces the first paragraph or cell that is exactly the old text, and audits the file. */
  private Run edited(String yaml, String old, String replacement) throws IOException {
    exhibitOf(yaml);
    XWPFDocument document = Pages.word(docx());
    XWPFParagraph found =
        Stream.concat(
                document.getTables().stream()
                    .flatMap(table -> table.getRows().stream())
                    .flatMap(row -> row.getTableCells().stream())
                    .map(cell -> cell.getParagraphArray(0))
                    .filter(paragraph -> paragraph.getText().equals(old)),
                document.getParagraphs().stream()
                    .filter(paragraph -> paragraph.getText().contains(old)))
            .findFirst()
            .orElseThrow();
    found.getRuns().get(0).setText(found.getText().replace(old, replacement), 0);
    Pages.save(document, docx());
    return sarcheck("audit", docx());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.1273|0.0127|power density is printed as 0.0127",
        "30.00|33.00|time-averaged power is printed as 1000",
        "0.5|1.0|printed as 1.0",
        "0.382|0.182|sum is printed as 0.182",
        "Compliant|Fail|verdict is printed as",
        "25 cm|5 cm|claims-unread",
        "density 0.1273 ≤|density 0.0127 ≤|claims-unread",
        "Sum = 0.2546 (LTE) + 0.1273 (WLAN) = 0.382|Sum = 0.1546 (LTE) + 0.1273 (WLAN) = 0.382|add up to 0.2819",
        "Gain (dBi)|Array gain (dB)|claims-unread",
        "No further test is required.|The gain is 10 dBi.|claims-unread",
        "General population (uncontrolled)|Occupational (controlled)|printed as 0.5"
      })
  void aChangedFigureIsFound(String old, String replacement, String finding) throws IOException {
    Run audit = edited(MODULE, old, replacement);

    assertThat(audit.status()).isEqualTo(1);
    assertThat(audit.out().replaceAll("\\s+", " ")).contains(finding);
  }

  @Test
  void soIsAChangeInTheMatrixOrTheConclusion() throws IOException {
    assertThat(
            edited(
                    TABLET,
                    "The device does not qualify for test exclusion. The tests below are required.",
                    "No SAR test is required.")
                .out())
        .contains("Differing: 1");
    assertThat(edited(TABLET, "Yes", "No").out()).contains("claim-differs", "Differing: 1");
    assertThat(edited(TABLET, "25 mm", "35 mm").err())
        .contains("\"35 mm\" is not the distance that the results give");
  }

  @Test
  void withoutTheSentenceOnOverlapAllRadiosOverlap() throws IOException {
    assertThat(edited(TABLET, "No two radios transmit at the same time.", "").out())
        .contains("simultaneous-assumed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // In dBm to two decimals, each of these would fall on the other side.
        "kdb447498-d04|frequency: 2450 MHz, power: 3060 mW, gain: 0 dBi, distance: 20 cm|exempt under",
        "kdb447498-d01|frequency: 2450 MHz, power: 9.499 mW, distance: 5 mm|exempt under",
        "kdb447498-d01|frequency: 2450 MHz, power: 9.5 mW, distance: 5 mm|evaluation-required under"
      })
  void aTieReadsBackOnItsOwnSide(String pack, String keys, String verdict) throws IOException {
    write(pdf(), file("tie.yaml", radio(keys)), "--guidance", pack);

    assertThat(sarcheck("audit", pdf()).out())
        .contains("tie: " + verdict + " " + pack, "Differing: 0");
  }

  @Test
  void namesWithFiguresAndPlusSignsAreOnlyNames() throws IOException {
    String yaml = MODULE.replace("LTE", "BR+EDR").replace("WLAN", "Wi-Fi 2.4 GHz 20 mW");
    write(pdf(), file("names.yaml", yaml), "--product", "10 W speaker");

    assertThat(sarcheck("audit", pdf()).status()).isZero();
    assertThat(Sarcheck.read(pdf()).get(0).simultaneous())
        .containsExactly(List.of("BR+EDR", "Wi-Fi 2.4 GHz 20 mW"));
  }

  @Test
  void aNameThatALineBreakCutsIsWholeAgain() throws IOException {
    String mode =
        "802.11ax-HE160-MU-MIMO-beam-forming-with-a-very-long-name-that-no-column-holds-on-one-line";
    write(
        pdf(),
        file(
            "long.yaml",
            radio(
                "power: 0 dBm, distance: 5 mm, channels: [{frequency: 5250 MHz, mode: "
                    + mode
                    + "}]")));

    assertThat(Sarcheck.read(pdf()).get(0).transmitters().get(0).channels().get(0).mode())
        .isEqualTo(mode);
  }

  @Test
  void itsDeviceFileKeepsEveryClaim() throws IOException {
    write(pdf(), "fixtures/exhibits/ble-125khz.yaml");
    Path converted = folder.resolve("converted.yaml");
    sarcheck("convert", pdf(), "-o", converted);

    assertThat(Files.readString(converted))
        .contains("group1.sum", "low_frequency_factor", "power_allowed_at_50_mm_mw");
    Run audit = sarcheck("audit", converted);
    assertThat(audit.status()).isZero();
    assertThat(audit.out().lines().toList())
        .last()
        .isEqualTo(
            sarcheck("audit", pdf()).out().lines().reduce((one, next) -> next).orElseThrow());
  }
}
