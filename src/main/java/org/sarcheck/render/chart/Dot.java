package org.sarcheck.render.chart;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Power;
import org.sarcheck.device.Range;

/**
 * A channel as it is plotted.
 *
 * @param levelDbm its power
 * @param spareDb how far that is under the greatest passing power; negative exactly when it fails
 */
record Dot(ChannelResult result, double levelDbm, double spareDb) {
  /** NaN where the channel has no power in milliwatts, as with a field strength alone. */
  static double levelDbm(ChannelResult result, String figure) {
    return 10 * Math.log10(milliwatts(result, figure));
  }

  double mhz() {
    return result.frequencyMhz();
  }

  boolean passes() {
    return result.decision().verdict().passes();
  }

  double thresholdDbm() {
    return levelDbm + spareDb;
  }

  /** True when the pack derives the power that the results show, which is then what is plotted. */
  static boolean hasAppliedPower(ChannelResult result, String figure) {
    return result.decision().figures().getOrDefault(figure, 0.0) > 0;
  }

  /**
   * Any measure that moves in step with the declared power keeps a dot on its side of the curve.
   */
  private static double milliwatts(ChannelResult result, String figure) {
    if (hasAppliedPower(result, figure)) {
      return result.decision().figures().getOrDefault(figure, 0.0);
    }
    Power power = result.channel().power();
    Declared<Range> tuneUp = power.tuneUpMw();
    return tuneUp != null
        ? tuneUp.value().high()
        : Stream.<@Nullable Declared<Double>>of(power.measuredMw(), power.eirpMw(), power.erpMw())
            .filter(Objects::nonNull)
            .mapToDouble(Declared::value)
            .findFirst()
            .orElse(Double.NaN);
  }
}
