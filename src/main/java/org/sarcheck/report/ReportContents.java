package org.sarcheck.report;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.problem.Problem;

/**
 * What a report is about.
 *
 * @param evaluations in input order; audited, where audit findings are wanted
 * @param refused input that was not judged
 * @param options flags that bore on the results, as typed
 * @param date printed on the report; null for none, so that the same input gives the same bytes
 */
public record ReportContents(
    List<Evaluation> evaluations,
    List<InputHash> inputs,
    List<Problem> refused,
    List<String> options,
    @Nullable LocalDate date) {
  public ReportContents {
    if (evaluations.isEmpty()) {
      throw new IllegalArgumentException("A report needs a device");
    }
  }

  public static ReportContents of(List<Evaluation> evaluations, List<InputHash> inputs) {
    return new ReportContents(evaluations, inputs, List.of(), List.of(), null);
  }
}
