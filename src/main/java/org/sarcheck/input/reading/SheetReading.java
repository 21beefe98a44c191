package org.sarcheck.input.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.DocumentPlace;
import org.sarcheck.device.Origin;

/**
 * How a lab sheet was read. It accounts for every number: as an input, a printed result or a
 * cross-check, or as set aside for a reason.
 *
 * @param questions what only the user can settle; while there is one, its devices are refused
 */
public record SheetReading(List<TableUse> tables, List<TextUse> texts, List<String> questions) {
  /**
   * A table.
   *
   * @param place where its headings start
   * @param use what its rows are
   */
  public record TableUse(String place, String use, List<ColumnUse> columns) {}

  /**
   * A column of a table.
   *
   * @param sheet the worksheet's name, in a workbook
   * @param row where the table's headings start; a sheet may hold several tables
   * @param column its letters; in a table that runs across, its heading's cell
   * @param field as {@code --column} names it; null for a column that is not read
   * @param unit the unit that its heading gives
   */
  public record ColumnUse(
      @Nullable String sheet,
      int row,
      @Nullable DocumentPlace inDocument,
      String column,
      String heading,
      @Nullable String field,
      @Nullable String unit,
      String use) {}

  /** A value in a title, a heading, a note or a flag, or a row outside any table. */
  public record TextUse(String place, String text, String use) {}

  /** A row's place. In a CSV file it is called a row too, and not a line. */
  public static String rowPlace(Origin origin) {
    return origin.sheet() == null && origin.inDocument() == null
        ? "row " + origin.line()
        : origin.place();
  }
}
