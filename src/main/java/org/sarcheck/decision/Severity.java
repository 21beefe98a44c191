package org.sarcheck.decision;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * How bad a decision is: by its verdict, then its share of the limit, then the pack's tie-break.
 * The greater is the worse.
 */
public record Severity(Verdict verdict, double share, double tieBreak)
    implements Comparable<Severity> {
  /** With no tie-break: decisions that a lab's table would show as equally bad are equal. */
  public static final Comparator<Decision> ORDER =
      Comparator.comparing(decision -> of(decision.verdict(), decision.comparison(), null));

  /** Values this close differ only because a point stands a hair beside a boundary. */
  private static final double SAME = 1e-7;

  public static Severity of(
      Verdict verdict, @Nullable Comparison comparison, @Nullable Double tieBreak) {
    return new Severity(
        verdict, comparison == null ? 0 : comparison.ratio(), tieBreak == null ? 0 : tieBreak);
  }

  @Override
  public int compareTo(Severity other) {
    int order =
        verdict == other.verdict ? roughly(share, other.share) : verdict.compareTo(other.verdict);
    return order != 0 ? order : roughly(tieBreak, other.tieBreak);
  }

  private static int roughly(double a, double b) {
    return Math.abs(a - b) <= SAME * Math.max(Math.abs(a), Math.abs(b)) ? 0 : Double.compare(a, b);
  }
}
