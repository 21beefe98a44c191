package org.sarcheck.model;

import org.sarcheck.device.Exposure;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Population;

/** A channel at one position: all that a clause needs except the frequency. */
record Situation(Emission emission, Placement placement, boolean mobile, Population population) {
  double distanceMm() {
    return placement.distanceMm().value();
  }

  boolean extremity() {
    return placement.exposure() == Exposure.EXTREMITY;
  }

  boolean occupational() {
    return population == Population.OCCUPATIONAL;
  }
}
