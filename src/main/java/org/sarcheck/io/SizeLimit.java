package org.sarcheck.io;

import java.util.Locale;
import org.sarcheck.device.Origin;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/** How much is read. Each is far above real use, and keeps a refusal quick in a small heap. */
public enum SizeLimit {
  FILE_MEGABYTES(512, "MB in a file", "Split it into several."),
  DEVICE_FILE_MEGABYTES(32, "MB in a device file", "Split it, or use a CSV sheet."),
  UNPACKED_MEGABYTES(256, "MB in a workbook once it is unpacked", "Save the table as CSV."),
  PART_MEGABYTES(16, "MB of texts or styles in a workbook", "Save the table as CSV."),
  /** Three fifths of the heap, so that more memory opens a greater workbook. */
  WORKBOOK_MEGABYTES(
      (int) Math.min(Integer.MAX_VALUE, (Runtime.getRuntime().maxMemory() >> 20) * 3 / 5),
      "MB of memory for a workbook",
      "Save the table as CSV, or give Java more memory, as with SARCHECK_JAVA_OPTS=-Xmx4g."),
  WORKBOOK_TEXT(100_000_000, "characters in the cells of a workbook", "Save the table as CSV."),
  WORKBOOK_PARTS(10_000, "parts in a workbook", "Save the table as CSV."),
  RANGE_RULES(5_000, "array formulas and conditional formats", "Save the table as CSV."),
  XLS_MEGABYTES(16, "MB in an .xls workbook", "Save the table as .xlsx or CSV."),
  XLS_RECORDS(1_000_000, "cells, rows and styles in an .xls workbook", "Save the table as CSV."),
  DOCUMENT_MEGABYTES(64, "MB in a document", SizeLimit.FEWER_PAGES),
  DOCUMENT_PAGES(200, "pages in a document", SizeLimit.FEWER_PAGES),
  DOCUMENT_UNPACKED_MEGABYTES(32, "MB of text and styles in a Word file", SizeLimit.FEWER_PAGES),
  DOCUMENT_TEXT(500_000, "characters in a document", SizeLimit.FEWER_PAGES),
  DOCUMENT_CELLS(100_000, "cells in the tables of a document", SizeLimit.FEWER_PAGES),
  PAGE_RULES(
      20_000, "ruled lines or pictures on one page", "Leave out the pages with plots or drawings."),
  DOCUMENT_VALUES(2_000, "values in the text of a document", "Put the channels in a table."),
  DOCUMENT_SECONDS(20, "seconds to open or to read a document", SizeLimit.FEWER_PAGES),
  TEMPLATE_MEGABYTES(16, "MB in a template once it is unpacked", "Make its pictures smaller."),
  CELL_LENGTH(10_000, "characters in one cell or value", "Shorten it, or close its quotes."),
  ROW_LENGTH(200_000, "characters in one row or entry", "Shorten it, or close its quotes."),
  COLUMNS(1_000, "columns", "Delete those that are not needed."),
  ROWS(5_000_000, "rows", "Split the file into several."),
  TABLES(10_000, "tables in one file", "Give them the same headings, or split the file."),
  MERGED_RANGES(200_000, "merged ranges in a worksheet", "Save the table as CSV."),
  NESTING(32, "levels of nesting", "Check the brackets and the indentation."),
  KEYS(1_000, "keys in one map", "Check the indentation."),
  VALUES(1_000_000, "values in one device, aliases written out", "Split the device."),
  CHANNELS(100_000, "channels in one device", "Split it, or name each row's device."),
  POSITIONS(100, "test positions in one device", "Keep those that are tested."),
  PLACEMENTS(100_000, "channels times positions in one device", "Split the device."),
  WAITING_ROWS(150_000, "rows of devices that are mixed together", "Sort the rows by device."),
  WAITING_TEXT(20_000_000, "characters in the rows of unfinished devices", "Shorten the cells."),
  PROBLEMS(1_000, "problems in one file", "The rest was not read. Mend these first.");

  /** What to do with a document that is too large. */
  public static final String FEWER_PAGES = "Save a copy with only its RF exposure pages.";

  private final int most;
  private final String what;
  private final String remedy;

  SizeLimit(int most, String what, String remedy) {
    this.most = most;
    this.what = what;
    this.remedy = remedy;
  }

  public int most() {
    return most;
  }

  public void check(long count, String source, int line) {
    if (count > most) {
      throw new RefusedException(passedAt(Origin.at(source, line)));
    }
  }

  /** For the limits in megabytes. */
  public void checkBytes(long bytes, String source) {
    check((bytes + (1 << 20) - 1) >> 20, source, 0);
  }

  public Problem passedAt(Origin origin) {
    return Problem.at(
        origin,
        String.format(Locale.ROOT, "This passes the limit of %,d %s. %s", most, what, remedy));
  }
}
