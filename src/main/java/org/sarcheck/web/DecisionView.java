package org.sarcheck.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.decision.Step;
import org.sarcheck.rulebook.syntax.RuleFiles;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.WorkedSteps;

/**
 * One decision with all that it rests on.
 *
 * @param fired the pack's clauses that have a step here; for the device, anywhere in it
 * @param notFired its other clauses
 */
record DecisionView(
    String subject,
    Brief decision,
    List<Figure> figures,
    List<Line> trace,
    List<Line> workings,
    List<String> fired,
    List<String> notFired,
    List<String> cautions) {

  record Figure(String name, String label, double value, String text) {}

  record Line(RuleInfo rule, String subject, String text, List<Input> inputs) {}

  record Input(String key, String text, String place) {}

  static DecisionView of(ResultRow row) {
    Decision decision = row.decision();
    Guidance pack = row.assessment().guidance();
    Stream<RuleInfo> rules =
        row.kind() == ResultRow.Kind.DEVICE
            ? row.assessment().firedRules().stream()
            : Stream.concat(decision.trace().stream(), decision.workings().stream())
                .map(Step::rule);
    Set<String> fired = rules.map(RuleInfo::clause).collect(Collectors.toSet());
    List<String> clauses =
        pack.rules().stream()
            .filter(rule -> !rule.file().endsWith(RuleFiles.NUMBERS))
            .map(RuleInfo::clause)
            .distinct()
            .sorted()
            .toList();
    return new DecisionView(
        row.subject(),
        Brief.of(decision),
        figures(decision, pack),
        lines(decision.trace(), row),
        lines(decision.workings(), row),
        clauses.stream().filter(fired::contains).toList(),
        clauses.stream().filter(clause -> !fired.contains(clause)).toList(),
        ResultView.of(row.assessment()).cautions());
  }

  private static List<Figure> figures(Decision decision, Guidance pack) {
    List<Figure> figures = new ArrayList<>();
    for (FigureKind kind : pack.figures().values()) {
      Double value = decision.figures().get(kind.name());
      if (value != null && kind.reported()) {
        figures.add(new Figure(kind.name(), kind.label(), value, kind.show(value)));
      }
    }
    return figures;
  }

  private static List<Line> lines(List<Step> steps, ResultRow row) {
    return steps.stream().map(step -> line(step, row)).toList();
  }

  private static Line line(Step step, ResultRow row) {
    return new Line(
        step.rule(),
        step.subject(),
        step.text(),
        step.inputs().stream()
            .map(input -> new Input(input.key(), input.text(), WorkedSteps.place(input, row)))
            .toList());
  }
}
