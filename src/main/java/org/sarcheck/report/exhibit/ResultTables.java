package org.sarcheck.report.exhibit;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Comparison;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.GroupResult;
import org.sarcheck.decision.Headroom;
import org.sarcheck.decision.Numbers;
import org.sarcheck.output.Wording;
import org.sarcheck.report.exhibit.Table.Cell;

/** Decisions and headroom, as tables. */
final class ResultTables {
  private ResultTables() {}

  static Table channels(Assessment assessment) {
    TableOf<ChannelResult> table =
        named(assessment.channels(), Function.identity())
            .number("MHz", 8, result -> Numbers.frequency(result.frequencyMhz()))
            .number("Power, mW", 9, ResultTables::power)
            .number("Distance, mm", 10, ResultTables::distance);
    return decided(table, ChannelResult::decision)
        .opening(result -> Trace.of(assessment.device(), Case.of(result)))
        .build();
  }

  static Table groups(Assessment assessment) {
    TableOf<GroupResult> table =
        new TableOf<>(assessment.groups())
            .text("Transmitters", 26, group -> String.join(" + ", group.transmitters()))
            .text("Position", 11, GroupResult::position);
    for (FigureKind kind : assessment.guidance().figures().values()) {
      if (kind.reported()) {
        table.number(
            Words.capital(kind.label()),
            10,
            group -> {
              Double value = group.decision().figures().get(kind.name());
              return value == null ? "" : kind.show(value);
            });
      }
    }
    return decided(table, GroupResult::decision)
        .opening(group -> Trace.of(assessment.device(), Case.of(group)))
        .build();
  }

  /** Every channel and group under each of these packs, which list them in the same order. */
  static Table sideBySide(List<Assessment> packs) {
    List<List<Case>> cases = packs.stream().map(pack -> Case.all(pack).toList()).toList();
    List<Integer> rows = IntStream.range(0, cases.get(0).size()).boxed().toList();
    TableOf<Integer> table =
        new TableOf<>(rows).text("Channel or group", 30, row -> cases.get(0).get(row).subject());
    for (int i = 0; i < packs.size(); i++) {
      List<Case> own = cases.get(i);
      table
          .under(packs.get(i).guidance().id())
          .text("Clause", 17, row -> own.get(row).decision().clause())
          .number("Margin", 10, row -> Wording.margin(own.get(row).decision().comparison()))
          .cells("Verdict", 20, row -> Cell.of(own.get(row).decision().verdict()));
    }
    return table.build();
  }

  static Table headroom(List<Headroom> headroom) {
    return named(headroom, Headroom::result)
        .number("Greatest power", 13, each -> power(each, Headroom.GreatestPower::show))
        .number("To spare", 9, each -> power(each, power -> spare(power.spareDb())))
        .number(
            "Least distance", 12, each -> each.distance() == null ? "–" : each.distance().show())
        .cells(
            "Remarks",
            46,
            each ->
                new Cell(
                    needsWords(each) ? Words.sentence(each.sentence()) : "",
                    each.remedy() ? "remedy" : "",
                    ""))
        .build();
  }

  /** Which figure each clause compares, since the rows have no room for it. */
  static String legend(Stream<Decision> decisions) {
    Map<String, Set<String>> clauses = new LinkedHashMap<>();
    for (Decision decision : decisions.toList()) {
      Comparison comparison = decision.comparison();
      if (comparison != null && decision.clause() != null) {
        clauses
            .computeIfAbsent(comparison.figure().label(), label -> new LinkedHashSet<>())
            .add(decision.clause());
      }
    }
    return clauses.isEmpty()
        ? ""
        : clauses.entrySet().stream()
            .map(each -> each.getKey() + " under " + Words.list(List.copyOf(each.getValue())))
            .collect(
                Collectors.joining(
                    "; ", "Value: ", ". Margin: the share of the limit that is left."));
  }

  private static <T> TableOf<T> named(List<T> items, Function<T, ChannelResult> result) {
    return new TableOf<>(items)
        .text("Channel", 24, item -> Words.channel(result.apply(item)))
        .text("Position", 11, item -> result.apply(item).placement().position());
  }

  private static <T> TableOf<T> decided(TableOf<T> table, Function<T, Decision> decision) {
    return table
        .text("Clause", 17, item -> decision.apply(item).clause())
        .number("Value, limit", 19, item -> Words.compared(decision.apply(item)))
        .number("Margin", 10, item -> Wording.margin(decision.apply(item).comparison()))
        .cells("Verdict", 13, item -> Cell.of(decision.apply(item).verdict()));
  }

  private static String power(ChannelResult result) {
    Double applied = result.decision().figures().get("power_mw");
    return applied == null ? "" : Numbers.brief(applied, 0);
  }

  /** As declared, and as applied where that differs. */
  private static String distance(ChannelResult result) {
    double declared = result.placement().distanceMm().value();
    double applied = result.decision().figures().getOrDefault("distance_mm", declared);
    return Numbers.compare(declared, applied) == 0
        ? Numbers.brief(declared, 0)
        : Numbers.apartFrom(declared, applied, 0) + " → " + Numbers.brief(applied, 0);
  }

  private static String power(Headroom headroom, Function<Headroom.GreatestPower, String> show) {
    return headroom.power() == null ? "–" : show.apply(headroom.power());
  }

  /** Rounded down, so that it never promises more than there is. */
  private static String spare(double decibels) {
    long tenths = (long) Math.floor(Numbers.round(decibels * 10, 4));
    return (tenths < 0 ? "" : "+") + BigDecimal.valueOf(tenths, 1) + " dB";
  }

  /** True where the two bounds alone would mislead. */
  private static boolean needsWords(Headroom headroom) {
    Headroom.GreatestPower power = headroom.power();
    Headroom.LeastDistance distance = headroom.distance();
    return power == null
        || distance == null
        || headroom.remedy()
        || power.spareDb() < 0
        || power.boundBy() != null
        || distance.boundBy() != null
        || !distance.gaps().isEmpty()
        || !headroom.unmetGroups().isEmpty();
  }
}
