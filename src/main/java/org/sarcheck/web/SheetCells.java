package org.sarcheck.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.input.cells.Grid;
import org.sarcheck.input.cells.Row;
import org.sarcheck.input.document.Document;
import org.sarcheck.problem.RefusedException;

/** The cells of a sheet or a document as they stand, up to what a page can show. */
final class SheetCells {
  private static final int MOST_CELLS = 100_000;

  /**
   * A worksheet, a text file, or a document's table or paragraph.
   *
   * @param title a worksheet's name
   */
  record Part(@Nullable String title, boolean hidden, boolean isTable, List<Row> rows) {}

  final List<Part> parts = new ArrayList<>();
  private int count;

  void add(Grid grid) {
    List<Row> rows = new ArrayList<>();
    try (Grid.Rows reading = grid.open()) {
      for (Row row = reading.next(); row != null && hasRoom(row); row = reading.next()) {
        rows.add(row);
      }
    } catch (IOException | RefusedException unreadable) {
      // The reader meets the same fault, and reports it.
    }
    parts.add(new Part(grid.name(), grid.hidden(), true, rows));
  }

  void add(Document document) {
    for (Document.Block block : document.blocks()) {
      List<Row> rows = block.rows().stream().filter(this::hasRoom).toList();
      if (!rows.isEmpty()) {
        parts.add(new Part(null, false, block.isTable(), rows));
      }
    }
  }

  private boolean hasRoom(Row row) {
    count += row.width();
    return isWhole();
  }

  boolean isWhole() {
    return count <= MOST_CELLS;
  }

  Stream<String> texts() {
    return parts.stream()
        .flatMap(part -> part.rows().stream())
        .flatMap(row -> row.written().stream());
  }
}
