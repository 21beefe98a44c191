package org.sarcheck.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.sarcheck.Sarcheck;
import org.sarcheck.audit.Auditor;
import org.sarcheck.authoring.diff.DeviceChange;
import org.sarcheck.authoring.diff.RulesDiff;
import org.sarcheck.authoring.fixture.FixtureRun;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.device.Device;
import org.sarcheck.device.Statement;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/**
 * What a draft would do, found without saving it.
 *
 * @param failed the fixtures that would not hold
 * @param directions how many devices move in each way, the most dangerous first
 * @param changes the first of those devices
 * @param errors why the draft cannot judge devices that the working rules can
 */
record DraftTrial(
    int fixtures,
    List<Failed> failed,
    int compared,
    Map<String, Integer> directions,
    List<Change> changes,
    List<Edited> rules,
    List<Problem> errors) {

  private static final int MOST_DEVICES = 200;
  private static final int MOST_EACH = 50;

  record Failed(DeviceIndex.Link link, List<Problem> problems) {}

  /** {@code more} counts the shifts that are left out. */
  record Change(
      DeviceIndex.Link link, String direction, List<DeviceChange.Shift> shifts, int more) {}

  record Edited(String kind, RuleInfo rule, List<String> removed, List<String> added) {}

  static DraftTrial of(Sarcheck working, Sarcheck draft, DeviceIndex index) {
    CompletableFuture<FixtureRun> running =
        CompletableFuture.supplyAsync(() -> index.runFixtures(draft));
    RulesDiff diff = RulesDiff.between(working, draft, index.devices(), List.of());
    FixtureRun run = running.join();
    Map<String, Integer> directions = new LinkedHashMap<>();
    for (DeviceChange.Direction direction : DeviceChange.Direction.values()) {
      directions.put(word(direction), diff.devices(direction).size());
    }
    return new DraftTrial(
        run.results().size(),
        run.failed().stream()
            .map(it -> new Failed(index.linkTo(it.device()), first(it.problems())))
            .toList(),
        diff.compared(),
        directions,
        diff.devices().stream().limit(MOST_DEVICES).map(it -> change(it, index)).toList(),
        diff.rules().stream()
            .map(it -> new Edited(it.kind().word(), it.rule(), it.removedLines(), it.addedLines()))
            .toList(),
        diff.refused().isEmpty() ? List.of() : faults(working, draft, index.devices()));
  }

  /** Refuses a draft that passes the check but breaks when it runs, as when two rules conflict. */
  static void requireSound(Sarcheck working, Sarcheck draft, List<Device> devices) {
    List<Problem> faults = faults(working, draft, devices);
    if (!faults.isEmpty()) {
      throw new RefusedException(faults);
    }
  }

  private static List<Problem> faults(Sarcheck working, Sarcheck draft, List<Device> devices) {
    List<Problem> faults = new ArrayList<>();
    for (Device device : devices) {
      List<Problem> problems = refusals(draft, device);
      if (!problems.isEmpty() && refusals(working, device).isEmpty()) {
        faults.addAll(problems);
      }
    }
    // One slip fails many devices in the same words; the first at each line is enough.
    Set<String> places = new HashSet<>();
    faults.removeIf(fault -> !places.add(fault.source() + ":" + fault.line()));
    return first(faults);
  }

  private static List<Problem> refusals(Sarcheck rules, Device device) {
    try {
      new Auditor(rules).audit(device, List.of());
      return List.of();
    } catch (RefusedException refusal) {
      return refusal.problems();
    }
  }

  private static Change change(DeviceChange change, DeviceIndex index) {
    List<DeviceChange.Shift> shifts =
        first(change.shifts().stream().sorted(Comparator.comparing(DraftTrial::mild)).toList());
    return new Change(
        index.linkTo(change.device()),
        word(change.direction()),
        shifts,
        change.shifts().size() - shifts.size());
  }

  private static boolean mild(DeviceChange.Shift shift) {
    return shift.moves().stream().noneMatch(move -> move.what().equals(Statement.VERDICT));
  }

  private static String word(DeviceChange.Direction direction) {
    return direction.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <T> List<T> first(List<T> all) {
    return all.stream().limit(MOST_EACH).toList();
  }
}
