package org.sarcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarcheck.Devices;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Verdict;
import org.sarcheck.rulebook.Draft;

class BandsTest {
  private static final String STRICT =
      """
      rule "Gigahertz" @clause("X") when $channel : Channel() then derive($channel, "ghz", "frequency_mhz / 1000"); end
      rule "Island" @clause("X") when %s then lowest($channel, "limit_mw_cm2", "0.1"); end
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$channel : Channel( frequency_mhz >= 2420, frequency_mhz <= 2450 )",
        "$channel : Channel( frequency_mhz > 2420, frequency_mhz < 2420.001 )",
        "$channel : Channel( frequency_mhz == 2441.5 )",
        "$channel : Channel( 2420 < frequency_mhz, 2450 > frequency_mhz )",
        "$channel : Channel( frequency_mhz > 2.42 * 1000, frequency_mhz < 2.45 * 1000 )",
        "$channel : Channel( frequency_mhz > declared_distance_mm * 12.1, frequency_mhz < declared_distance_mm * 12.2 )",
        "$channel : Channel()\n Figure( of == $channel, name == \"ghz\", value > 2.42, value < 2.45 )"
      })
  void aBandIsJudgedAtEveryBoundHoweverItIsWritten(String conditions) {
    Sarcheck rules =
        new Draft()
            .change(Draft.D01 + "/pack.yaml", "figures:\n", "figures:\n  ghz: {label: gigahertz}\n")
            .with(Draft.ADDED, STRICT.formatted(conditions))
            .load();

    // 1000 mW at 20 cm is 0.199 mW/cm².
    Function<String, Verdict> verdict =
        band ->
            rules
                .assess(
                    Devices.radio("power: 1 W, gain: 0 dBi, distance: 20 cm, frequency: " + band),
                    Draft.D01)
                .decision()
                .verdict();
    assertThat(verdict.apply("2402-2480 MHz")).isEqualTo(Verdict.EXCEEDS_LIMIT);
    assertThat(verdict.apply("2451-2480 MHz")).isEqualTo(Verdict.COMPLIANT);
  }

  @Test
  void noFrequencyOfABandHasALowerThresholdThanItsWorstPoint() {
    Random random = new Random(11);
    for (int i = 0; i < 200; i++) {
      int low = 100 + random.nextInt(1400);
      int high = low + 1 + random.nextInt(random.nextBoolean() ? 20 : 1500);
      int mm = 51 + random.nextInt(random.nextBoolean() ? 10 : 148);
      double limit = random.nextBoolean() ? 3.0 : 7.5;
      double least =
          IntStream.rangeClosed(0, 20_000)
              .mapToDouble(step -> low + (high - low) * step / 20_000.0)
              .map(
                  mhz ->
                      Math.round(limit * 50 / Math.sqrt(mhz / 1000))
                          + (mm - 50) * Math.min(mhz / 150, 10))
              .min()
              .orElseThrow();
      String channel =
          "power: 1 mW, frequency: %s-%s MHz, distance: %s mm, exposure: %s"
              .formatted(low, high, mm, limit == 3 ? "head-body" : "extremity");

      assertThat(
              Devices.RULES
                  .assess(Devices.radio(channel), Draft.D01)
                  .worstChannel()
                  .decision()
                  .figures()
                  .get("threshold_mw"))
          .as(channel)
          .isBetween(least - 0.1, least + 1e-5);
    }
  }
}
