package org.sarcheck.device;

import org.jspecify.annotations.Nullable;

/**
 * Where a value was written.
 *
 * @param source the path as given, or the flag that supplied the value
 * @param line the line or sheet row, from 1; 0 where there is none
 * @param sheet the worksheet's name, in a workbook
 * @param column the column's letters, in a sheet
 */
public record Origin(String source, int line, @Nullable String sheet, @Nullable String column) {
  public static Origin at(String source, int line) {
    return new Origin(source, line, null, null);
  }

  /** The place within the source, such as "line 7" or "sheet BT, row 4, column C". */
  public String place() {
    if (line == 0) {
      return source;
    }
    if (sheet == null && column == null) {
      return "line " + line;
    }
    return (sheet == null ? "" : "sheet " + sheet + ", ")
        + "row "
        + line
        + (column == null ? "" : ", column " + column);
  }
}
