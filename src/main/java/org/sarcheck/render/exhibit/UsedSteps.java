package org.sarcheck.render.exhibit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Numbers;
import org.sarcheck.decision.Step;
import org.sarcheck.decision.Term;
import org.sarcheck.rulebook.model.FactField;

/**
 * The steps that an assessment's results rest on directly. A trace also has those that ruled out
 * other clauses, which an exhibit leaves out.
 */
final class UsedSteps {
  private final List<List<Step>> ofChannels = new ArrayList<>();
  private final List<List<Step>> ofGroups = new ArrayList<>();

  /**
   * A duty factor of 1 and a loss of 0 change nothing, and are not shown if no channel has another.
   */
  private final Map<String, Double> idle =
      new HashMap<>(Map.of(FactField.DUTY.word(), 1.0, FactField.LOSS_DB.word(), 0.0));

  /** Where a figure only repeats another, the one that stands for both. */
  private final Map<String, FigureKind> standsFor = new HashMap<>();

  UsedSteps(Assessment assessment) {
    String power = assessment.guidance().presentation().power().figure();
    for (ChannelResult result : assessment.channels()) {
      Decision decision = result.decision();
      List<Step> all =
          Stream.concat(decision.trace().stream(), decision.workings().stream()).toList();
      ofChannels.add(
          Stream.concat(behind(Set.of(power), all).stream(), behindVerdict(decision).stream())
              .distinct()
              .toList());
    }
    assessment.groups().forEach(group -> ofGroups.add(behindVerdict(group.decision())));
    all()
        .flatMap(step -> step.terms().stream())
        .flatMap(UsedSteps::names)
        .filter(
            name ->
                Numbers.compare(name.value(), idle.getOrDefault(nameOf(name), name.value())) != 0)
        .forEach(name -> idle.remove(nameOf(name)));
    findRepeats(assessment);
  }

  /** For each channel result, in order. */
  List<List<Step>> ofChannels() {
    return ofChannels;
  }

  List<List<Step>> ofGroups() {
    return ofGroups;
  }

  Stream<Step> all() {
    return Stream.concat(ofChannels.stream(), ofGroups.stream()).flatMap(List::stream);
  }

  /** Beside the formulas, a step stays if it sorts the channel by one of its declared values. */
  private static List<Step> behindVerdict(Decision decision) {
    List<Step> trace = decision.trace();
    if (decision.clause() == null || trace.isEmpty()) {
      return List.of();
    }
    Step last = trace.get(trace.size() - 1);
    Set<Step> formulas = new HashSet<>(behind(namesIn(last), trace));
    return trace.stream()
        .filter(
            step ->
                step.equals(last)
                    || formulas.contains(step)
                    || (step.terms().isEmpty() && !step.inputs().isEmpty()))
        .toList();
  }

  /** The steps come causes first, so one pass from the end finds all. */
  private static List<Step> behind(Set<String> figures, List<Step> steps) {
    Set<String> needed = new HashSet<>(figures);
    List<Step> found = new ArrayList<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      FigureKind given = figureOf(steps.get(i));
      if (given != null && needed.contains(given.name())) {
        found.add(0, steps.get(i));
        needed.addAll(namesIn(steps.get(i)));
      }
    }
    return found;
  }

  private void findRepeats(Assessment assessment) {
    Map<FigureKind, Set<Optional<FigureKind>>> sources = new LinkedHashMap<>();
    for (Step step : all().toList()) {
      FigureKind figure = figureOf(step);
      if (figure != null) {
        Term term = step.terms().get(0);
        // A step's text ends with its conditions, and those are worth a line of the method.
        boolean plain = term.sign().equals("=") && !step.text().endsWith(")");
        sources
            .computeIfAbsent(figure, any -> new HashSet<>())
            .add(Optional.ofNullable(plain ? formulaOf(term).figure() : null));
      }
    }
    sources.forEach(
        (copy, from) ->
            from.iterator()
                .next()
                .filter(original -> from.size() == 1 && sources.containsKey(original))
                .map(this::shown)
                .ifPresent(
                    original -> {
                      if (original.reported() || !copy.reported()) {
                        standsFor.put(copy.name(), original);
                      } else if (alwaysEqual(assessment, original, copy)) {
                        standsFor.put(original.name(), copy);
                      }
                    }));
  }

  private static boolean alwaysEqual(Assessment assessment, FigureKind one, FigureKind other) {
    return assessment.channels().stream()
        .map(result -> result.decision().figures())
        .allMatch(figures -> Objects.equals(figures.get(one.name()), figures.get(other.name())));
  }

  /** The figure under which this one is shown. */
  FigureKind shown(FigureKind figure) {
    FigureKind other = standsFor.get(figure.name());
    return other == null ? figure : shown(other);
  }

  /** True for a step that only gives a figure another name. */
  boolean isRepeat(Step step) {
    FigureKind given = figureOf(step);
    FigureKind source = given == null ? null : formulaOf(step.terms().get(0)).figure();
    return given != null && source != null && shown(given).equals(shown(source));
  }

  /** The right side of a step that gives a figure. */
  Term formulaOf(Term step) {
    return withoutIdle(step.parts().get(0));
  }

  private Term withoutIdle(Term term) {
    List<Term> parts = term.parts().stream().map(this::withoutIdle).toList();
    Double unchanged = parts.size() == 2 ? idle.get(nameOf(parts.get(1))) : null;
    return unchanged != null && (unchanged == 0 ? "+-" : "*/").contains(term.sign())
        ? parts.get(0)
        : new Term(term.sign(), term.text(), term.figure(), term.value(), parts);
  }

  /** Null for a step that gives no figure. */
  static @Nullable FigureKind figureOf(Step step) {
    return step.terms().isEmpty() ? null : step.terms().get(0).figure();
  }

  /** The figures and fields that a step reads. */
  static Set<String> namesIn(Step step) {
    return step.terms().stream()
        .flatMap(UsedSteps::names)
        .map(UsedSteps::nameOf)
        .collect(Collectors.toSet());
  }

  private static Stream<Term> names(Term term) {
    return term.parts().stream()
        .flatMap(part -> part.figure() == null ? names(part) : Stream.of(part));
  }

  private static String nameOf(Term term) {
    return term.figure() == null ? "" : term.figure().name();
  }
}
