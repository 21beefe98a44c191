package org.sarcheck.view;

import java.util.function.Function;
import org.sarcheck.decision.Verdict;

/** One line for a device under one pack. It holds no results, so a long run can keep it. */
public record ResultSummary(
    String device,
    String guidance,
    Verdict verdict,
    String worstCase,
    String margin,
    String findings) {
  public static ResultSummary of(ResultView view) {
    ResultRow worst = view.worst();
    return new ResultSummary(
        Wording.device(view.device()),
        Wording.pack(view.pack()),
        view.assessment().decision().verdict(),
        worst.compared(),
        Wording.margin(worst.decision().comparison()),
        Wording.tally(view.findings().stream()));
  }

  public static <T> Tabulation<T> columns(Tabulation<T> table, Function<T, ResultSummary> line) {
    return table
        .text("Guidance", item -> line.apply(item).guidance())
        .verdict(item -> line.apply(item).verdict())
        .text("Worst case", item -> line.apply(item).worstCase())
        .number("Margin", item -> line.apply(item).margin())
        .text("Findings", item -> line.apply(item).findings());
  }
}
