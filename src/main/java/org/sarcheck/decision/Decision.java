package org.sarcheck.decision;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A verdict and what it rests on. Steps are put into words when a list is first read.
 *
 * @param clause null when no rule decided
 * @param reason the deciding rule's own words; where the verdict does not pass, the remedy
 * @param figures every figure of the subject by name, in the order of {@code pack.yaml}
 * @param trace the steps that the verdict rests on, in reading order
 * @param workings the steps behind the subject's other figures
 * @param alternatives other ways to work its figures; empty unless the audit rules are on
 */
public record Decision(
    Verdict verdict,
    @Nullable String clause,
    String reason,
    @Nullable Comparison comparison,
    Map<String, Double> figures,
    List<Step> trace,
    List<Step> workings,
    List<Alternative> alternatives) {}
