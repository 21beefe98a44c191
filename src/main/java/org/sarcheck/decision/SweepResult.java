package org.sarcheck.decision;

import java.util.List;
import org.sarcheck.problem.Problem;

/**
 * What running a pack at and around its own boundaries showed.
 *
 * @param channels how many made-up channels were judged
 * @param problems each gap, overlap and failing formula, with an example
 */
public record SweepResult(Guidance guidance, int channels, List<Problem> problems) {}
