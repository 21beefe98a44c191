package org.sarcheck.input;

import java.io.IOException;
import java.util.List;
import org.sarcheck.device.Device;
import org.sarcheck.input.cells.CsvGrid;
import org.sarcheck.input.cells.Grid;
import org.sarcheck.input.cells.Workbook;
import org.sarcheck.input.document.Document;
import org.sarcheck.input.exhibit.ExhibitReader;
import org.sarcheck.input.reading.LabDocument;
import org.sarcheck.input.reading.LabSheet;
import org.sarcheck.input.reading.ReadOptions;
import org.sarcheck.input.reading.SheetReading;
import org.sarcheck.input.reading.SheetSink;
import org.sarcheck.input.reading.Supplied;
import org.sarcheck.input.tables.Headings;
import org.sarcheck.io.DecodedText;
import org.sarcheck.io.FileContent;
import org.sarcheck.io.SizeLimit;
import org.sarcheck.problem.Problem;

/** Reads a lab sheet or a document with its flags, and passes on what it gives. */
final class SheetFile implements SheetSink {
  private final String source;
  private final DeviceSink sink;
  private int problems;
  private boolean anyDevice;

  private SheetFile(String source, DeviceSink sink) {
    this.source = source;
    this.sink = sink;
  }

  private LabSheet sheet(Headings headings, ReadOptions options) {
    return new LabSheet(
        source, FileKind.stem(source), headings, Supplied.read(source, options), this);
  }

  private static SheetFile withoutWorksheets(String source, ReadOptions options, DeviceSink sink) {
    if (!options.sheets().isEmpty()) {
      sink.notice(source, "This file has no worksheets, so --sheet does not apply.");
    }
    return new SheetFile(source, sink);
  }

  static void readDocument(String source, Document document, ReadOptions options, DeviceSink sink)
      throws IOException {
    SheetFile file = withoutWorksheets(source, options, sink);
    sink.cells(document);
    // To name a column is to ask for the reading that any other document gets.
    if (options.columns().isEmpty() && ExhibitReader.knows(document)) {
      if (options.suppliesAnything()) {
        file.notice(
            "This exhibit was written by sarcheck and is complete, so the flags for sheets do not apply.");
      }
      ExhibitReader.read(document, FileKind.stem(source), file);
    } else {
      new LabDocument(source, options, file).read(document, FileKind.stem(source));
    }
  }

  static void readText(DecodedText text, ReadOptions options, DeviceSink sink) throws IOException {
    SheetFile file = withoutWorksheets(text.content().source(), options, sink);
    Headings headings = new Headings(file.source, options.columns());
    Grid grid = CsvGrid.of(text, headings::scoreOfSplit);
    sink.cells(List.of(grid));
    LabSheet sheet = file.sheet(headings, options);
    try {
      sheet.read(grid);
    } finally {
      file.finish(sheet);
    }
  }

  static void readWorkbook(FileContent content, ReadOptions options, DeviceSink sink)
      throws IOException {
    SheetFile file = new SheetFile(content.source(), sink);
    List<Grid> grids = Workbook.worksheets(content);
    sink.cells(grids);
    LabSheet sheet = file.sheet(new Headings(file.source, options.columns()), options);
    try {
      sheet.readWorksheets(grids, options.sheets());
    } finally {
      file.finish(sheet);
    }
  }

  /** With no device to carry them, the warnings on scope may be what explains the refusal. */
  private void finish(LabSheet sheet) {
    if (!anyDevice) {
      sheet.outOfScope().forEach(this::notice);
    }
  }

  @Override
  public void device(Device device) {
    anyDevice = true;
    sink.device(device);
  }

  @Override
  public void refused(Problem problem) {
    SizeLimit.PROBLEMS.check(++problems, source, problem.line());
    sink.refused(problem);
  }

  @Override
  public void notice(String message) {
    sink.notice(source, message);
  }

  @Override
  public void reading(SheetReading reading) {
    sink.reading(source, reading);
  }
}
