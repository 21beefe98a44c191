package org.sarcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainCommandTest {
  private static final String DEVICE =
      """
      id: TAB
      guidance: kdb447498-d01
      simultaneous: [[WLAN, BT]]
      distance: {back: 5 mm, edge: 60 mm}
      transmitters:
        - name: WLAN
          channels:
            - {name: CH01, mode: 802.11b, frequency: 2412 MHz, power: 9 mW}
            - {name: CH01, mode: 802.11g, frequency: 2412 MHz, power: 7 mW}
        - name: BT
          channels:
            - {name: mid, frequency: 2441 MHz, power: 2 mW}
      """;

  private static Run explain(Object... flags) {
    return Run.withInput(
        DEVICE, Stream.concat(Stream.of("explain", "-"), Stream.of(flags)).toArray());
  }

  @Test
  void aChannelIsWorkedWithItsInputsRulesAndHeadroom() {
    Run run = explain("--channel", "mid", "--position", "back");

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("BT mid, 2441 MHz, back: exempt under 4.3.1(a)", "power 2 mW, from line 12")
        .contains("exclusion value 0.6 ≤ 3.0", "Headroom: ", "WLAN + BT, back: exempt")
        .containsPattern("kdb447498-d01/\\S+\\.drl:\\d+")
        .doesNotContain("mid, 2441 MHz, edge", "CH01 (802.11g)");
  }

  @Test
  void aSumNamesTheUnconfirmedFigureThatItUses() {
    assertThat(explain("--position", "edge", "--no-headroom").out())
        .containsSubsequence(
            "WLAN + BT, edge",
            "sum = 0.25 (WLAN) + 0.25 (BT) = 0.5",
            "Unconfirmed figures",
            "0.4 W/kg")
        .doesNotContain("Headroom");
  }

  @ParameterizedTest
  @ValueSource(strings = {"802.11g", "802.11g ch01", "CH01 (802.11g)", "WLAN/802.11g/CH01"})
  void whyNotAnswersForTheChosenChannelAlone(String name) {
    assertThat(explain("--why-not", "4.3.1c2", "--channel", name).out())
        .contains("WLAN CH01 (802.11g), back", "did not fire", "below 100 MHz", "2412 MHz")
        .doesNotContain("802.11b", "2441");
  }

  @Test
  void whyNotIsNotSilentOnAClauseThatHasNoSubject() {
    assertThat(explain("--why-not", "audit").out()).contains("TAB: this clause's rules concern");
  }

  @Test
  void whyNotSaysWhenARuleDidFire() {
    assertThat(explain("--why-not", "4.3.1(a)", "--channel", "2441 MHz").out())
        .contains("\" fired");
  }

  @ParameterizedTest
  @CsvSource({
    "--channel, CH1, Did you mean \"CH01\"?",
    "--position, bak, Did you mean \"back\"?",
    "--device, TAP, Did you mean \"TAB\"?",
    "--why-not, 1.1307b3iB, --guidance kdb447498-d04",
    "--why-not, 9.9, No rule cites"
  })
  void aNameThatFitsNothingIsRefusedWithAHint(String flag, String value, String hint) {
    Run run = explain(flag, value);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(hint);
  }

  @Test
  void whyNotGivesASharedReasonOnce() {
    assertThat(
            Run.sarcheck("explain", "fixtures/exhibits/ZNFHBS760.yaml", "--why-not", "4.3.1c")
                .out())
        .contains("Starting point below 100 MHz", "Threshold below 100 MHz, up to 50 mm")
        .containsOnlyOnce("needs a frequency below 100 MHz");
  }
}
