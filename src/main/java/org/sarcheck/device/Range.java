package org.sarcheck.device;

/** A band or a tune-up range. A single value has equal ends. */
public record Range(double low, double high) {
  public Range {
    if (!(low <= high)) {
      throw new IllegalArgumentException("A range runs upward, not from " + low + " to " + high);
    }
  }

  public static Range of(double value) {
    return new Range(value, value);
  }

  public boolean isSingle() {
    return low == high;
  }
}
