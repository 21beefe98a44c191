package org.sarcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarcheck.Sarcheck;
import org.sarcheck.problem.Problem;
import org.sarcheck.rulebook.Draft;

class SweepTest {
  @ParameterizedTest
  @ValueSource(strings = {Draft.D01, Draft.D04})
  void theShippedPacksHaveNoGapAndNoOverlap(String pack) {
    assertThat(Sarcheck.shipped().sweep(pack).problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      kdb447498-d01/step-a.drl   | frequency_mhz >=      | frequency_mhz >       | frequency: 100 MHz
      kdb447498-d01/step-a.drl   | value <= $limit.value | value < $limit.value  | is at 3.0
      kdb447498-d01/sum.drl      | value <= SUM_LIMIT    | value < SUM_LIMIT         | a group that holds
      kdb447498-d04/order.drl    | value <= $limit.value | value < $limit.value  | (the Pth)
      """)
  void aGapIsShownWithAnExample(String path, String right, String wrong, String example) {
    List<Problem> problems =
        new Draft().change(path, right, wrong).load().sweep(path.split("/", 2)[0]).problems();

    assertThat(problems)
        .anySatisfy(
            problem -> {
              assertThat(problem.message()).startsWith("Gap in").contains(example);
              assertThat(problem.message()).contains(path + ":");
            });
  }

  @Test
  void anOverlapCitesBothRulesWithAnExample() {
    List<Problem> problems =
        new Draft()
            .change(Draft.D01 + "/step-a.drl", "value <= STEP_A_TO_MM", "value <= 60")
            .load()
            .sweep(Draft.D01)
            .problems();

    assertThat(problems)
        .anySatisfy(
            problem ->
                assertThat(problem.message())
                    .contains("overlap", "step-a.drl", "step-b.drl")
                    .containsPattern("distance: (5[1-9]|60) mm"));
  }
}
