package org.sarcheck.render.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sarcheck.view.DecisionColumns;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.Tabulation;
import org.sarcheck.view.WorkedSteps;

/**
 * A table as a page sets it.
 *
 * @param link for each item, the id of the place that its first cell leads to; empty for none
 */
public record ReportTable(
    List<Tabulation.Column> columns, List<?> items, IntFunction<String> link) {
  /** A heading over so many columns. */
  public record Overhead(String heading, int columns) {}

  public static ReportTable of(Tabulation<?> table) {
    return new ReportTable(table.columns(), table.items(), row -> "");
  }

  static <T> ReportTable of(Tabulation<T> table, Function<T, String> link) {
    return new ReportTable(
        table.columns(), table.items(), row -> link.apply(table.items().get(row)));
  }

  /** True where each row is a decision, which opens to its trace on a screen. */
  public boolean opens() {
    return !items.isEmpty() && items.get(0) instanceof ResultRow;
  }

  public WorkedSteps trace(int row) {
    return WorkedSteps.of((ResultRow) items.get(row));
  }

  /** Each column's share of the width, such as "12.5%". */
  public List<String> widths() {
    return ColumnWidths.of(columns);
  }

  public static String text(Tabulation.Cell cell) {
    return cell.verdict() == null ? cell.text() : ReportPhrases.verdict(cell.verdict());
  }

  /** Null for a plain cell, so that the template leaves the attribute out. */
  public static @Nullable String style(Tabulation.Column column, Tabulation.Cell cell) {
    if (cell.verdict() != null) {
      return cell.verdict().passes() ? "pass" : "fail";
    }
    return cell.urgent() ? (column.numeric() ? "n remedy" : "remedy") : style(column);
  }

  public static @Nullable String style(Tabulation.Column column) {
    return column.numeric() ? "n" : column.heading().equals(DecisionColumns.LIMIT) ? "sign" : null;
  }

  /** The upper row of headings; empty if there is none. */
  public List<Overhead> spans() {
    List<Overhead> spans = new ArrayList<>();
    for (Tabulation.Column column : columns) {
      int last = spans.size() - 1;
      boolean continues = last >= 0 && spans.get(last).heading().equals(column.over());
      spans.add(new Overhead(column.over(), continues ? spans.remove(last).columns() + 1 : 1));
    }
    return spans.stream().allMatch(span -> span.heading().isEmpty()) ? List.of() : spans;
  }
}
