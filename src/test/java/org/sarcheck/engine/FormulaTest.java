package org.sarcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarcheck.Devices;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Decision;
import org.sarcheck.device.Device;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.rulebook.Draft;

class FormulaTest {
  private static final Device DEVICE =
      Devices.radio("frequency: 2450 MHz, power: 1 mW, distance: 5 mm");

  private static Decision decisionWith(String formula) {
    Sarcheck rules =
        new Draft()
            .withRule("$channel : Channel()", "derive($channel, \"sum\", \"" + formula + "\");")
            .load();
    return rules.assess(DEVICE, Draft.D01).worstChannel().decision();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 / 2                        | 0.5  | 1 / 2
      2 + 3 * 4                    | 14   | 2 + 3 × 4
      8 / (4 / 2)                  | 4    | 8 / (4 / 2)
      8 - (4 - 2)                  | 6    | 8 − (4 − 2)
      -2 ^ 2                       | -4   | −2^2
      2 * -(1 + 2) ^ 2 + 1 | -17 | (1 + 2)^2
      (-2) ^ 2                      | 4    | (−2)^2
      10 ^ -1                      | 0.1  | 10^(−1)
      3 * 10 ^ -1 * 2              | 0.6  | 3 × 10^(−1) × 2
      2 ^ 3 ^ 2                    | 512  | 2^(3^2)
      floor(0.1 * 3 / 0.3) + 1e1   | 11   | floor(0.1 × 3 / 0.3) + 1e1
      ceiling(0.1 * 3 / 0.3)       | 1    | ceiling(
      abs(ln(1) - log10(100))      | 2    | abs(ln(1) − log10(100))
      frequencyMhz / 1000          | 2.45 | 2450 MHz / 1000
      round(3.04996, 1)            | 3    | 3.04996, rounds to 3.0
      interpolate(15, 0, 9, 10, 1, 20, 3) | 2 | 15 between 10 → 1 and 20 → 3
      """)
  void aFormulaMeansWhatItsWorkedLineSays(String formula, double value, String worked) {
    Decision decision = decisionWith(formula);
    assertThat(decision.figures().get("sum")).isCloseTo(value, within(1e-12));
    assertThat(decision.workings())
        .anySatisfy(step -> assertThat(step.text()).startsWith("sum = ").contains(worked));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 / 0",
        "sqrt(-1)",
        "log10(0)",
        "min(1 / 0, 5)",
        "10 ^ 400",
        "interpolate(30, 0, 1, 20, 3)",
        "interpolate(5, 0, 1, 20, 3, 10, 4)"
      })
  void whatIsNoNumberIsAnErrorAndNeverAVerdict(String formula) {
    assertThatThrownBy(() -> decisionWith(formula))
        .isInstanceOf(RefusedException.class)
        .hasMessageContainingAll(Draft.ADDED + ":1", "gives no number", "frequency: 2450 MHz");
  }

  @Test
  void aConditionThatDividesByZeroIsAnErrorToo() {
    Sarcheck rules =
        new Draft()
            .withRule("$channel : Channel( duty > 1.0 / (duty - 1) )", "mark($channel, \"x\");")
            .load();
    assertThatThrownBy(() -> rules.assess(DEVICE, Draft.D01))
        .hasMessageContaining("gives no number");
  }
}
