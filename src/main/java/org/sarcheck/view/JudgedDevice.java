package org.sarcheck.view;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.Headroom;
import org.sarcheck.decision.Verdict;

/**
 * What a command made of one device.
 *
 * @param accepted whether it meets the command's own test, which may ask more than a pass
 * @param views one for each pack that is to be shown
 */
public record JudgedDevice(Evaluation evaluation, boolean accepted, List<ResultView> views) {
  public static JudgedDevice of(Evaluation evaluation) {
    return of(evaluation, evaluation.passes());
  }

  public static JudgedDevice of(Evaluation evaluation, boolean accepted) {
    return new JudgedDevice(
        evaluation, accepted, evaluation.assessments().stream().map(ResultView::of).toList());
  }

  /** With the headroom that a search finds under each pack. */
  public JudgedDevice withHeadroom(Function<Assessment, List<Headroom>> search) {
    return new JudgedDevice(
        evaluation,
        accepted,
        evaluation.assessments().stream()
            .map(each -> ResultView.of(each, search.apply(each)))
            .toList());
  }

  /** The ids of the packs that pass the whole device. */
  public List<String> passedBy() {
    return evaluation.assessments().stream()
        .filter(Assessment::passes)
        .map(each -> each.guidance().id())
        .toList();
  }

  /** For an overview: the packs that pass a device that passes, and else every pack. */
  public List<ResultSummary> summaries() {
    return views.stream()
        .filter(view -> view.passes() || !evaluation.passes())
        .map(view -> ResultSummary.of(view, this))
        .toList();
  }

  /**
   * The packs with the one that settles the device's verdict first: the best of its worst market.
   */
  public List<ResultView> decisiveFirst() {
    Function<ResultView, Verdict> verdict = view -> view.assessment().decision().verdict();
    Map<String, Verdict> best = new HashMap<>();
    views.forEach(
        view ->
            best.merge(
                view.pack().market().id(),
                verdict.apply(view),
                BinaryOperator.minBy(Comparator.naturalOrder())));
    return views.stream()
        .sorted(
            Comparator.comparing((ResultView view) -> best.get(view.pack().market().id()))
                .reversed()
                .thenComparing(verdict))
        .toList();
  }

  /** Whether the device passes, and under which packs: to follow its name. */
  public String headline(Function<Guidance, String> name) {
    StringJoiner passing = new StringJoiner(" and under ", "passes under ", "").setEmptyValue("");
    StringJoiner failing = new StringJoiner(", nor under ", "does not pass under ", ".");
    Set<String> failedMarkets = new LinkedHashSet<>();
    for (Assessment each : evaluation.assessments()) {
      if (each.passes()) {
        passing.add(name.apply(each.guidance()));
      } else if (!evaluation.passesIn(each.guidance().market().id())) {
        failing.add(name.apply(each.guidance()));
        failedMarkets.add(marketOf(each.guidance()));
      }
    }
    if (evaluation.passes()) {
      return passing + ".";
    }
    return failing
        + (passing.length() == 0
            ? ""
            : " It "
                + passing
                + ", but a pass in one market does not make up for another. Not passing: "
                + String.join(", ", failedMarkets)
                + ".");
  }

  /** A pack's market, or nothing where all packs share one. */
  String marketOf(Guidance pack) {
    String market = pack.market().id();
    if (views.stream().allMatch(view -> view.pack().market().id().equals(market))) {
      return "";
    }
    return market.isEmpty() ? "own packs" : "market " + market;
  }

  public List<String> cautions() {
    return views.stream().flatMap(view -> view.cautions().stream()).distinct().toList();
  }
}
