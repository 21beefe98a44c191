package org.sarcheck.authoring.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sarcheck.Sarcheck;
import org.sarcheck.audit.Auditor;
import org.sarcheck.authoring.diff.DeviceChange.Direction;
import org.sarcheck.authoring.diff.DeviceChange.Move;
import org.sarcheck.authoring.diff.DeviceChange.Shift;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.device.Device;
import org.sarcheck.device.Statement;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.rulebook.syntax.SyntaxCache;
import org.sarcheck.view.JudgedDevice;
import org.sarcheck.view.Wording;

/**
 * What an edit to the rules changes.
 *
 * @param packFiles the paths of pack descriptions that were added, removed or edited
 * @param devices those whose results move, the newly passing ones first
 * @param compared how many devices both versions judged
 * @param refused why the others could not be judged
 */
public record RulesDiff(
    List<RuleChange> rules,
    List<String> packFiles,
    List<DeviceChange> devices,
    int compared,
    List<Problem> refused) {
  private static final String NO_PACK = "no such pack";

  /** Judges each device under both versions: with these packs, or if none, the ones it names. */
  public static RulesDiff between(
      Sarcheck before, Sarcheck after, List<Device> devices, List<String> guidanceIds) {
    List<RuleChange> rules = RuleChange.between(before, after);
    List<DeviceChange> moved = new ArrayList<>();
    List<Problem> refused = new ArrayList<>();
    int compared = 0;
    for (Device device : devices) {
      try {
        Evaluation was = judge(before, "old", device, guidanceIds);
        DeviceChange change = change(was, judge(after, "new", device, guidanceIds), rules);
        compared++;
        if (!change.shifts().isEmpty()) {
          moved.add(change);
        }
      } catch (RefusedException refusal) {
        refused.addAll(refusal.problems());
      }
    }
    moved.sort(Comparator.comparing(DeviceChange::direction));
    return new RulesDiff(
        List.copyOf(rules),
        packFiles(before, after),
        List.copyOf(moved),
        compared,
        List.copyOf(refused));
  }

  /** True when a rule, a pack or a result differs. A reworded comment is no difference. */
  public boolean differs() {
    return !devices.isEmpty()
        || !packFiles.isEmpty()
        || rules.stream().anyMatch(change -> change.kind() != RuleChange.Kind.REWORDED);
  }

  public List<DeviceChange> devices(Direction direction) {
    return devices.stream().filter(change -> change.direction() == direction).toList();
  }

  private static Evaluation judge(Sarcheck rules, String version, Device device, List<String> ids) {
    try {
      return new Auditor(rules).audit(device, ids);
    } catch (RefusedException refusal) {
      String lead = "Under the " + version + " rules: ";
      throw new RefusedException(
          refusal.problems().stream()
              .map(it -> new Problem(it.source(), it.line(), lead + it.message(), it.excerpt()))
              .toList());
    }
  }

  private static DeviceChange change(Evaluation before, Evaluation after, List<RuleChange> rules) {
    Map<String, Assessment> old = new LinkedHashMap<>();
    before.assessments().forEach(was -> old.put(was.guidance().id(), was));
    List<Shift> shifts = new ArrayList<>();
    for (Assessment now : after.assessments()) {
      Assessment was = old.remove(now.guidance().id());
      shifts.addAll(
          was == null
              ? List.of(wholePack(now, NO_PACK, now.decision().verdict().word()))
              : Shifts.between(was, now, rules));
    }
    old.values()
        .forEach(was -> shifts.add(wholePack(was, was.decision().verdict().word(), NO_PACK)));
    if (before.passes() != after.passes() && shifts.isEmpty()) {
      // No pack's verdict moves, so a pack has changed its market.
      Function<Evaluation, String> result = it -> it.passes() ? "passes" : "does not pass";
      shifts.add(
          new Shift(
              "every market",
              "device",
              List.of(new Move("result", result.apply(before), result.apply(after))),
              List.of()));
    }
    return new DeviceChange(after.device(), direction(before, after, shifts), List.copyOf(shifts));
  }

  private static Shift wholePack(Assessment only, String before, String after) {
    List<Move> verdict = List.of(new Move(Statement.VERDICT, before, after));
    return new Shift(Wording.pack(only.guidance()), "device", verdict, List.of());
  }

  /** Passing under one more pack is as dangerous, since the device may be filed under that one. */
  private static Direction direction(Evaluation before, Evaluation after, List<Shift> shifts) {
    if (!passing(before).containsAll(passing(after)) || (after.passes() && !before.passes())) {
      return Direction.NEWLY_PASSES;
    }
    if (!passing(after).containsAll(passing(before)) || (before.passes() && !after.passes())) {
      return Direction.NEWLY_FAILS;
    }
    return shifts.stream()
            .flatMap(shift -> shift.moves().stream())
            .anyMatch(move -> move.what().equals(Statement.VERDICT))
        ? Direction.VERDICTS_MOVE
        : Direction.FIGURES_MOVE;
  }

  private static List<String> passing(Evaluation evaluation) {
    return JudgedDevice.of(evaluation).passedBy();
  }

  private static List<String> packFiles(Sarcheck before, Sarcheck after) {
    return Stream.concat(before.ruleFiles().keySet().stream(), after.ruleFiles().keySet().stream())
        .filter(path -> !SyntaxCache.isRuleFile(path) && !SyntaxCache.isTable(path))
        .filter(path -> !lines(before, path).equals(lines(after, path)))
        .distinct()
        .sorted()
        .toList();
  }

  private static List<String> lines(Sarcheck rules, String path) {
    return rules
        .ruleFiles()
        .getOrDefault(path, "")
        .lines()
        .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
        .toList();
  }
}
