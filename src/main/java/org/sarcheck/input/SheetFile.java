package org.sarcheck.input;

import java.io.IOException;
import org.sarcheck.device.Device;
import org.sarcheck.input.file.Content;
import org.sarcheck.input.file.Limit;
import org.sarcheck.input.file.Text;
import org.sarcheck.input.grid.CsvGrid;
import org.sarcheck.input.grid.Workbook;
import org.sarcheck.input.notation.Unit;
import org.sarcheck.input.sheet.LabSheet;
import org.sarcheck.input.sheet.SheetSink;
import org.sarcheck.input.sheet.Supplied;
import org.sarcheck.input.table.Column;
import org.sarcheck.input.table.Heading;
import org.sarcheck.input.table.Headings;
import org.sarcheck.input.table.Table;
import org.sarcheck.problem.Problem;

/** Reads a lab sheet with its flags, and passes on what it gives. */
final class SheetFile implements SheetSink {
  private final String source;
  private final DeviceSink sink;
  private final Headings headings;
  private final LabSheet sheet;
  private int problems;

  private SheetFile(String source, ReadOptions options, DeviceSink sink) {
    this.source = source;
    this.sink = sink;
    this.headings = new Headings(source, options.columns());
    Supplied supplied =
        Supplied.read(source, options.distance(), options.gain(), options.simultaneous());
    this.sheet = new LabSheet(source, FileKind.stem(source), headings, supplied, this);
  }

  static void readText(Text text, ReadOptions options, DeviceSink sink) throws IOException {
    SheetFile file = new SheetFile(text.content().source(), options, sink);
    if (!options.sheets().isEmpty()) {
      file.notice("This file has no worksheets, so --sheet does not apply.");
    }
    file.sheet.read(CsvGrid.of(text, file.headings::score));
  }

  static void readWorkbook(Content content, ReadOptions options, DeviceSink sink)
      throws IOException {
    SheetFile file = new SheetFile(content.source(), options, sink);
    try (Workbook workbook = new Workbook(content)) {
      file.sheet.readWorksheets(workbook.worksheets(), options.sheets());
    }
  }

  @Override
  public void device(Device device) {
    sink.device(device);
  }

  @Override
  public void refused(Problem problem) {
    Limit.PROBLEMS.check(++problems, source, problem.line());
    sink.refused(problem);
  }

  @Override
  public void notice(String message) {
    sink.notice(source, message);
  }

  @Override
  public void table(Table table) {
    for (Column column : table.columns()) {
      Heading heading = column.heading();
      Unit unit = heading.unit();
      sink.column(
          source,
          new ColumnReading(
              table.sheet(),
              table.row(),
              column.letters(),
              heading.text(),
              column.field().isRead() ? heading.fieldWord() : null,
              unit == null ? null : unit.symbol()));
    }
  }
}
