package org.sarcheck.render.exhibit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sarcheck.input.exhibit.ExhibitLayout;
import org.sarcheck.render.exhibit.ExhibitBlock.Box;
import org.sarcheck.render.exhibit.ExhibitBlock.Look;
import org.sarcheck.render.exhibit.ExhibitBlock.Table;
import org.sarcheck.render.report.ColumnWidths;
import org.sarcheck.render.report.ReportTable;
import org.sarcheck.view.Tabulation;
import org.sarcheck.view.Wording;

/** Makes a table of a tabulation, in the largest type at which no word or number must be broken. */
final class TableFit {

  /** Below this, a table should rather lose a column. */
  static final double SMALL_POINTS = 6.5;

  /** A table with more rows would take a device beyond two pages in the usual type. */
  static final int LONG_ROWS = 30;

  /** The size that would still fit a table of sentences. */
  static final double OF_PROSE = 10;

  private static final double LEAST_POINTS = 3;

  // In points: the text of A4, which is the narrower paper, and the rules of one column.
  private static final double PAGE = 505;
  private static final double RULES = 1.5;

  /** The width of a digit in one-point type. */
  private static final double DIGIT = 0.573;

  /** Beside each cell's text, in digits. */
  private static final double PADDING = 1.2;

  private TableFit() {}

  static double points(Tabulation<?> table) {
    return points(fitting(table));
  }

  private static double points(double fitting) {
    return Math.max(LEAST_POINTS, Math.min(ExhibitBlock.USUAL_POINTS, Math.floor(2 * fitting) / 2));
  }

  private static double fitting(Tabulation<?> table) {
    return (PAGE - RULES * table.columns().size())
        / DIGIT
        / ColumnWidths.least(table.columns(), PADDING);
  }

  static Table of(Tabulation<?> table, boolean whole) {
    List<Tabulation.Column> columns = table.columns();
    List<List<Box>> head = new ArrayList<>();
    List<ReportTable.Overhead> spans = ReportTable.of(table).spans();
    if (!spans.isEmpty()) {
      head.add(
          spans.stream()
              .map(span -> new Box(Look.LABEL, Typeset.of(span.heading()), span.columns()))
              .toList());
    }
    head.add(columns.stream().map(column -> new Box(lookOf(column), column.heading())).toList());
    double fitting = fitting(table);
    double points =
        Math.min(
            points(fitting),
            table.items().size() > LONG_ROWS ? SMALL_POINTS : ExhibitBlock.USUAL_POINTS);
    return new Table(
        ColumnWidths.shares(
            columns, (int) (PAGE / DIGIT / points), PADDING + RULES / DIGIT / points),
        points,
        fitting,
        head,
        IntStream.range(0, table.items().size())
            .mapToObj(
                row ->
                    columns.stream().map(column -> box(column, column.cells().get(row))).toList())
            .toList(),
        whole);
  }

  private static Box box(Tabulation.Column column, Tabulation.Cell cell) {
    boolean failing = cell.urgent() || (cell.verdict() != null && !cell.verdict().passes());
    String text = cell.verdict() == null ? cell.text() : Wording.capital(ReportTable.text(cell));
    return new Box(
        failing ? Look.FAILING : lookOf(column), text.isEmpty() ? ExhibitLayout.NONE : text);
  }

  /** A verdict is short, and stands in the middle as a number does. */
  private static Look lookOf(Tabulation.Column column) {
    return column.numeric() || column.cells().get(0).verdict() != null ? Look.NUMBER : Look.TEXT;
  }
}
