package org.sarcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.sarcheck.Devices;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.Verdict;
import org.sarcheck.device.Device;
import org.sarcheck.rulebook.Draft;

class FiringTest {
  private static final String NEAR = "frequency: 2450 MHz, power: 9 mW, distance: 5 mm";
  private static final String CHANNEL = "$channel : Channel()";

  @Test
  void anEditedNumberChangesTheVerdict() {
    Device device = Devices.radio(NEAR);
    Sarcheck stricter =
        new Draft().change(Draft.D01 + "/standalone.drl", "\"3.0\"", "\"2.7\"").load();
    assertThat(Sarcheck.shipped().assess(device, Draft.D01).passes()).isTrue();
    assertThat(stricter.assess(device, Draft.D01).decision().verdict())
        .isEqualTo(Verdict.EVALUATION_REQUIRED);
  }

  @Test
  void twoValuesForOneFigureCiteBothRules() {
    Sarcheck rules =
        new Draft().withRule(CHANNEL, "derive($channel, \"numeric_threshold\", \"4\");").load();
    assertThatThrownBy(() -> rules.assess(Devices.radio(NEAR), Draft.D01))
        .hasMessageContainingAll(
            "added.drl:1) gives numeric_threshold = 4",
            "standalone.drl:5) gives numeric_threshold = 3");
  }

  @Test
  void aSecondVerdictIsAConflictEvenIfItAgrees() {
    Sarcheck rules =
        new Draft().withRule(CHANNEL, "decide($channel, \"exempt\", \"why not\");").load();
    assertThatThrownBy(() -> rules.assess(Devices.radio(NEAR), Draft.D01))
        .hasMessageContainingAll("\"Added\"", "\"Excluded by step a)\"");
  }

  @Test
  void aChannelThatNoRuleDecidesIsUndecidedAndSaysWhy() {
    Sarcheck rules =
        new Draft()
            .change(
                Draft.D01 + "/step-a.drl",
                "frequency_mhz <= STEP_A_TO_MHZ",
                "frequency_mhz <= 2400")
            .load();
    Decision decision = rules.assess(Devices.radio(NEAR), Draft.D01).decision();
    assertThat(decision.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(decision.clause()).isNull();
    assertThat(decision.reason())
        .contains("needs a frequency of at most 2400 MHz; this channel is at 2450 MHz");
  }

  @Test
  void aRuleThatKeepsAddingBandPointsIsStoppedAndNamed() {
    Sarcheck rules =
        new Draft().withRule(CHANNEL, "judgeAt($channel, \"frequency_mhz + 1\");").load();
    Device band = Devices.radio("frequency: 2402-2480 MHz, power: 1 mW, distance: 5 mm");
    assertThatThrownBy(() -> rules.assess(band, Draft.D01))
        .hasMessageContaining("\"Added\" keeps adding points");
  }

  @Test
  void firingStopsAtACapThatOrdinaryLargeDevicesStayUnder() {
    String[] channels = new String[300];
    Arrays.fill(channels, NEAR);
    Device large = Devices.radio(channels);
    Sarcheck rules =
        new Draft()
            .withRule(
                CHANNEL + " Channel( transmitter == $channel.transmitter )",
                "mark($channel, \"x\");")
            .load();
    assertThat(Sarcheck.shipped().assess(large, Draft.D01).passes()).isTrue();
    assertThatThrownBy(() -> rules.assess(large, Draft.D01))
        .hasMessageContaining("\"Added\" was stopped after");
    assertThat(rules.assess(Devices.radio(NEAR), Draft.D01).passes())
        .as("the next device, in the session that was stopped")
        .isTrue();
  }

  @Test
  void aFindingThatHoldsAtEveryPositionIsGivenOnce() {
    // 9.51 mW at 2480 MHz and 5 mm is 2.995 unrounded, and 3.1 by the text.
    Device device =
        Devices.radio(
            "frequency: 2480 MHz, measured: 9.51 mW, distance: {back: 5 mm, edge: 30 mm}");
    assertThat(Sarcheck.shipped().assess(device, Draft.D01).findings())
        .extracting(finding -> finding.code() + "@" + finding.position())
        .containsExactlyInAnyOrder("tune-up-missing@null", "rounding-decides@back");
  }

  @Test
  void anUndecidedMemberThatHasATermLeavesItsGroupUndecided() {
    Device device =
        Devices.of(
            """
        frequency: 2450 MHz
        transmitters:
          - {name: A, channels: [{power: 1 mW, gain: 0 dBi, distance: 49 mm}]}
          - {name: B, channels: [{power: 75 W, short_antenna: true, distance: 1900 mm}]}
        """);
    assertThat(Sarcheck.shipped().assess(device, Draft.D04).groups().get(0).decision().verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aChannelsRuleSeesWhatARuleAcrossChannelsOffers() {
    // Every channel takes the strongest tune-up limit of its transmitter, 100 channels apart.
    String[] channels = new String[101];
    Arrays.fill(channels, NEAR.replace("9 mW", "1 mW"));
    channels[100] = NEAR;
    Sarcheck rules =
        new Draft()
            .withRule(
                CHANNEL
                    + " $other : Channel( transmitter == $channel.transmitter, tune_up_mw > 5 )",
                "highest($channel, \"conducted_mw\", \"$other.tune_up_mw\");")
            .load();
    assertThat(rules.assess(Devices.radio(channels), Draft.D01).channels())
        .hasSize(101)
        .allSatisfy(
            result ->
                assertThat(result.decision().figures()).containsEntry("exclusion_value", 2.8));
  }

  @Test
  void aMisspeltClaimIsRefusedWithTheNearestFigure() {
    Device device = Devices.radio(NEAR + ", claimed: {exclusion_valeu: '2.8'}");
    assertThatThrownBy(() -> Sarcheck.shipped().evaluate(device))
        .hasMessageContaining("device.yaml:1")
        .hasMessageContaining("\"exclusion_value\"?");
  }
}
