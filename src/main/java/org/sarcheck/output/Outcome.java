package org.sarcheck.output;

import java.util.List;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Evaluation;

/**
 * What a command made of one device.
 *
 * @param accepted whether it meets the command's own test, which may ask more than a pass
 */
public record Outcome(Evaluation evaluation, boolean accepted) {
  public static Outcome of(Evaluation evaluation) {
    return new Outcome(evaluation, evaluation.passes());
  }

  /** The ids of the packs that pass the whole device. */
  public List<String> passedBy() {
    return evaluation.assessments().stream()
        .filter(Assessment::passes)
        .map(assessment -> assessment.guidance().id())
        .toList();
  }
}
