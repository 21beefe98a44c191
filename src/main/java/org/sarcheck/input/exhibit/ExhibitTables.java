package org.sarcheck.input.exhibit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sarcheck.input.cells.Row;
import org.sarcheck.input.document.Document;
import org.sarcheck.input.reading.SheetReading;

/** Sorts the rows of an exhibit that sarcheck wrote, by the headings of their tables. */
final class ExhibitTables {
  /** What a row is part of. */
  enum Part {
    IDENTIFICATION("identification"),
    METHOD("set aside: it quotes the guidance"),
    RESULTS("a channel at one position in each row"),
    MATRIX("printed results for each radio's worst channel"),
    LOCATIONS("input: locations"),
    TERMS("set aside: the steps of a sum, of which only the result is checked"),
    GROUPS("radios that transmit together, with their printed results"),
    CLOSING("set aside: it holds no figure to check"),
    OTHER("");

    final String use;

    Part(String use) {
      this.use = use;
    }
  }

  /**
   * The rows under one printing of some headings.
   *
   * @param upper the row of headings above those, or else the same row
   * @param columns none unless it is of the results
   */
  record Run(Part part, Row upper, Row headings, List<ResultHeading> columns, List<Row> rows) {}

  private final List<Run> runs = new ArrayList<>();

  ExhibitTables(Document document) {
    boolean inMethod = false;
    for (Document.Block block : document.blocks()) {
      List<Row> rows = block.rows();
      Row top = rows.get(0);
      inMethod |=
          !block.isTable()
              && ExhibitCells.is(top.cell(0), ExhibitLayout.METHOD)
              && of(Part.RESULTS).findAny().isEmpty();
      boolean identifies =
          rows.stream().anyMatch(row -> ExhibitCells.indexOf(row, ExhibitLayout.POPULATION) >= 0);
      Run run =
          start(identifies ? Part.IDENTIFICATION : inMethod ? Part.METHOD : Part.OTHER, top, top);
      for (int i = 0; i < rows.size(); i++) {
        Row row = rows.get(i);
        Part headed = headedBy(row);
        if (isUpper(row) && i + 1 < rows.size()) {
          run = start(Part.RESULTS, row, rows.get(++i));
          inMethod = false;
        } else if (headed != Part.OTHER) {
          run = start(headed, row, row);
        } else {
          run.rows().add(row);
        }
      }
    }
  }

  private Run start(Part part, Row upper, Row headings) {
    runs.add(
        new Run(
            part,
            upper,
            headings,
            part == Part.RESULTS ? ResultHeading.of(upper, headings) : List.of(),
            new ArrayList<>()));
    return runs.get(runs.size() - 1);
  }

  static boolean isUpper(Row row) {
    return ExhibitCells.indexOf(row, ExhibitLayout.DECLARED) > 0;
  }

  private static Part headedBy(Row row) {
    Predicate<String> has = heading -> row.width() > 1 && ExhibitCells.indexOf(row, heading) >= 0;
    if (has.test(ExhibitLayout.GROUP)) {
      return Part.GROUPS;
    }
    if (has.test(ExhibitLayout.RADIO)
        && (has.test(ExhibitLayout.ITEM) || has.test(ExhibitLayout.LOCATION))) {
      return has.test(ExhibitLayout.ITEM) ? Part.MATRIX : Part.LOCATIONS;
    }
    if (has.test(ExhibitLayout.HIGHEST)) {
      return Part.TERMS;
    }
    return has.test(ExhibitLayout.REQUIRED)
            || (has.test(ExhibitLayout.SIGNATURE) && has.test(ExhibitLayout.ROLE))
        ? Part.CLOSING
        : Part.OTHER;
  }

  Stream<Run> of(Part part) {
    return runs.stream().filter(run -> run.part() == part && !run.rows().isEmpty());
  }

  /** Calls with each row of a part, and the headings above it. */
  void each(Part part, BiConsumer<Run, Row> reader) {
    of(part).forEach(run -> run.rows().forEach(row -> reader.accept(run, row)));
  }

  SheetReading reading(List<SheetReading.TextUse> texts) {
    List<SheetReading.TableUse> tables = new ArrayList<>();
    Part last = Part.OTHER;
    for (Run run : runs) {
      if (run.part() != Part.OTHER && run.part() != last && !run.rows().isEmpty()) {
        tables.add(
            new SheetReading.TableUse(run.upper().origin().place(), run.part().use, columns(run)));
        last = run.part();
      }
    }
    return new SheetReading(tables, texts, List.of());
  }

  private static List<SheetReading.ColumnUse> columns(Run run) {
    Row headings = run.headings();
    return run.columns().stream()
        .map(
            column ->
                new SheetReading.ColumnUse(
                    null,
                    headings.number(),
                    headings.origin().inDocument(),
                    Row.letters(column.column()),
                    ExhibitCells.text(column.text()),
                    null,
                    column.unit(),
                    column.use().words))
        .toList();
  }
}
