package org.sarcheck.view;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.decision.Step;
import org.sarcheck.device.Origin;

/**
 * A decision's steps, as they are set.
 *
 * @param lines the steps that the verdict rests on
 * @param others the steps behind the subject's other figures
 * @param note empty unless something is left out, or no step gives the reason
 */
public record WorkedSteps(ResultRow row, List<Line> lines, List<Line> others, String note) {
  /**
   * One step.
   *
   * @param inputs the values that it is the first to read, each with its place
   */
  public record Line(RuleInfo rule, String text, List<String> inputs) {}

  /** The steps that the verdict rests on. */
  public static WorkedSteps of(ResultRow row) {
    return of(row, row.decision().trace(), List.of());
  }

  /**
   * With the workings of its other figures. Steps in {@code shown} are left out, and the rest join
   * them.
   */
  public static WorkedSteps inFull(ResultRow row, Set<Step> shown) {
    Decision decision = row.decision();
    return of(
        row,
        decision.trace().stream().filter(shown::add).toList(),
        decision.workings().stream().filter(shown::add).toList());
  }

  public static WorkedSteps of(ResultRow row, List<Step> steps, List<Step> others) {
    Decision decision = row.decision();
    List<Step> all = decision.trace();
    // A trace ends with the deciding step, whose subject is the decision's own.
    String own = all.isEmpty() ? "" : all.get(all.size() - 1).subject();
    Set<Step.Input> read = new HashSet<>();
    Function<Step, Line> line =
        step ->
            new Line(
                step.rule(),
                step.subject().equals(own) || step.text().contains(step.subject())
                    ? step.text()
                    : step.subject() + ": " + step.text(),
                step.inputs().stream()
                    .filter(read::add)
                    .map(input -> input.key() + " " + input.text() + ", from " + place(input, row))
                    .toList());
    StringJoiner note = new StringJoiner(" ");
    if (all.stream().noneMatch(step -> step.text().contains(decision.reason()))) {
      note.add(Wording.sentence(decision.reason()));
    }
    if (steps.size() < all.size()) {
      note.add("Steps already worked for a channel above are not repeated.");
    }
    return new WorkedSteps(
        row,
        steps.stream().map(line).toList(),
        others.stream().map(line).toList(),
        note.toString());
  }

  /** Such as "line 2", after the file's name where that is not the device's. */
  public static String place(Step.Input input, ResultRow row) {
    Origin origin = input.origin();
    boolean elsewhere =
        origin.line() > 0 && !origin.source().equals(row.assessment().device().origin().source());
    return (elsewhere ? origin.source() + ", " : "") + origin.place();
  }
}
