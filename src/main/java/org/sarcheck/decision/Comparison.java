package org.sarcheck.decision;

/** The figure that decided a verdict, against its limit. */
public record Comparison(FigureKind figure, double value, double limit) {
  /** The share of the limit that is used: above 1, the value is over it. */
  public double ratio() {
    return limit > 0 ? value / limit : Double.MAX_VALUE;
  }

  /** The share of the limit that is left: negative when the value is over it. */
  public double margin() {
    return Numbers.compare(value, limit) == 0 ? 0 : 1 - ratio();
  }

  /** Such as "2.8 ≤ 3.0" or "12.5 > 9.6 mW". */
  public String show() {
    return Numbers.apartFrom(value, limit, figure.decimals())
        + (Numbers.compare(value, limit) <= 0 ? " ≤ " : " > ")
        + figure.withUnit(Numbers.apartFrom(limit, value, figure.decimals()));
  }
}
