package org.sarcheck.render.exhibit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarcheck.cli.Run.sarcheck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarcheck.Sarcheck;
import org.sarcheck.cli.Run;
import org.sarcheck.io.Sha256;

/** What an exhibit says. The expected figures were worked from the guidance. */
class ExhibitContentTest extends ExhibitCase {

  @Test
  void aSmallDeviceTakesOnePageAndNamesNoFileOrRule() throws IOException {
    Path input = Path.of("fixtures/exhibits/ZC4X110.yaml");
    Run run = write(pdf(), input);

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("No SAR test is required.", "--applicant")
        .doesNotContain("DRAFT");
    assertThat(Pages.of(pdf()))
        .singleElement()
        .asString()
        .contains(
            "FCC ID ZC4X110", "KDB 447498 D01, 4.3.1(a)", "No SAR test is required.", "Prepared by")
        // -1.2 + 1 dBm is 0.955 mW, which rounds to 1; 1 / 5 × √2.48 is 0.31.
        .contains("BT 2480 5 0 -0.504 -0.20 0.955 1 0.3 3.0 Exempt")
        .contains("sarcheck " + Sarcheck.version(), Sha256.of(Files.readAllBytes(input)))
        .doesNotContain(
            "fixtures",
            ".drl",
            ".yaml",
            "kdb447498",
            "Excluded by step",
            "Headroom",
            "unrounded",
            "ERP",
            "DRAFT");
  }

  @Test
  void theSameInputGivesTheSamePdf() throws IOException {
    write(pdf(), "fixtures/exhibits/ZNFHBS760.yaml");
    write(folder.resolve("again.pdf"), "fixtures/exhibits/ZNFHBS760.yaml");

    assertThat(pdf()).hasSameBinaryContentAs(folder.resolve("again.pdf"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"60|5 mm", "35|{A: 5 mm, B: 8 mm, C: 45 mm, D: 60 mm, E: 120 mm, F: 160 mm}"})
  void oneRadioTakesTwoPagesAndLosesNoChannel(int count, String distance) throws IOException {
    String channels =
        IntStream.range(0, count)
            .mapToObj(i -> "{name: CH%d, mode: GFSK, frequency: %d MHz}".formatted(i, 2402 + i))
            .collect(Collectors.joining(", "));
    Path device =
        file(
            "many.yaml",
            radio("power: 3 dBm, distance: " + distance + ", channels: [" + channels + "]"));
    write(pdf(), device);

    assertThat(Pages.of(pdf())).hasSize(2);
    assertThat(sarcheck("audit", pdf()).status()).isZero();
    assertThat(sarcheck("evaluate", pdf(), "--format", "csv").out().lines().count())
        .isEqualTo(
            sarcheck("evaluate", device, "--guidance", "kdb447498-d01", "--format", "csv")
                .out()
                .lines()
                .count());
  }

  @Test
  void theFormulasAreThoseOfTheRulesThatRan() throws IOException {
    String near = radio("frequency: 2450 MHz, power: 3 dBm, distance: 5 mm");
    Path edited =
        rulesWith(
            "kdb447498-d01/step-a.drl",
            "round(rounded_power_mw / distance_mm",
            "round(2 * rounded_power_mw / distance_mm");

    assertThat(exhibitOf(near))
        .contains("X = (Pr / d) × √(f / 1000), rounded to 1 decimal", "X ≤ T", "T = 3.0")
        .doesNotContain("P50", "× D");
    assertThat(exhibitOf(near, "--rules", edited)).contains("X = (2 × Pr / d) × √(f / 1000)");
    assertThat(exhibitOf(near.replace("5 mm", "80 mm, duty: 50%")))
        .contains("Pth = P50 + (d − 50) × 10", "P = Pc × D")
        .doesNotContain("X ≤ T");
  }

  @Test
  void aMobileDeviceHasItsSumWorkedAndItsSeparationStated() throws IOException {
    // 1000 mW over 4π × 25² cm² is 0.1273 mW/cm². The limits are 750 / 1500, and 1.
    assertThat(exhibitOf(MODULE))
        .contains("LTE|750|250|0|30.00|1000|1000|0.1273|0.5|Compliant")
        .contains(
            "0.1273 mW/cm² / 0.5 mW/cm² = 0.2546", "Sum = 0.2546 (LTE) + 0.1273 (WLAN) = 0.382")
        .contains(
            "complies with the RF exposure limits of 47 CFR 1.1310",
            "at least 25 cm between the antenna");
  }

  @Test
  void noSeparationIsStatedForARadioThatFailsOrComesNear() throws IOException {
    assertThat(exhibitOf(MODULE.replace("30 dBm", "40 dBm")))
        .contains("exceeds the RF exposure limits")
        .doesNotContain("user manual");
    assertThat(
            exhibitOf(
                radio(
                    "frequency: 2450 MHz, power: 0 dBm, gain: 0 dBi, distance: {Back: 5 mm, Top: 210 mm}"),
                "--market",
                "ca"))
        .doesNotContain("user manual");
    assertThat(
            exhibitOf(
                MODULE.replace("power: 20 dBm, gain: 10 dBi", "power: 0 dBm, distance: 5 mm")))
        .contains("must state, for LTE:");
    assertThat(exhibitOf(MODULE.replace("gain: 10 dBi", "gain: 10 dBi, distance: 30 cm")))
        .contains("at least 30 cm")
        .doesNotContain("at least 25 cm");
  }

  @Test
  void aFailingDeviceSaysWhichTestsAreNeeded() throws IOException {
    Run run = write(docx(), file("tablet.yaml", TABLET));

    assertThat(run.status()).isEqualTo(1);
    assertThat(Pages.text(docx()))
        .contains("WLAN CH1, Back; WLAN CH11, Back|KDB 447498 D01, 4.3.1(a)|A SAR test is required")
        .contains("No two radios transmit at the same time.")
        .doesNotContain("No SAR test is required", "DRAFT");
  }

  @Test
  void theMatrixIsInTheExhibitTheTerminalAndTheReport() throws IOException {
    Path tablet = file("tablet.yaml", TABLET);
    Path report = folder.resolve("report.pdf");
    sarcheck("report", tablet, "-o", report);

    // 40 / 5 × √2.462 is 12.6, and 40 / 25 × √2.462 is 2.5. At 150 mm, 96 + 100 × 10 mW are
    // allowed.
    for (String text :
        List.of(
            exhibitOf(TABLET),
            sarcheck("evaluate", tablet).out(),
            String.join(" ", Pages.of(report)))) {
      assertThat(text.replaceAll("[|\\s]+", " "))
          .contains(
              "Radio Item Back Top Bottom",
              "WLAN Value 12.6 2.5 40 mW",
              "WLAN Limit 3.0 3.0 1096 mW")
          .contains("WLAN Test needed Yes No No", "BT Test needed No No No");
    }
    assertThat(sarcheck("evaluate", "fixtures/exhibits/ZC4X110.yaml").out())
        .doesNotContain("each position");
  }

  @Test
  void thePackIsTheOneNamedOrElseOneThatPasses() throws IOException {
    // Above 6 GHz, D01 excludes nothing and D04 exempts 1 mW.
    Path radar = file("radar.yaml", radio("frequency: 60 GHz, power: 0 dBm, distance: 5 mm"));

    assertThat(write(docx(), radar).status()).isZero();
    assertThat(Pages.text(docx())).contains("D04").doesNotContain("D01");
    Run named = write(docx(), radar, "--guidance", "kdb447498-d01");
    assertThat(named.status()).isEqualTo(1);
    assertThat(named.out()).contains("It passes under kdb447498-d04");
  }

  @ParameterizedTest
  @CsvSource({"us,FCC ID|A-US,A-CA,47 CFR", "ca,IC|A-CA,A-US,RSS-102", "eu,Model|M1,A-US,EN 62311"})
  void eachMarketHasItsOwnIdentifierAndWords(
      String market, String shown, String hidden, String cited) throws IOException {
    assertThat(
            exhibitOf(
                MODULE + "details: {fcc_id: A-US, ic: A-CA, model: M0}",
                "--market",
                market,
                "--model",
                "M1"))
        .contains(shown, cited)
        .doesNotContain(hidden, "M0");
  }

  @Test
  void aSheetsOwnLabelsIdentifyIt() throws IOException {
    String rows = "Frequency (MHz),Max Power (dBm),Distance (mm)\n2402,0,5\n";
    write(docx(), file("a.csv", "FCC ID: XXX-A1\nApplicant:,Example Devices\n\n" + rows));
    assertThat(Pages.text(docx())).contains("FCC ID|XXX-A1", "Applicant|Example Devices");

    Path two = file("b.csv", "FCC ID," + rows.replace("2402", "XXX-B1,2402") + "XXX-B2,2480,0,5\n");
    assertThat(write(docx(), two).err()).contains("holds 2: XXX-B1, XXX-B2", "--device");
    write(docx(), two, "--device", "xxx-b2");
    assertThat(Pages.text(docx())).contains("FCC ID|XXX-B2", "|2480|").doesNotContain("|2402|");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "FCC ID,Model,Applicant/XXX-A1,X2,Acme//TABLE;Model|X2|Applicant|Acme",
        "型号：,X2/申请人：,Acme//TABLE;Model|X2|Applicant|Acme",
        "FCC ID: XXX-A1//TABLE//Test equipment/Model:,N1911A;Model||Applicant|"
      })
  void labelsAreReadInOtherLayoutsAndNeverFromInstruments(String sheet, String expected)
      throws IOException {
    write(
        docx(),
        file(
            "a.csv",
            sheet
                .replace("TABLE", "Frequency (MHz),Max Power (dBm),Distance (mm)/2402,0,5")
                .replace('/', '\n')));

    assertThat(Pages.text(docx())).contains(expected);
  }

  @Test
  void aStoredPackHasTheWordsOfTheShippedOneAndAnOwnPackPlainOnes() throws IOException {
    Path rules = rulesWith("kdb447498-d01/pack.yaml", "format: 1", "format: 1");
    Path manifest = rules.resolve("kdb447498-d01/pack.yaml");
    Files.writeString(
        manifest, Files.readString(manifest).replaceFirst("(?m)^exhibit:\\n(  .*\\n)+", ""));
    Files.createDirectory(rules.resolve("house"));
    try (Stream<Path> files = Files.list(Path.of("docs/example-pack"))) {
      for (Path each : files.toList()) {
        Files.copy(each, rules.resolve("house").resolve(each.getFileName()));
      }
    }
    String faint = radio("frequency: 2450 MHz, power: 0 dBm, gain: 0 dBi, distance: 10 mm");

    assertThat(exhibitOf(faint, "--rules", rules, "--market", "us", "--guidance", "kdb447498-d01"))
        .contains("No SAR test is required.");
    assertThat(exhibitOf(faint, "--rules", rules, "--guidance", "house"))
        .contains(
            "(own pack)",
            "The device passes under the guidance named above.",
            "[in-house limit (mW)]")
        .contains("DRAFT")
        .doesNotContain("FCC ID");
    assertThat(sarcheck("audit", docx(), "--rules", rules).out())
        .contains("under house", "Differing: 0")
        .doesNotContain("kdb447498");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "identifier: fcc_id|identifier: fccid|Did you mean \"fcc_id\"",
        "at least {distance}|at least 20 cm|must hold {distance}",
        "  manual_for:|  manual_four:|is not a key here"
      })
  void aSlipInAPacksWordsIsRefused(String old, String replacement, String message)
      throws IOException {
    assertThat(
            sarcheck("rules", "check", "--rules", rulesWith("common/shared.yaml", old, replacement))
                .err())
        .contains("shared.yaml:", message);
  }

  @Test
  void whatCannotBeOneExhibitIsRefusedAndNothingIsWritten() throws IOException {
    Path module = file("module.yaml", MODULE);

    assertThat(write(pdf(), module, "--market", "us", "--market", "ca").err())
        .contains("one market", "--market us or --market ca");
    assertThat(write(folder.resolve("out.html"), module).err()).contains(".pdf or .docx");
    assertThat(write(pdf(), module, "--template", "docs/letterhead.docx").err())
        .contains("A template is for Word");
    assertThat(write(pdf(), file("bad.yaml", MODULE + "---\n" + radio("frequency: x"))).status())
        .isEqualTo(2);
    assertThat(pdf()).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<img src=\"x\"/> &amp;", "{{model}} ${x} $1", "=1+1"})
  void usersTextStaysText(String text) throws IOException {
    Path module = file("module.yaml", MODULE);
    Path lab = file("lab.yaml", "name: '" + text + "'");
    write(pdf(), module, "--product", text, "--lab", lab);
    write(
        docx(),
        module,
        "--product",
        text + "\u0007",
        "--model",
        "M1",
        "--lab",
        lab,
        "--template",
        "docs/letterhead.docx");

    assertThat(Pages.of(pdf()).get(0)).startsWith(text).contains("Product " + text);
    assertThat(Pages.text(docx())).contains("|" + text + "\\u0007", "Test laboratory|" + text);
    assertThat(Pages.word(docx()).getHeaderList().get(0).getText()).contains(text);
  }
}
