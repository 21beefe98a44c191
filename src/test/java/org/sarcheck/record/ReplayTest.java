package org.sarcheck.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarcheck.cli.Run;
import org.sarcheck.problem.RefusedException;

class ReplayTest {
  private static final String RESULTS = "results.json";
  private static final String THRESHOLDS = "rules/kdb447498-d01/standalone.drl";

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path record;
  private static Run recording;

  /** The sheet is deleted once it is recorded. 9 mW at 2450 MHz and 5 mm gives 2.8. */
  @BeforeAll
  static void recordASheet() throws IOException {
    Path sheet =
        Files.writeString(
            shared.resolve("lab powers.csv"),
            """
            Radio,Mode,Channel,Frequency (MHz),Max Power (mW)
            WLAN,802.11b,CH06,2450,9
            WLAN,802.11g,CH06,2450,5
            BT,GFSK,CH39,2441,2
            """);
    record = shared.resolve("run.zip");
    recording = record(sheet, record);
    record(sheet, shared.resolve("again.zip"));
    Files.delete(sheet);
  }

  private static Run record(Path sheet, Path zip) {
    return Run.sarcheck(
        "evaluate",
        sheet,
        "--distance",
        "5 mm",
        "--simultaneous",
        "WLAN+BT",
        "--guidance",
        "kdb447498-d01",
        "--record",
        zip);
  }

  private Run replayResealed(String entry, String old, String replacement) throws IOException {
    Map<String, String> entries = Records.unpack(record);
    Records.replace(entries, entry, old, replacement);
    Records.reseal(entries, folder.resolve("edited.zip"));
    return Run.sarcheck("replay", folder.resolve("edited.zip"));
  }

  @Test
  void aRecordReplaysWithNothingElse() throws IOException {
    Run run = Run.sarcheck("replay", record);

    assertThat(run.out()).contains("Every decision is the same (1 of 1");
    assertThat(run.status()).isZero();
    try (RecordFile file = RecordFile.open(record)) {
      assertThat(recording.err()).contains(file.seal());
      assertThat(run.out()).contains(file.seal());
    }
  }

  @Test
  void theSameRunGivesTheSameBytes() {
    assertThat(record).hasSameBinaryContentAs(shared.resolve("again.zip"));
  }

  @Test
  void aRecordOfFormatOneStillReplays() {
    Run run = Run.sarcheck("replay", "src/test/resources/org/sarcheck/record/format-1.zip");

    assertThat(run.out()).contains("Every decision is the same");
    assertThat(run.status()).isZero();
  }

  @Test
  void otherRulesShowWhatWouldChange() throws IOException {
    Map<String, String> entries = Records.unpack(record);
    Records.replace(entries, THRESHOLDS, "\"3.0\"", "\"2.5\"");
    for (Map.Entry<String, String> entry : entries.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      Files.createDirectories(file.getParent());
      Files.writeString(file, entry.getValue());
    }

    Run run = Run.sarcheck("replay", record, "--rules", folder.resolve("rules"));

    assertThat(run.out())
        .contains("the device: was exempt, now evaluation-required")
        .contains("WLAN CH06 (802.11b): was exempt under 4.3.1(a), now evaluation-required")
        .contains("WLAN CH06 (802.11g): threshold_mw was 9.583, now 7.986");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void otherWordingAndFurtherFieldsAreNoChange() throws IOException {
    assertThat(replayResealed(RESULTS, "no SAR test is required", "needs no test").status())
        .isZero();
    assertThat(replayResealed(RESULTS, "\"verdict\"", "\"new\": [{}], \"verdict\"").status())
        .isZero();
    assertThat(replayResealed(RESULTS, "\"power_mw\": 9, ", "").status()).isZero();
  }

  @Test
  void aFigureThatNoLongerFollowsIsListed() throws IOException {
    Run run = replayResealed(RESULTS, "\"exclusion_value\": 2.8", "\"exclusion_value\": 2.7");

    assertThat(run.out()).contains("exclusion_value was 2.7, now 2.8");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void anInputThatIsNowRefusedIsADifference() throws IOException {
    Run run = replayResealed("inputs/1-lab_powers.csv", "2450,9", "2450,nine");

    assertThat(run.out()).contains("now not judged");
    assertThat(run.err()).contains("nine");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void recordedRulesPassTheGuard() throws IOException {
    Run run =
        replayResealed(THRESHOLDS, "then\n", "then\n    new java.io.File(\"absent\").exists();\n");

    assertThat(run.err()).contains("edited.zip, " + THRESHOLDS + ":");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aLaterFormatAsksForALaterRelease() throws IOException {
    assertThat(replayResealed("manifest.json", "\"format\": 1", "\"format\": 2").err())
        .contains("in format 2", "later sarcheck");
  }

  @ParameterizedTest
  @CsvSource({
    "manifest.json, \"version\"",
    "results.json, \"devices\"",
    "results.json, \"channels\""
  })
  void aRecordThatLacksAFieldIsRefused(String entry, String field) throws IOException {
    Run run = replayResealed(entry, field, "\"other\"");

    assertThat(run.err()).contains(entry + " makes no sense");
    assertThat(run.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "inputs/1-lab_powers.csv, is not what was stored",
    RESULTS + ", is not what was stored",
    THRESHOLDS + ", is not what was stored",
    "rules/common/more.drl, was added",
    "notes.txt, was added"
  })
  void aChangedEntryIsNamed(String entry, String words) throws IOException {
    Map<String, String> entries = Records.unpack(record);
    entries.merge(entry, "\n", String::concat);
    Records.pack(entries, folder.resolve("changed.zip"));

    Run run = Run.sarcheck("replay", folder.resolve("changed.zip"));

    assertThat(run.err()).contains(entry + " " + words);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void anyChangedByteAndAnyCutAreRefused() throws IOException {
    byte[] whole = Files.readAllBytes(record);
    Path damaged = folder.resolve("damaged.zip");
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      int at = i % 2 == 0 ? random.nextInt(whole.length) : whole.length - 1 - random.nextInt(2000);
      byte[] bytes = i % 5 == 0 ? Arrays.copyOf(whole, at) : whole.clone();
      if (at < bytes.length) {
        bytes[at] ^= (byte) (1 << random.nextInt(8));
      }
      Files.write(damaged, bytes);

      assertThatThrownBy(() -> RecordFile.open(damaged).close(), "byte %d", at)
          .isInstanceOf(RefusedException.class);
    }
  }

  @Test
  void aRecordThatUnpacksToTooMuchIsRefused() throws IOException {
    Map<String, String> entries = Records.unpack(record);
    entries.put("rules/common/long.drl", " ".repeat(17 << 20));
    Records.pack(entries, folder.resolve("long.zip"));

    assertThat(Run.sarcheck("replay", folder.resolve("long.zip")).err()).contains("at most 16 MB");
  }

  @Test
  void aFileThatIsNoRecordIsRefused() {
    assertThat(Run.sarcheck("replay", "pom.xml").err()).contains("no whole record");
    assertThat(Run.sarcheck("replay", folder.resolve("absent.zip")).err()).contains("no such file");
  }
}
