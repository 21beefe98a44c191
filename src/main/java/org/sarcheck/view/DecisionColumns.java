package org.sarcheck.view;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Comparison;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Guidance;

/**
 * The columns of the tables of results. Each output names the rows in its own way, then adds these.
 */
public final class DecisionColumns {
  /** The heading of the column whose cells go on from the value before them. */
  public static final String LIMIT = "Limit";

  private DecisionColumns() {}

  public static Tabulation<ResultRow> ofChannels(Tabulation<ResultRow> named, Guidance pack) {
    return decided(
        named
            .number("Frequency", row -> Wording.frequency(row.result().frequencyMhz()))
            .number(pack.presentation().power().heading(), row -> Wording.power(row.result(), pack))
            .number(
                pack.presentation().distance().heading(),
                row -> Wording.distance(row.result(), pack)));
  }

  /** With each figure of the groups that "Value" does not already show. */
  public static Tabulation<ResultRow> ofGroups(ResultView view) {
    Tabulation<ResultRow> table =
        new Tabulation<>(view.groups())
            .text("Transmitters", ResultRow::name)
            .text("Position", ResultRow::position);
    for (FigureKind kind : view.pack().figures().values()) {
      Function<ResultRow, @Nullable Double> value =
          row -> row.decision().figures().get(kind.name());
      if (kind.reported()
          && view.groups().stream()
              .anyMatch(row -> value.apply(row) != null && !isCompared(kind, row))) {
        table.number(
            Wording.capital(kind.label()),
            row -> Optional.ofNullable(value.apply(row)).map(kind::show).orElse(""));
      }
    }
    return decided(table);
  }

  private static boolean isCompared(FigureKind kind, ResultRow row) {
    Comparison comparison = row.decision().comparison();
    return comparison != null && comparison.figure().equals(kind);
  }

  private static Tabulation<ResultRow> decided(Tabulation<ResultRow> table) {
    return table
        .text("Clause", row -> row.decision().clause())
        .number("Value", row -> sides(row)[0])
        .text(LIMIT, row -> sides(row)[1])
        .number("Margin", row -> Wording.margin(row.decision().comparison()))
        .verdict(row -> row.decision().verdict());
  }

  /** "2.8 ≤ 3.0" is cut before its sign, so that the signs line up. */
  private static String[] sides(ResultRow row) {
    Comparison comparison = row.decision().comparison();
    return (comparison == null ? " " : comparison.show()).split(" ", 2);
  }

  /** Says once which figure each clause compares, since the rows have no room for it. */
  public static String legend(List<ResultRow> rows) {
    Map<String, Set<String>> clauses = new LinkedHashMap<>();
    for (ResultRow row : rows) {
      Comparison comparison = row.decision().comparison();
      if (comparison != null) {
        clauses
            .computeIfAbsent(comparison.figure().label(), any -> new LinkedHashSet<>())
            .add(String.valueOf(row.decision().clause()));
      }
    }
    StringJoiner legend = new StringJoiner("; ", "Value: ", ".").setEmptyValue("");
    clauses.forEach(
        (label, cited) ->
            legend.add(clauses.size() == 1 ? label : label + " in " + String.join(", ", cited)));
    return legend.toString();
  }
}
