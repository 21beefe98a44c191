package org.sarcheck.render.exhibit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarcheck.cli.Run;

/** What makes an exhibit a draft, and what settles it. */
class DraftTest extends ExhibitCase {
  private static final String STAMP = "DRAFT: not for filing";

  /** Its pass rests on the cells at 835 and 1900 MHz, which no source confirms. */
  private static final String UNCONFIRMED =
      "markets: ca\n" + radio("frequency: 915 MHz, power: 0 dBm, gain: 0 dBi, distance: 5 mm");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tune-up-missing|frequency: 2450 MHz, measured: 0 dBm, distance: 5 mm",
        "measured-above-tune-up|frequency: 2450 MHz, power: 0 dBm, measured: 1 dBm, distance: 5 mm",
        "gain-assumed|frequency: 2450 MHz, eirp: 0 dBm, distance: 5 mm",
        "power-inconsistent|frequency: 2450 MHz, power: -10 dBm, gain: 0 dBi, eirp: 0 dBm, distance: 5 mm",
        "power-missing|frequency: 2450 MHz, sar: 0.5 W/kg, distance: 5 mm",
        "near-field|frequency: 13.56 MHz, power: 10 dBm, gain: 0 dBi, distance: 20 cm",
        "out-of-scope|power: 0 dBm, distance: 5 mm, channels: [{mode: wireless charger, frequency: 125 kHz}]",
        "undecided|frequency: 2450 MHz, power: 20 dBm, distance: 20 cm"
      })
  void aDoubtfulInputMakesADraft(String cause, String keys) throws IOException {
    Run run = write(pdf(), file("device.yaml", radio(keys)), "--guidance", "kdb447498-d01");

    assertThat(run.out()).contains("as a DRAFT").containsSubsequence("Settle these points", cause);
    assertThat(Pages.of(pdf())).allMatch(page -> page.contains(STAMP));
  }

  @Test
  void soDoModifiedRulesWhatIfValuesAndInputThatWasNotRead() throws IOException {
    Path edited = rulesWith("kdb447498-d01/standalone.drl", "\"3.0\"", "\"2.0\"");
    Path sheet =
        file(
            "a.csv",
            "Frequency (MHz),Max Power (dBm),Distance (mm)\n2402,0,5\n\nNote: duty cycle 10%\n");

    assertThat(write(pdf(), "fixtures/exhibits/2AEQ6ZA-407.yaml", "--rules", edited).out())
        .contains("are modified");
    assertThat(Pages.of(pdf())).hasSizeGreaterThan(1).allMatch(page -> page.contains(STAMP));
    assertThat(exhibitOf("what_if: true\n" + MODULE)).contains(STAMP);
    assertThat(write(docx(), sheet).out())
        .containsSubsequence("Settle these points", "not-read", "10%");
  }

  @Test
  void aWarningThatThePackDoesNotListMakesADraft() throws IOException {
    String allOverlap = MODULE.replace("simultaneous: [[LTE, WLAN]]", "");

    assertThat(exhibitOf(allOverlap))
        .contains("All radios are taken to transmit at the same time")
        .doesNotContain(STAMP);
    assertThat(
            write(
                    docx(),
                    file("d.yaml", allOverlap),
                    "--rules",
                    rulesWith("base/device.drl", "simultaneous-assumed", "new-code"))
                .out())
        .containsSubsequence("Settle these points", "warning new-code");
  }

  @Test
  void anExhibitOfADraftIsADraft() throws IOException {
    write(pdf(), file("trial.yaml", "what_if: true\n" + MODULE));

    assertThat(write(docx(), pdf()).out()).contains("as a DRAFT", "draft-exhibit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Note: power was measured at a distance of 80 cm above the ground plane.|true",
        "Keep a distance of 80 cm from pacemakers|true",
        "The separation distance to the user is 80 cm|false",
        "Distance: 80 cm|false"
      })
  void aDistanceFromANoteMustPlainlyBeThatToAPerson(String note, boolean draft) throws IOException {
    Path sheet = file("a.csv", "Frequency (MHz),Max Power (dBm),Gain (dBi)\n2402,15,2\n" + note);

    assertThat(write(docx(), sheet).out().contains("distance-assumed")).isEqualTo(draft);
    assertThat(Pages.text(docx()).contains(STAMP)).isEqualTo(draft);
    assertThat(write(docx(), sheet, "--distance", "80 cm").out())
        .contains("complies")
        .doesNotContain("DRAFT");
  }

  @Test
  void anInputThatPrintsAWorseResultThanItsValuesGiveMakesADraft() throws IOException {
    // 1 mW at 5 mm and 2402 MHz gives 0.3.
    String sheet = "Frequency (MHz),Max Power (dBm),Distance (mm),Result,Limit\n2402,0,5,%s,3.0\n";

    assertThat(write(docx(), file("a.csv", sheet.formatted("7.8"))).out())
        .contains("as a DRAFT", "printed as 7.8");
    assertThat(write(docx(), file("a.csv", sheet.formatted("0.1"))).out())
        .contains("Wrote")
        .doesNotContain("DRAFT");
  }

  private Path confirmed() throws IOException {
    Run draft = write(docx(), file("device.yaml", UNCONFIRMED));
    assertThat(draft.out()).contains("as a DRAFT", "recalled by a model");
    String lines = draft.out().replaceFirst("(?s).*\n(confirmed:.*date:).*", "$1");
    return file(
        "lab.yaml", lines.replace("by:", "by: The officer").replace("date:", "date: 2026-01-31"));
  }

  @Test
  void thePrintedLinesConfirmAFigure() throws IOException {
    assertThat(exhibitOf(UNCONFIRMED, "--lab", confirmed()))
        .contains(
            "Checked against the standard by The officer on 2026-01-31", "835 MHz by ≤5 mm: 21")
        .doesNotContain(STAMP);
  }

  @Test
  void aConfirmationCoversNoOtherFigure() throws IOException {
    Path lab = confirmed();

    assertThat(
            write(docx(), file("limb.yaml", "exposure: extremity\n" + UNCONFIRMED), "--lab", lab)
                .out())
        .contains("as a DRAFT", "for a limb")
        .doesNotContain("straight line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "table-11.csv|,158?|,159?|true",
        "near.drl|grid(frequency_mhz, declared_distance_mm)|grid(frequency_mhz, declared_distance_mm) * 2|true",
        "named-numbers.csv|LAST_ROW_MHZ,5800|LAST_ROW_MHZ,5799|true",
        "near.drl|// Up to its last row|// As far as its last row|false",
        "sum.drl|* 0.25\"|* 0.3\"|false"
      })
  void itLapsesWhenItsRuleOrTableChanges(
      String file, String old, String replacement, boolean lapses) throws IOException {
    Path lab = confirmed();
    Run run =
        write(
            docx(),
            folder.resolve("device.yaml"),
            "--lab",
            lab,
            "--rules",
            rulesWith("rss-102-6/" + file, old, replacement));

    assertThat(run.out().replaceAll("\\s+", " ").contains("confirmation has lapsed"))
        .isEqualTo(lapses);
    assertThat(Pages.text(docx()).contains("Checked against the standard")).isEqualTo(!lapses);
  }
}
