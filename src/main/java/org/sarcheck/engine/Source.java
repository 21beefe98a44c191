package org.sarcheck.engine;

import org.sarcheck.device.Declared;
import org.sarcheck.device.Transmitter;

/** A transmitter at one position: what ties channels to the members of a group. */
final class Source {
  final Transmitter transmitter;
  final Declared<Double> leastDistance;
  boolean grouped;
  boolean onlyAtExtremity = true;

  Source(Transmitter transmitter, Declared<Double> leastDistance) {
    this.transmitter = transmitter;
    this.leastDistance = leastDistance;
  }
}
