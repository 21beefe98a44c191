package org.sarcheck.device;

/** An electric field, and the distance at which it was measured. */
public record FieldStrength(double voltsPerMetre, double distanceM) {}
