package org.sarcheck.view;

import org.sarcheck.decision.Numbers;

/** Converts between a ratio of powers and decibels. */
public final class Decibels {
  private Decibels() {}

  public static double of(double factor) {
    return 10 * Math.log10(factor);
  }

  public static double factor(double db) {
    return Math.pow(10, db / 10);
  }

  /** To two decimals at most, as labs write them. */
  public static String show(double db) {
    return Numbers.exact(Numbers.round(db, 2));
  }
}
