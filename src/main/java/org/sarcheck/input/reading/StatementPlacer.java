package org.sarcheck.input.reading;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.claim.ClaimKey;
import org.sarcheck.input.cells.Cell;
import org.sarcheck.input.quantity.DecimalMark;
import org.sarcheck.input.quantity.Written;
import org.sarcheck.input.reading.Reach.Target;
import org.sarcheck.input.tables.ChannelTable;
import org.sarcheck.input.tables.ColumnRole;

/**
 * Gives each statement to its channels. It fills what they lack. Where they have such a value, it
 * is a cross-check, and counts only if it is stricter than all of theirs.
 */
final class StatementPlacer {

  private final List<Target> targets;
  private final List<Said> all;
  private final Supplied supplied;
  private final Account account;
  private final StatementUses uses;
  private final Set<Said> checked = new HashSet<>();
  private final Map<Said, Set<Target>> placed = new LinkedHashMap<>();
  private final Map<JoinedTable, ChannelTable> tables = new HashMap<>();
  private Reach reach;

  StatementPlacer(List<Target> targets, List<Said> all, Supplied supplied, Account account) {
    this.targets = targets;
    this.all = all;
    this.supplied = supplied;
    this.account = account;
    this.uses = new StatementUses(account, supplied);
    this.reach = new Reach(targets, all);
  }

  void place() {
    StatedFrequency frequencies = new StatedFrequency(reach, all, account);
    for (Target target :
        targets.stream().filter(each -> !each.table().has(ColumnRole.FREQUENCY)).toList()) {
      frequencies.give(target).stream()
          .filter(said -> placed.put(said, Set.of()) == null)
          .forEach(said -> uses.used(said, target.isPassage()));
    }
    reach = new Reach(targets, all);
    step(() -> targets.forEach(this::givePowers));
    step(() -> targets.forEach(target -> giveOne(ColumnRole.GAIN, target)));
    step(() -> targets.forEach(target -> giveOne(ColumnRole.DISTANCE, target)));
    step(() -> all.forEach(this::giveOther));
    all.stream()
        .filter(said -> !placed.containsKey(said))
        .forEach(said -> uses.unused(said, checked.contains(said)));
  }

  /** A step sees the tables as the one before left them. */
  private void step(Runnable placing) {
    tables.clear();
    Set<Said> before = Set.copyOf(placed.keySet());
    placing.run();
    placed.forEach(
        (said, its) -> {
          if (!before.contains(said)) {
            its.stream()
                .collect(
                    Collectors.groupingBy(
                        Target::table, Collectors.mapping(Target::index, Collectors.toSet())))
                .forEach((table, rows) -> table.add(said.supplement(), rows, null));
            uses.used(said, its.stream().allMatch(Target::isPassage));
          }
        });
  }

  private void give(Said said, Target target) {
    placed.computeIfAbsent(said, any -> new LinkedHashSet<>()).add(target);
  }

  private void givePowers(Target target) {
    if (!target.table().hasPower()) {
      List<Said> found = reach.about(target, said -> said.field().isPower());
      found = Reach.narrowed(found, said -> target.table().held.equals(said.home));
      found = Reach.narrowed(found, said -> said.basis != Said.Basis.IN_A_WORKING);
      found.forEach(said -> give(said, target));
      // A nominal power with its tolerance holds for each channel of its radio that has none.
      if (found.stream()
          .noneMatch(
              said -> said.field() == ColumnRole.POWER || said.field() == ColumnRole.TARGET)) {
        all.stream()
            .filter(
                said ->
                    said.field() == ColumnRole.TARGET
                        && reach.of(said).stream().anyMatch(target::isOfOneRadioWith))
            .forEach(said -> give(said, target));
      }
    }
  }

  private boolean has(Target target, ColumnRole field) {
    ChannelTable table = soFar(target.table());
    return table.columns(field).stream()
        .anyMatch(
            column -> column.source() == 0 || !target.row().row().cell(column.index()).isEmpty());
  }

  private boolean isStricter(Said said, List<Target> its) {
    return its.stream()
        .collect(
            Collectors.groupingBy(
                Target::table,
                Collectors.mapping(target -> target.row().row(), Collectors.toList())))
        .entrySet()
        .stream()
        .allMatch(
            rows -> {
              ChannelTable table = soFar(rows.getKey());
              // A peak stands aside for an average, as it does within a row.
              boolean averaged =
                  said.field().isPower()
                      && said.heading.has("peak", "pk ")
                      && table.columns().stream()
                          .anyMatch(
                              column -> column.field().isPower() && ChannelTable.isAverage(column));
              return !averaged
                  && new Strictness(table, rows.getValue()).exceedsTable(said.field(), said.value);
            });
  }

  private void giveOne(ColumnRole field, Target target) {
    Cell flag = target.table().held.own.has(field) ? null : supplied.values().get(field);
    if (flag == null && has(target, field)) {
      return;
    }
    RivalStatements rivals = new RivalStatements(reach, all, account);
    List<Said> found = reach.about(target, said -> said.field() == field);
    List<Said> stated = rivals.stated(found, target);
    if (flag == null || !rivals.areSettledBy(flag, stated, checked)) {
      rivals.askIfInConflict(stated);
    }
    if (flag == null) {
      checked.addAll(found.stream().filter(said -> said.basis != Said.Basis.IN_A_WORKING).toList());
      RivalStatements.distinct(stated.isEmpty() ? found : stated)
          .forEach(said -> give(said, target));
    }
  }

  private void giveOther(Said said) {
    ColumnRole field = said.field();
    List<Target> its = List.copyOf(reach.of(said));
    if (field == ColumnRole.FREQUENCY && !its.isEmpty()) {
      checked.add(said);
    }
    if (its.isEmpty() || checked.contains(said) || placed.containsKey(said)) {
      return;
    }
    boolean counts =
        switch (field) {
          case CLAIMED -> said.isResult() ? !isRepeat(said, its) : !isLimitOfTheGuidance(said, its);
          case TOLERANCE ->
              its.stream().noneMatch(target -> target.isPassage() || has(target, field));
          case DUTY, LOSS ->
              its.stream()
                  .allMatch(target -> target.isPassage() && target.table().held.equals(said.home));
          case FIELD -> false;
          default ->
              (!said.isLastResort()
                      || (said.basis == Said.Basis.IN_A_WORKING && field == ColumnRole.DISTANCE))
                  && isStricter(said, its);
        };
    List<Target> given =
        counts ? its : its.stream().filter(target -> lacksTuneUp(target, said)).toList();
    given.forEach(target -> give(said, target));
    if (given.isEmpty() && !field.relaxes()) {
      checked.add(said);
    }
  }

  /** A channel that has only a measured power gets its tune-up limit, whatever the others have. */
  private boolean lacksTuneUp(Target target, Said said) {
    return (said.field() == ColumnRole.POWER || said.field() == ColumnRole.TARGET)
        && said.heading.has("tune", "target", "toler")
        && !said.isLastResort()
        && Stream.of(ColumnRole.POWER, ColumnRole.TARGET, ColumnRole.CLAIMED)
            .noneMatch(own -> has(target, own));
  }

  /**
   * One that stands before its channels is part of the method, unless a passage has a label for it.
   */
  private static boolean isLimitOfTheGuidance(Said limit, List<Target> its) {
    return its.stream()
        .noneMatch(
            target ->
                target.table().held.start.order() <= limit.context.place().order()
                    || (target.isPassage() && limit.basis != Said.Basis.IN_A_SENTENCE));
  }

  /** A conclusion gives the worst result again, or the distance that was used. */
  private boolean isRepeat(Said result, List<Target> its) {
    if (result.heading.figure().equals(ClaimKey.SAFE_DISTANCE)
        && result.basis != Said.Basis.DERIVED) {
      return its.stream()
          .allMatch(
              target ->
                  target
                      .distance(soFar(target.table()))
                      .anyMatch(
                          own ->
                              result
                                  .written()
                                  .isSameAs(new Written(own.text(), DecimalMark.POINT))));
    }
    List<Said> worked = placed.keySet().stream().filter(Said::isResult).toList();
    return result.keys.frequency() == null
        && its.stream()
            .allMatch(
                target ->
                    target.table().held.own.has(ColumnRole.CLAIMED)
                        || worked.stream()
                            .anyMatch(each -> placed.getOrDefault(each, Set.of()).contains(target)))
        && Stream.concat(
                targets.stream().flatMap(Target::printed), worked.stream().map(each -> each.value))
            .anyMatch(result::repeats);
  }

  private ChannelTable soFar(JoinedTable table) {
    return tables.computeIfAbsent(table, JoinedTable::soFar);
  }
}
