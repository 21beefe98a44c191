package org.sarcheck.render.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Headroom;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.decision.Step;
import org.sarcheck.headroom.HeadroomFinder;
import org.sarcheck.problem.Problem;
import org.sarcheck.render.chart.ThresholdChart;
import org.sarcheck.view.DecisionColumns;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.Tabulation;
import org.sarcheck.view.WorkedSteps;

/** One device under one pack. */
public record PackPart(String id, ResultView view, ThresholdChart chart) {
  private static final int MOST_WORKED_CHANNELS = 8;
  private static final int MOST_WORKED_GROUPS = 4;

  static PackPart of(String id, Sarcheck rules, Assessment assessment) {
    List<Headroom> headroom = new HeadroomFinder(rules).find(assessment);
    return new PackPart(
        id, ResultView.of(assessment, headroom), ThresholdChart.of(rules, assessment));
  }

  /** The rules that the verdicts rest on, in the order in which the traces come to them. */
  public List<RuleInfo> method() {
    return Stream.concat(view.rows(), Stream.of(view.whole()))
        .flatMap(row -> row.decision().trace().stream())
        .map(Step::rule)
        .distinct()
        .toList();
  }

  /** What the rule checker says of a rule's sentence, which the method is about to print. */
  public List<String> warnings(RuleInfo rule) {
    return view.pack().evidence().warnings().stream()
        .filter(it -> it.line() == rule.line() && it.source().endsWith(rule.file()))
        .map(Problem::message)
        .toList();
  }

  public ReportTable channels() {
    return ReportTable.of(
        DecisionColumns.ofChannels(
            new Tabulation<>(view.channels())
                .text("Channel", ResultRow::name)
                .text("Position", ResultRow::position),
            view.pack()));
  }

  /** The worst channel of each transmitter under each deciding clause, the worst first. */
  public List<WorkedSteps> workedChannels() {
    return worstChannels().map(row -> WorkedSteps.inFull(row, new HashSet<>())).toList();
  }

  /** Each group at its worst position, the worst first. */
  public List<WorkedSteps> workedGroups() {
    List<Step> shown = worstChannels().flatMap(row -> row.decision().trace().stream()).toList();
    return worst(view.groups(), ResultRow::transmitters)
        .limit(MOST_WORKED_GROUPS)
        .map(row -> WorkedSteps.inFull(row, new HashSet<>(shown)))
        .toList();
  }

  private Stream<ResultRow> worstChannels() {
    return worst(view.channels(), row -> row.transmitters() + " " + row.decision().clause())
        .limit(MOST_WORKED_CHANNELS);
  }

  private static Stream<ResultRow> worst(List<ResultRow> rows, Function<ResultRow, Object> kind) {
    Set<Object> seen = new HashSet<>();
    return rows.stream().sorted(ResultView.WORST_FIRST).filter(row -> seen.add(kind.apply(row)));
  }
}
