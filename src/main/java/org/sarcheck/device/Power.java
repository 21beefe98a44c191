package org.sarcheck.device;

import org.jspecify.annotations.Nullable;

/** The powers declared for a channel, as during a burst, and what converts between them. */
public record Power(
    @Nullable Declared<Range> tuneUpMw,
    @Nullable Declared<Double> measuredMw,
    @Nullable Declared<Double> eirpMw,
    @Nullable Declared<Double> erpMw,
    @Nullable Declared<FieldStrength> field,
    @Nullable Declared<Double> gainDbi,
    @Nullable Declared<Double> duty,
    boolean shortAntenna) {}
