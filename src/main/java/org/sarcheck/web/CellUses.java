package org.sarcheck.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Origin;
import org.sarcheck.input.cells.Row;
import org.sarcheck.input.quantity.Mention;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.input.reading.SheetReading;

/** Lays a file's reading over its cells. A number that the reading does not name is "not read". */
final class CellUses {
  private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");
  private static final Pattern NUMBER = Pattern.compile("[\\P{L}&&\\D]*\\d\\P{L}*");
  private static final String UNREAD = "not read";
  private static final String NO_VALUE = "set aside: it holds no value with a unit";

  record Table(@Nullable String title, boolean hidden, boolean isTable, List<Line> rows) {}

  record Line(int number, String place, List<ShownCell> cells) {}

  /**
   * One cell.
   *
   * @param uses of its numbers
   * @param heads the column that it is the heading of
   */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record ShownCell(String text, String place, List<Use> uses, @Nullable Head heads) {}

  /**
   * What became of a number.
   *
   * @param text the part of the cell that is meant; null for all of it
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Use(@Nullable String text, String kind, String use) {}

  /**
   * A column whose role can be chosen.
   *
   * @param address by which a choice names it
   */
  record Head(
      String address, String letters, @Nullable String field, @Nullable String unit, String use) {}

  private final LoadedFile file;
  private final Map<String, List<Use>> byPlace = new HashMap<>();
  private final Map<String, String> tableUses = new HashMap<>();

  /** By {@link #key} of the heading's cell. */
  private final Map<String, Head> heads = new HashMap<>();

  /** The uses that hold down each column, under the last headings. */
  private final Map<Integer, String> down = new HashMap<>();

  private String otherwise = UNREAD;

  private CellUses(LoadedFile file) {
    this.file = file;
    for (SheetReading.TextUse text : file.texts) {
      byPlace
          .computeIfAbsent(text.place(), any -> new ArrayList<>())
          .add(use(text.text(), text.use()));
    }
    for (SheetReading.TableUse table : file.tables) {
      if (table.columns().isEmpty()) {
        tableUses.put(table.place(), table.use());
      }
      List<String> headings =
          table.columns().stream().map(SheetReading.ColumnUse::heading).toList();
      for (SheetReading.ColumnUse column : table.columns()) {
        String cell = runsDown(column.column()) ? column.column() + column.row() : column.column();
        heads.put(
            key(column.sheet(), cell),
            new Head(
                address(column.heading(), column.column(), headings),
                column.column(),
                column.field(),
                column.unit(),
                column.use()));
      }
    }
  }

  static List<Table> of(LoadedFile file) {
    CellUses uses = new CellUses(file);
    boolean unknown = uses.heads.isEmpty();
    return file.cells.parts.stream().map(part -> uses.table(part, unknown)).toList();
  }

  private Table table(SheetCells.Part part, boolean unknown) {
    down.clear();
    otherwise = UNREAD;
    if (unknown && part.isTable() && (file.devices.isEmpty() || file.tables.isEmpty())) {
      offerHeadings(part.rows());
    }
    return new Table(
        part.title(), part.hidden(), part.isTable(), part.rows().stream().map(this::line).toList());
  }

  /** Where no heading is known, the last row of words above the numbers is offered as headings. */
  private void offerHeadings(List<Row> rows) {
    Row last = null;
    for (Row row : rows) {
      List<String> cells = row.written();
      if (cells.size() > 1 && cells.stream().noneMatch(cell -> NUMBER.matcher(cell).matches())) {
        last = row;
      } else if (cells.size() > 1 && last != null) {
        break;
      }
    }
    for (int i = 0; last != null && i < last.width(); i++) {
      String letters = Row.letters(i);
      heads.put(
          key(last.origin().sheet(), letters + last.number()),
          new Head(address(last.cell(i), letters, last.written()), letters, null, null, UNREAD));
    }
  }

  private Line line(Row row) {
    Origin origin = row.origin();
    String place = SheetReading.rowPlace(origin);
    if (tableUses.containsKey(place)) {
      down.clear();
      otherwise = Objects.requireNonNull(tableUses.get(place));
    }
    List<Use> ofRow = byPlace.getOrDefault(place, byPlace.getOrDefault(origin.place(), List.of()));
    if (place.matches("page \\d+|the header or footer")) {
      // All lines of a page's header and footer have this one place.
      String words = squeezed(String.join("", row.written()));
      ofRow =
          ofRow.stream()
              .filter(use -> words.contains(squeezed(String.valueOf(use.text()))))
              .toList();
    }
    List<ShownCell> cells = new ArrayList<>();
    String across = null;
    int width = headedWidth(row);
    for (int i = 0; i < width; i++) {
      Head head = headAt(row, i);
      if (head != null && runsDown(head.letters())) {
        down.put(i, head.use());
      } else if (head != null) {
        across = head.use();
      }
      String cellPlace = origin.inColumn(Row.letters(i)).place();
      List<Use> uses = cellPlace.equals(place) ? ofRow : byPlace.getOrDefault(cellPlace, ofRow);
      if (!DIGIT.matcher(row.cell(i)).find() || !row.isWritten(i)) {
        uses = List.of();
      } else if (uses.isEmpty() && head == null) {
        String column = row.holdsOneCell() ? null : across != null ? across : down.get(i);
        uses = column != null ? List.of(use(null, column)) : outsideColumns(row, row.cell(i));
      }
      cells.add(new ShownCell(row.isWritten(i) ? row.at(i).shown() : "", cellPlace, uses, head));
    }
    return new Line(row.number(), place, cells);
  }

  /** A row of a label, a value and a unit is read as one text, at any one of its cells. */
  private List<Use> outsideColumns(Row row, String text) {
    List<Use> labelled =
        row.writtenColumns()
            .mapToObj(column -> row.origin().inColumn(Row.letters(column)).place())
            .flatMap(place -> byPlace.getOrDefault(place, List.of()).stream())
            .filter(use -> String.valueOf(use.text()).contains(text))
            .toList();
    boolean isValue = NUMBER.matcher(text).matches() || !Mention.in(Spelling.fold(text)).isEmpty();
    return labelled.isEmpty() ? List.of(use(null, isValue ? otherwise : NO_VALUE)) : labelled;
  }

  /** A column may have no heading, or none in the first row of headings. */
  private int headedWidth(Row row) {
    int width = row.width();
    while (headAt(row, width) != null) {
      width++;
    }
    return width;
  }

  private @Nullable Head headAt(Row row, int column) {
    return heads.get(key(row.origin().sheet(), Row.letters(column) + row.number()));
  }

  private static Use use(@Nullable String text, String use) {
    String kind =
        use.startsWith(UNREAD) || use.contains("not checked")
            ? "unread"
            : switch (use.split("[ :]", 2)[0]) {
              case "printed" -> "printed";
              case "cross-check" -> "checked";
              case "set" -> "aside";
              default -> "input";
            };
    return new Use(text, kind, use);
  }

  private static String squeezed(String text) {
    return text.replaceAll("[\\s:]", "");
  }

  /** A letter would name that column in every table of the file, so a heading is preferred. */
  private static String address(String heading, String letters, List<String> all) {
    return heading.isEmpty() || Collections.frequency(all, heading) > 1 ? letters : heading;
  }

  /** In a table that runs across, a column is named by its heading's cell. */
  private static boolean runsDown(String letters) {
    return letters.matches("[A-Z]+");
  }

  private static String key(@Nullable String sheet, String cell) {
    return sheet + "!" + cell;
  }
}
