package org.sarcheck.input.exhibit;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.input.cells.Row;

/**
 * A column of an exhibit's results.
 *
 * @param input what it declares; null unless it is an input
 */
record ResultHeading(
    int column, String text, String unit, Use use, @Nullable DeclaredColumn input) {

  /** What a column is for. */
  enum Use {
    NAME("name"),
    INPUT("input"),
    CLAIM("printed result"),
    UNKNOWN("not read");

    final String words;

    Use(String words) {
      this.words = words;
    }
  }

  private static final List<String> NAMES =
      List.of(
          ExhibitLayout.RADIO,
          ExhibitLayout.MODE,
          ExhibitLayout.CHANNEL,
          ExhibitLayout.POSITION,
          ExhibitLayout.WORST_POSITION,
          ExhibitLayout.CLAUSE);

  static List<ResultHeading> of(Row upper, Row headings) {
    return headings
        .writtenColumns()
        .mapToObj(column -> of(column, upper.cell(column), headings.cell(column)))
        .toList();
  }

  private static ResultHeading of(int column, String upper, String text) {
    DeclaredColumn input = null;
    Use use;
    if (ExhibitCells.is(upper, ExhibitLayout.DECLARED)) {
      String label = ExhibitCells.label(text);
      input =
          Stream.of(DeclaredColumn.values())
              .filter(each -> ExhibitCells.is(label, each.label()))
              .findFirst()
              .orElse(null);
      use = input == null ? Use.UNKNOWN : Use.INPUT;
    } else if (ExhibitCells.is(upper, ExhibitLayout.CALCULATED)
        || ExhibitCells.is(text, ExhibitLayout.RESULT)) {
      use = Use.CLAIM;
    } else {
      use = NAMES.stream().anyMatch(name -> ExhibitCells.is(text, name)) ? Use.NAME : Use.UNKNOWN;
    }
    return new ResultHeading(column, text, ExhibitCells.unit(text), use, input);
  }
}
