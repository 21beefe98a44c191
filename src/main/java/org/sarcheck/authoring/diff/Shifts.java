package org.sarcheck.authoring.diff;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.authoring.diff.DeviceChange.Move;
import org.sarcheck.authoring.diff.DeviceChange.Shift;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Comparison;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Numbers;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.decision.Step;
import org.sarcheck.device.Statement;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.Wording;

/** Finds what moves between two assessments of one device under one pack. */
final class Shifts {
  private final Assessment before;
  private final Assessment after;
  private final List<RuleChange> changes;
  private final List<Shift> shifts = new ArrayList<>();

  private Shifts(Assessment before, Assessment after, List<RuleChange> changes) {
    this.before = before;
    this.after = after;
    this.changes = changes;
  }

  static List<Shift> between(Assessment before, Assessment after, List<RuleChange> changes) {
    return new Shifts(before, after, changes).all();
  }

  /** Channels and groups follow from the device alone, so they stand in the same order in both. */
  private List<Shift> all() {
    List<Move> own = moves(before.decision(), after.decision());
    own.removeIf(move -> !move.what().equals(Statement.VERDICT));
    add(own, Statement.FINDINGS, codes(before), codes(after));
    if (!own.isEmpty()) {
      shifts.add(new Shift(pack(), "device", own, List.of()));
    }
    Iterator<ResultRow> earlier = ResultView.of(before).rows().iterator();
    ResultView.of(after)
        .rows()
        .forEach(row -> compare(row.subject(), earlier.next().decision(), row.decision()));
    if (!own.isEmpty() && shifts.size() == 1) {
      return List.of(new Shift(pack(), "device", own, firedCauses()));
    }
    return shifts;
  }

  private String pack() {
    boolean onlyOld = before.guidance().modified() && !after.guidance().modified();
    return Wording.pack(after.guidance()) + (onlyOld ? " (old rules modified)" : "");
  }

  private void compare(String subject, Decision was, Decision now) {
    List<Move> moves = moves(was, now);
    if (!moves.isEmpty()) {
      shifts.add(new Shift(pack(), subject, moves, causes(was, now)));
    }
  }

  private List<Move> moves(Decision was, Decision now) {
    List<Move> moves = new ArrayList<>();
    add(moves, Statement.VERDICT, was.verdict().word(), now.verdict().word());
    add(moves, Statement.CLAUSE, orNone(was.clause()), orNone(now.clause()));
    Map<String, FigureKind> kinds = new LinkedHashMap<>(before.guidance().figures());
    kinds.putAll(after.guidance().figures());
    for (FigureKind kind : kinds.values()) {
      if (kind.reported()) {
        add(
            moves,
            kind.label(),
            kind,
            was.figures().get(kind.name()),
            now.figures().get(kind.name()));
      }
    }
    Comparison old = was.comparison();
    Comparison current = now.comparison();
    if (old != null && current != null && old.figure().name().equals(current.figure().name())) {
      FigureKind kind = current.figure();
      if (!kind.reported()) {
        add(moves, kind.label(), kind, old.value(), current.value());
      }
      add(moves, "limit on " + kind.label(), kind, old.limit(), current.limit());
    }
    return moves;
  }

  /** The changed rules among the decision's steps, or failing that, among all that fired. */
  private List<RuleInfo> causes(Decision was, Decision now) {
    List<RuleInfo> behind =
        changed(
            Stream.of(was.trace(), now.trace(), was.workings(), now.workings())
                .flatMap(List::stream)
                .map(Step::rule)
                .toList());
    return behind.isEmpty() ? firedCauses() : behind;
  }

  private List<RuleInfo> firedCauses() {
    return changed(
        Stream.concat(before.firedRules().stream(), after.firedRules().stream()).toList());
  }

  private List<RuleInfo> changed(List<RuleInfo> rules) {
    return changes.stream()
        .filter(change -> rules.stream().anyMatch(change::alters))
        .map(RuleChange::rule)
        .toList();
  }

  private static void add(List<Move> moves, String what, String was, String now) {
    if (!was.equals(now)) {
      moves.add(new Move(what, was, now));
    }
  }

  private static void add(
      List<Move> moves, String what, FigureKind kind, @Nullable Double was, @Nullable Double now) {
    if (was == null || now == null || Numbers.compare(was, now) != 0) {
      add(moves, what, show(kind, was, now), show(kind, now, was));
    }
  }

  private static String show(FigureKind kind, @Nullable Double value, @Nullable Double other) {
    return value == null
        ? Statement.ABSENT
        : kind.withUnit(Numbers.apartFrom(value, other == null ? value : other, kind.decimals()));
  }

  /** Each code, with its count where it is raised more than once. */
  private static String codes(Assessment assessment) {
    Map<String, Integer> counts = new TreeMap<>();
    assessment.findings().forEach(finding -> counts.merge(finding.code(), 1, Integer::sum));
    StringJoiner codes = new StringJoiner(", ").setEmptyValue(Statement.ABSENT);
    counts.forEach((code, count) -> codes.add(count == 1 ? code : code + " (" + count + ")"));
    return codes.toString();
  }

  private static String orNone(@Nullable String clause) {
    return Objects.requireNonNullElse(clause, Statement.ABSENT);
  }
}
