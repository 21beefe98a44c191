package org.sarcheck.render.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Comparison;
import org.sarcheck.device.Device;
import org.sarcheck.render.Made;
import org.sarcheck.view.ChannelChoice;
import org.sarcheck.view.JudgedDevice;
import org.sarcheck.view.Wording;

class TextResultsTest {
  private static String text(JudgedDevice... outcomes) {
    return Made.written(out -> new TextResults(out, false), outcomes);
  }

  @Test
  void columnsLineUpAroundWideCharacters() {
    assertThat(text(Made.outcome(Made.device("A", "低信道", "middle"), 3)))
        .contains(
            """
                Channel  Frequency  Power  Distance  Clause  Value  Limit    Margin  Verdict
              Radio
                低信道    2402 MHz  3 dBm      5 mm  H.2(a)    3.0  ≤ 4.0 K   25.0%  exempt
                middle    2402 MHz  3 dBm      5 mm  H.2(a)    3.0  ≤ 4.0 K   25.0%  exempt
                Value: thermal load.
            """);
  }

  @Test
  void aRemedySharedByManyChannelsIsGivenOnce() {
    assertThat(text(Made.outcome(Made.device("A", "CH1", "CH2"), 5)))
        .contains("Radio CH1; Radio CH2; Radio + Other")
        .containsOnlyOnce("Measure the temperature.");
  }

  @ParameterizedTest
  @CsvSource({"4, 0.0%", "3.99999, 0.0%", "4.00001, -0.1%", "3.6, 10.0%", "0.0001, 99.9%"})
  void aMarginIsNeverRoundedUp(double load, String margin) {
    assertThat(Wording.margin(new Comparison(Made.LOAD, load, 4))).isEqualTo(margin);
  }

  @Test
  void thePackThatPassesIsNamed() {
    Device device = Made.device("A", "CH1");
    Assessment fails = Made.assessment(device, "old", 5, 1);

    assertThat(text(Made.outcome(fails, Made.assessment(device, "new", 1, 1))))
        .endsWith("A passes under new.\n");
    assertThat(text(Made.outcome(fails, Made.assessment(device, "new", 1, 5))))
        .endsWith("A does not pass under old, nor under new.\n");
  }

  @Test
  void colourChangesNothingButColour() {
    JudgedDevice outcome = Made.outcome(Made.device("A\u001b[2J", "CH\r1"), 5);
    String coloured = Made.written(out -> new TextResults(out, true), outcome);

    assertThat(text(outcome)).doesNotContain("\u001b", "\r");
    assertThat(coloured).contains("\u001b[31mevaluation-required");
    assertThat(coloured.replaceAll("\u001b\\[\\d+m", "")).isEqualTo(text(outcome));
  }

  @Test
  void theSummaryOfALongRunListsOnlyWhatFails() {
    JudgedDevice[] outcomes =
        IntStream.range(0, 150)
            .mapToObj(i -> Made.outcome(Made.device("D" + i, "CH1"), i == 140 ? 5 : 1))
            .toArray(JudgedDevice[]::new);

    String text = text(outcomes);

    assertThat(text.substring(text.indexOf("Summary")))
        .contains("D140", "150 devices judged: 149 pass, 1 does not.")
        .doesNotContain("D0", "D139");
  }

  @Test
  void wrappingLosesNothingAndOverrunsNothing() {
    Random random = new Random(7);
    List<String> pieces = List.of("a", "word", " ", " ", "蓝牙", "e\u0301", "😀");
    for (int i = 0; i < 500; i++) {
      String text =
          random.ints(40, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
      int columns = 2 + random.nextInt(30);

      List<String> lines = TextWidth.wrap(text, columns);

      assertThat(String.join("", lines).replace(" ", "")).isEqualTo(text.replace(" ", ""));
      assertThat(lines).allMatch(line -> TextWidth.of(line) <= columns);
    }
  }

  @Test
  void anExplanationGivesTheCellTheReadingAndWhatIsUnconfirmed() {
    JudgedDevice outcome = Made.outcome(Made.device("A", "CH1", "CH2"), 1);

    assertThat(Explanation.of(outcome, new ChannelChoice("ch 2", null), false))
        .contains("Radio CH2, 2402 MHz: exempt under H.2(a)", "house/load.drl:7")
        .contains("power 3 dBm, from sheet BT, row 4, column C")
        .containsSubsequence(
            "Readings applied", "A tie passes.", "Unconfirmed", "The limit of 4 K.")
        .doesNotContain("CH1");
  }
}
