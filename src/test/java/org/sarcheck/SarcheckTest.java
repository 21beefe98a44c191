package org.sarcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.device.Device;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.rulebook.Draft;

class SarcheckTest {
  private static final Sarcheck RULES = Sarcheck.shipped();

  /** 5 mW at 2450 MHz and 5 mm: 1.6 under D01, but over the Pth of 2.74 mW under D04. */
  private static final String RADIO =
      "transmitters: [{name: R, channels: [{frequency: 2450 MHz, power: 5 mW, gain: 0 dBi, distance: 5 mm}]}]\n";

  @TempDir Path folder;

  private Device device(String yaml) throws IOException {
    return Sarcheck.read(Files.writeString(folder.resolve("d.yaml"), yaml)).get(0);
  }

  @Test
  void aDeviceThatNamesNoGuidancePassesWhenOnePackPassesItWhole() throws IOException {
    Evaluation evaluation = RULES.evaluate(device(RADIO));
    assertThat(evaluation.assessments())
        .extracting(Assessment::passes)
        .containsExactly(true, false);
    assertThat(evaluation.passes()).isTrue();
  }

  @Test
  void packsAreNeverMixed() throws IOException {
    // The second channel is exempt under D04 alone: 1 mW, but above 6 GHz.
    Device device =
        device(RADIO.replace("}]}]", "}, {frequency: 7 GHz, power: 1 mW, distance: 5 mm}]}]"));
    assertThat(RULES.evaluate(device).passes()).isFalse();
  }

  @Test
  void theCallersGuidanceOverridesTheFiles() throws IOException {
    Device device = device(RADIO + "guidance: KDB447498-D01");
    assertThat(RULES.evaluate(device).passes()).isTrue();
    assertThat(RULES.evaluate(device, List.of(Draft.D04)).passes()).isFalse();
  }

  @Test
  void anUnknownGuidanceIsRefusedOnItsLine() throws IOException {
    Device device = device(RADIO + "guidance: kdb447498-d09");
    assertThatThrownBy(() -> RULES.evaluate(device))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll("d.yaml:2", "kdb447498-d09", Draft.D01);
  }

  @Test
  void readingThrowsEveryProblem() {
    assertThatThrownBy(() -> device(RADIO.replace("5 mW", "5").replace("5 mm", "-5 mm")))
        .isInstanceOfSatisfying(
            RefusedException.class, refusal -> assertThat(refusal.problems()).hasSize(2));
  }
}
