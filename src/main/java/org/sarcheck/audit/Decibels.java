package org.sarcheck.audit;

import org.sarcheck.decision.Numbers;

/** Converts between a ratio of powers and decibels. */
final class Decibels {
  private Decibels() {}

  static double of(double factor) {
    return 10 * Math.log10(factor);
  }

  static double factor(double db) {
    return Math.pow(10, db / 10);
  }

  /** To two decimals at most, as labs write them. */
  static String show(double db) {
    return Numbers.exact(Numbers.round(db, 2));
  }
}
