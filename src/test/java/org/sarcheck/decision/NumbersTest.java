package org.sarcheck.decision;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void anExactTieRoundsUp() {
    // 61 / 14 × 0.7 is exactly 3.05, and a hair under it in binary.
    assertThat(Numbers.round(61.0 / 14 * Math.sqrt(0.49), 1)).isEqualTo(3.1);
    assertThat(Numbers.round(3.0499999, 1)).isEqualTo(3.0);
  }

  @Test
  void twelveDigitsAreThoseOfDecimalArithmetic() {
    Random random = new Random(12);
    for (int i = 0; i < 100_000; i++) {
      long digits = random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(15));
      BigDecimal decimal = BigDecimal.valueOf(digits, 4 + random.nextInt(20));
      assertThat(Numbers.exact(decimal.doubleValue()))
          .isEqualTo(decimal.round(new MathContext(12)).stripTrailingZeros().toPlainString());
    }
  }

  @Test
  void binaryNoiseIsNoDifference() {
    assertThat(Numbers.compare(0.1 + 0.2, 0.3)).isZero();
    assertThat(Numbers.compare(0.3000000001, 0.3)).isPositive();
  }

  @Test
  void aValueJustOverItsLimitIsNotShownAsEqual() {
    assertThat(Numbers.apartFrom(1.00002, 1, 1)).isEqualTo("1.00002");
    assertThat(Numbers.brief(1.00002, 1)).isEqualTo("1.0");
  }
}
