package org.sarcheck.device;

import org.jspecify.annotations.Nullable;

/**
 * A channel at one test position.
 *
 * @param position null when the device names no positions
 */
public record Placement(
    @Nullable String position,
    Exposure exposure,
    Declared<Double> distanceMm,
    @Nullable Declared<Double> sarWKg) {}
