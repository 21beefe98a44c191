package org.sarcheck.decision;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Transmitters that overlap, judged together at one position. */
public record GroupResult(
    List<String> transmitters, @Nullable String position, Decision decision) {}
