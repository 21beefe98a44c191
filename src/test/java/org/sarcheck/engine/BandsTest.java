package org.sarcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarcheck.Devices;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.Verdict;
import org.sarcheck.device.Device;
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

  private static Sarcheck ownPack(String limit) {
    return new Draft()
        .with(
            "own/pack.yaml",
            "title: Own\nedition: one\nincludes: [base]\nfigures: {limit_mw: {label: limit, unit: mW}}")
        .with(
            "own/limit.drl",
            """
            rule "Limit" @clause("1") when $c : Channel() then derive($c, "limit_mw", "%s"); end
            rule "Within" @clause("2") when $c : Channel()
              $limit : Figure( of == $c, name == "limit_mw" )
              $power : Figure( of == $c, name == "power_mw", value <= $limit.value )
            then decide($c, "exempt", $power, "fine"); end
            rule "Over" @clause("2") when $c : Channel()
              $limit : Figure( of == $c, name == "limit_mw" )
              $power : Figure( of == $c, name == "power_mw", value > $limit.value )
            then decide($c, "evaluation-required", $power, "test it"); end
            """
                .formatted(limit))
        .load();
  }

  /** The first is least at √900000 = 948.7 MHz, where it is 2√10 = 6.3246. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3000 / frequency_mhz + frequency_mhz / 300 | 500-2000 MHz | 6.3246",
        "3000 / frequency_mhz + frequency_mhz / 300 | 940-5000 MHz | 6.3246",
        "min(20, 5 + abs(frequency_mhz - 2440)) | 300-6000 MHz | 5"
      })
  void aLimitThatDipsBetweenBoundsIsFoundAtItsLeast(String limit, String band, double least) {
    Decision worst =
        ownPack(limit)
            .assess(Devices.radio("power: 6.3247 mW, distance: 5 mm, frequency: " + band), "own")
            .worstChannel()
            .decision();

    assertThat(worst.verdict()).isEqualTo(Verdict.EVALUATION_REQUIRED);
    assertThat(worst.figures().get("limit_mw")).isBetween(least - 1e-4, least + 1e-4);
  }

  @Test
  void anEditedThresholdIsSearchedThoughItsTurningPointWasNotEdited() {
    Sarcheck halved =
        new Draft()
            .change(
                Draft.D01 + "/step-b.drl",
                "frequency_mhz / STEP_B1_DIVISOR",
                "frequency_mhz / STEP_B1_DIVISOR / 2")
            .load();

    // At 590 MHz, 195 + 50 × 590 / 300 is 293.3 mW.
    assertThat(
            halved
                .assess(
                    Devices.radio("power: 298 mW, distance: 100 mm, frequency: 400-960 MHz"),
                    Draft.D01)
                .passes())
        .isFalse();
  }

  @Test
  void aPackOnTheBaseAloneLoadsAndLeavesGroupsUndecided() {
    Device pair =
        Devices.of(
            "{power: 1 mW, distance: 5 mm, frequency: 900 MHz, transmitters: [{name: A, channels: [{}]}, {name: B, channels: [{}]}]}");

    assertThat(ownPack("10").assess(pair, "own").decision().verdict()).isEqualTo(Verdict.UNDECIDED);
  }
}
