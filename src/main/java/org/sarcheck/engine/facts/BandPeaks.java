package org.sarcheck.engine.facts;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.rulebook.model.Action;
import org.sarcheck.rulebook.model.Constraint;
import org.sarcheck.rulebook.model.Formula;
import org.sarcheck.rulebook.model.Match;
import org.sarcheck.rulebook.model.Rule;

/**
 * Looks between a band's judged points for a worse one, as where a limit dips with no bound to show
 * it. It works the deciding formulas again, and so costs no firing. It is a search and no proof.
 */
final class BandPeaks {
  private static final int SAMPLES = 24;
  private static final int ZOOMS = 6;

  /** Nearer than this, a point stands a hair beside a bound. */
  private static final double BESIDE = 1 + 1e-6;

  /**
   * A smaller difference counts only if it crosses the limit, so that stored records replay alike.
   */
  private static final double NOTABLE = 1.01;

  private record Peak(double mhz, double share) {}

  private BandPeaks() {}

  /** Returns a rule whose comparison gave a band a new point, if any did. */
  static @Nullable Rule add(List<ChannelFact> points) {
    Rule adding = null;
    for (int from = 0; from < points.size(); ) {
      int count = 1;
      while (from + count < points.size()
          && points.get(from + count).placed.equals(points.get(from).placed)) {
        count++;
      }
      Rule rule = count == 1 ? null : addTo(points.subList(from, from + count));
      adding = rule == null ? adding : rule;
      from += count;
    }
    return adding;
  }

  private static @Nullable Rule addTo(List<ChannelFact> band) {
    Rule adding = null;
    double[] shares = band.stream().mapToDouble(point -> share(point, point.point.mhz())).toArray();
    for (int i = 1; i < band.size(); i++) {
      ChannelFact low = band.get(i - 1);
      Derived verdict = low.verdict();
      if (verdict != null && band.get(i).point.mhz() > low.point.mhz() * BESIDE) {
        double known =
            IntStream.range(0, shares.length)
                .filter(at -> decidedAlike(band.get(at), verdict))
                .mapToDouble(at -> shares[at])
                .max()
                .orElseThrow();
        Peak peak = highest(low, low.point.mhz(), band.get(i).point.mhz(), ZOOMS);
        boolean matters = peak.share() > known * NOTABLE || (peak.share() > 1 && known <= 1);
        if (matters && low.placed.judgeAt(peak.mhz(), false)) {
          adding = verdict.firing.rule();
        }
      }
    }
    return adding;
  }

  private static boolean decidedAlike(ChannelFact point, Derived verdict) {
    Derived own = point.verdict();
    return own != null && own.firing.rule().index() == verdict.firing.rule().index();
  }

  private static Peak highest(ChannelFact known, double from, double to, int zooms) {
    double step = Math.pow(to / from, 1.0 / SAMPLES);
    Peak best = new Peak(from, share(known, from));
    int at = 0;
    for (int i = 1; i <= SAMPLES; i++) {
      double mhz = from * Math.pow(step, i);
      double share = share(known, mhz);
      if (share > best.share()) {
        best = new Peak(mhz, share);
        at = i;
      }
    }
    // An end can hide a peak right beside it only if the share still rises from it.
    double inward = at == 0 ? from * BESIDE : to / BESIDE;
    if (zooms == 0 || (at % SAMPLES == 0 && !(share(known, inward) > best.share()))) {
      return best;
    }
    Peak closer =
        highest(
            known, Math.max(from, best.mhz() / step), Math.min(to, best.mhz() * step), zooms - 1);
    return closer.share() > best.share() ? closer : best;
  }

  /** The deciding value over its limit; NaN where the verdict weighs nothing. */
  private static double share(ChannelFact known, double mhz) {
    Derived verdict = known.verdict();
    Constraint.Compare test =
        verdict == null ? null : ((Action.Decide) verdict.firing.action()).weighing();
    if (test == null) {
      return Double.NaN;
    }
    Match moved = new MovedPoint(known, mhz);
    return new Formula.Variable(0, test.field(), test.figure()).value(moved)
        / test.limit().value(moved);
  }
}
