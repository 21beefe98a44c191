package org.sarcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class EvaluateCommandTest {
  /** 9 / 5 × √2.48 is 2.8 and passes; 13 mW gives 4.1 and does not. */
  private static final String DEVICE =
      """
      id: %s
      guidance: kdb447498-d01
      transmitters:
        - name: BT
          gain: 0 dBi
          channels:
            - {name: high, frequency: 2480 MHz, power: %s, distance: %s}
      """;

  @TempDir Path folder;

  private Path file(String id, String power, String distance) throws IOException {
    return Files.writeString(folder.resolve(id + ".yaml"), DEVICE.formatted(id, power, distance));
  }

  private static JsonNode json(Run run) {
    return JsonMapper.shared().readTree(run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv"})
  void theExitStatusIsTheSameInEveryFormat(String format) throws IOException {
    Path passes = file("a", "9 mW", "5 mm");
    Path fails = file("b", "13 mW", "5 mm");
    Path refused = file("c", "9 mW", "5");

    assertThat(Run.sarcheck("evaluate", passes, "--format", format).status()).isZero();
    assertThat(Run.sarcheck("evaluate", fails, passes, "--format", format).status()).isEqualTo(1);
    assertThat(Run.sarcheck("evaluate", refused, fails, "--format", format).status()).isEqualTo(2);
  }

  @Test
  void oneBadFileInAFolderIsReportedAndTheOthersAreJudged() throws IOException {
    file("a", "9 mW", "5 mm");
    file("b", "9 mW", "5");
    file("c", "13 mW", "5 mm");

    Run run = Run.sarcheck("evaluate", folder, "--format", "json");

    assertThat(json(run).get("devices").values())
        .map(each -> each.get("id").asString())
        .containsExactly("a", "c");
    assertThat(json(run).at("/devices/1/channels/0/figures/exclusion_value").doubleValue())
        .isEqualTo(4.1);
    assertThat(json(run).at("/errors/0/line").intValue()).isEqualTo(7);
    assertThat(run.err()).contains("b.yaml:7:");
    assertThat(Run.sarcheck("evaluate", folder).out())
        .contains("2 devices judged: 1 passes, 1 does not.", "Some input was refused");
  }

  @Test
  void aDeviceThatNamesNoPackPassesWhenOnePackPassesIt() {
    String device = DEVICE.formatted("a", "9 mW", "5 mm").replace("guidance: kdb447498-d01\n", "");

    Run run = Run.withInput(device, "evaluate", "-");

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("a: evaluation-required under kdb447498-d04")
        .endsWith("a passes under kdb447498-d01.\n");
  }

  @Test
  void clauseListsOnlyTheDecisionsInWhichItFired() throws IOException {
    file("near", "13 mW", "5 mm");
    file("far", "13 mW", "60 mm");

    Run text = Run.sarcheck("evaluate", folder, "--clause", "4.3.1b2");
    Run json = Run.sarcheck("evaluate", folder, "--clause", "4.3.1b2", "--format", "json");

    assertThat(text.out())
        .contains(
            "far: exempt", "fired in 1 decision of 1 device (2 devices judged, 1 not passing)")
        .doesNotContain("near:");
    assertThat(text.status()).isEqualTo(1);
    assertThat(json(json).get("devices").values())
        .map(each -> each.get("id").asString())
        .containsExactly("far");
  }

  @Test
  void aClauseThatNoRuleCitesIsRefused() throws IOException {
    Run run =
        Run.sarcheck("evaluate", file("a", "9 mW", "5 mm"), "--clause", "9.9", "--format", "csv");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("No rule cites \"9.9\"");
  }

  /** Power must round to 9 mW, so 9.7 dBm (9.33 mW). 13 mW needs 6.7 mm, and 6.5 rounds to 7. */
  @Test
  void headroomShowsInEveryFormat() throws IOException {
    Path device = file("a", "11 dBm", "5 mm");

    assertThat(Run.sarcheck("evaluate", device, "--headroom").out())
        .contains("Lower the tune-up limit to 9.7 dBm, or keep 7 mm.", "-1.3 dB");
    assertThat(Run.sarcheck("evaluate", device, "--headroom", "--format", "csv").out())
        .contains(",9.7,dBm,-1.3,7,");
    JsonNode headroom =
        json(Run.sarcheck("evaluate", device, "--headroom", "--format", "json"))
            .at("/devices/0/channels/0/headroom");
    assertThat(headroom.at("/greatest_power/level").doubleValue()).isEqualTo(9.7);
    assertThat(headroom.at("/least_distance/mm").intValue()).isEqualTo(7);
  }

  @Test
  void aRecordOfStandardInputReplays() {
    Path record = folder.resolve("run.zip");
    String device = DEVICE.formatted("a", "13 mW", "5 mm");

    Run run = Run.withInput(device, "evaluate", "-", "--record", record);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEqualTo(Run.withInput(device, "evaluate", "-").out());
    assertThat(run.err()).containsPattern("Seal: [0-9a-f]{64}");
    assertThat(Run.sarcheck("replay", record).status()).isZero();
  }

  @Test
  void aRecordIsNeverWrittenOverAnInputInAFolder() throws IOException {
    Path device = file("a", "9 mW", "5 mm");

    Run run = Run.sarcheck("evaluate", folder, "--record", device);

    assertThat(run.status()).isEqualTo(2);
    assertThat(device).hasContent(DEVICE.formatted("a", "9 mW", "5 mm"));
  }

  @Test
  void aMistypedPathLeavesAnEarlierRecordAlone() throws IOException {
    Path record = Files.writeString(folder.resolve("run.zip"), "earlier");

    Run run =
        Run.sarcheck(
            "evaluate", file("a", "9 mW", "5 mm"), folder.resolve("nope.yaml"), "--record", record);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("a: exempt");
    assertThat(run.err()).contains("nope.yaml", "No record was written");
    assertThat(record).hasContent("earlier");
  }
}
