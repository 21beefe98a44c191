package org.sarcheck.view;

import java.util.function.Function;
import org.sarcheck.decision.Verdict;

/** One line for a device under one pack. It holds no results, so a long run can keep it. */
public record ResultSummary(
    String device,
    String market,
    String guidance,
    int channels,
    Verdict verdict,
    String worstName,
    String worstCase,
    String margin,
    String findings) {
  public static ResultSummary of(ResultView view, JudgedDevice among) {
    ResultRow worst = view.worst();
    return new ResultSummary(
        Wording.device(view.device()),
        among.marketOf(view.pack()),
        Wording.pack(view.pack()),
        view.device().transmitters().stream().mapToInt(each -> each.channels().size()).sum(),
        view.assessment().decision().verdict(),
        worst.subject(),
        worst.compared(),
        Wording.margin(worst.decision().comparison()),
        Wording.tally(view.findings().stream()));
  }

  /** {@code worst} chooses the name alone, where there is no room for its figures. */
  public static <T> Tabulation<T> columns(
      Tabulation<T> table, Function<T, ResultSummary> line, Function<ResultSummary, String> worst) {
    return table
        .text("For", item -> line.apply(item).market())
        .text("Guidance", item -> line.apply(item).guidance())
        .number("Channels", item -> Integer.toString(line.apply(item).channels()))
        .verdict(item -> line.apply(item).verdict())
        .text("Worst case", item -> worst.apply(line.apply(item)))
        .number("Margin", item -> line.apply(item).margin())
        .text("Findings", item -> line.apply(item).findings());
  }
}
