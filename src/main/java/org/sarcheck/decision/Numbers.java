package org.sarcheck.decision;

import java.math.BigDecimal;
import java.math.MathContext;

/** Compares, rounds and prints doubles so that an exact tie is treated as one. */
public final class Numbers {
  private static final int SETTLED_DIGITS = 12;
  private static final int BRIEF_DIGITS = 4;
  private static final int EXACT_POWERS_OF_TEN = 22;
  private static final int FREQUENCY_DIGITS = 7;

  /** Doubles this close differ only by the noise of binary arithmetic. */
  private static final double NOISE = 1e-12;

  private Numbers() {}

  /** As {@link Double#compare}, but equal when the values agree to twelve digits. */
  public static int compare(double a, double b) {
    if (Math.abs(a - b) < NOISE * Math.max(Math.abs(a), Math.abs(b)) || a == b) {
      return 0;
    }
    return a < b ? -1 : 1;
  }

  /** Rounds halves up, also where binary arithmetic left the value a hair under the half. */
  public static double round(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    double scaled = value * scale;
    return Math.floor(scaled + 0.5 + Math.min(Math.abs(scaled) * NOISE, 1e-3)) / scale;
  }

  /** Twelve significant digits, for programs. */
  public static String exact(double value) {
    return digits(value, SETTLED_DIGITS, 0);
  }

  /** Four significant digits or the whole part, for people. */
  public static String brief(double value, int leastDecimals) {
    return digits(value, BRIEF_DIGITS, leastDecimals);
  }

  /** Seven significant digits, since channels lie close together. */
  public static String frequency(double mhz) {
    return digits(mhz, FREQUENCY_DIGITS, 0);
  }

  /** As {@link #brief}, with more digits where it would hide a difference from the other value. */
  public static String apartFrom(double value, double other, int leastDecimals) {
    int digits = BRIEF_DIGITS;
    while (digits < SETTLED_DIGITS
        && compare(value, other) != 0
        && digits(value, digits, 0).equals(digits(other, digits, 0))) {
      digits++;
    }
    return digits(value, digits, leastDecimals);
  }

  /** So many significant digits, never fewer than the whole part, and never an exponent. */
  public static String digits(double value, int significant, int leastDecimals) {
    if (leastDecimals == 0 && Math.abs(value) < 1e12 && value == (long) value) {
      return Long.toString((long) value);
    }
    BigDecimal settled = settled(value);
    int wholeDigits = settled.precision() - settled.scale();
    BigDecimal shown =
        settled.round(new MathContext(Math.max(significant, wholeDigits))).stripTrailingZeros();
    return shown.setScale(Math.max(shown.scale(), leastDecimals)).toPlainString();
  }

  /** Printing a double is slow, so it is scaled to a whole number wherever that is beyond doubt. */
  private static BigDecimal settled(double value) {
    int scale = SETTLED_DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
    if (scale >= 0 && scale <= EXACT_POWERS_OF_TEN) {
      double scaled = value * Math.pow(10, scale);
      long digits = Math.round(scaled);
      if (Math.abs(scaled - (double) digits) < 0.49
          && Math.abs(scaled) > 1e11
          && Math.abs(scaled) < 1e12) {
        for (; scale > 0 && digits % 10 == 0; scale--) {
          digits /= 10;
        }
        return BigDecimal.valueOf(digits, scale);
      }
    }
    return BigDecimal.valueOf(value).round(new MathContext(SETTLED_DIGITS));
  }
}
