package org.sarcheck.device;

/** A SAR peak or an antenna, in the device's own coordinates. */
public record Location(double xMm, double yMm, double zMm) {
  public double distanceMm(Location other) {
    return Math.hypot(Math.hypot(xMm - other.xMm, yMm - other.yMm), zMm - other.zMm);
  }
}
