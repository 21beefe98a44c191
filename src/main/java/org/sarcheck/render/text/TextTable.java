package org.sarcheck.render.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.view.Tabulation;

/** Aligned columns for a terminal. Long cells wrap, and a column with nothing in it is left out. */
public final class TextTable {
  private static final int GAP = 2;
  private static final int WIDEST_TEXT = 28;
  private static final int LEAST_FILLING = 40;

  private record Column(String heading, boolean right, int widest) {}

  /** Cells, or else a title that runs across the columns. */
  private record Row(List<Span> cells, @Nullable Span title) {}

  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private int filling = -1;

  static <T> TextTable of(Tabulation<T> table) {
    return of(table, item -> "");
  }

  /** With a title wherever the section changes. The longest text takes the room that is left. */
  static <T> TextTable of(Tabulation<T> table, Function<T, String> section) {
    TextTable text = new TextTable();
    List<Integer> longest =
        table.columns().stream()
            .map(
                column ->
                    column.numeric()
                        ? 0
                        : column.cells().stream()
                            .mapToInt(cell -> cell.text().length())
                            .max()
                            .orElse(0))
            .toList();
    text.filling = longest.isEmpty() ? -1 : longest.indexOf(Collections.max(longest));
    for (Tabulation.Column column : table.columns()) {
      boolean wraps = !column.numeric() && text.filling != text.columns.size();
      text.columns.add(
          new Column(column.heading(), column.numeric(), wraps ? WIDEST_TEXT : Integer.MAX_VALUE));
    }
    String title = "";
    for (int i = 0; i < table.items().size(); i++) {
      int row = i;
      String next = section.apply(table.items().get(row));
      if (!next.equals(title)) {
        text.section(Tone.STRONG.on(next));
        title = next;
      }
      text.row(
          table.columns().stream()
              .map(column -> span(column.cells().get(row)))
              .toArray(Span[]::new));
    }
    return text;
  }

  private static Span span(Tabulation.Cell cell) {
    return cell.verdict() != null
        ? Span.of(cell.verdict())
        : (cell.urgent() ? Tone.BAD : Tone.PLAIN).on(cell.text());
  }

  public TextTable left(String heading) {
    return wrapping(heading, Integer.MAX_VALUE);
  }

  /** A left-aligned column whose cells wrap at so many terminal columns. */
  public TextTable wrapping(String heading, int widest) {
    columns.add(new Column(heading, false, widest));
    return this;
  }

  /** A left-aligned column that may take whatever room the others leave on the page. */
  TextTable filling(String heading) {
    filling = columns.size();
    return left(heading);
  }

  public TextTable right(String heading) {
    columns.add(new Column(heading, true, Integer.MAX_VALUE));
    return this;
  }

  /** Adds a row, with a cell for each column. */
  public void row(Span... cells) {
    rows.add(new Row(List.of(cells), null));
  }

  /** Adds a title for the rows that follow, which are then set in a little. */
  public void section(Span title) {
    rows.add(new Row(List.of(), title));
  }

  public void writeTo(Page page, int indent) {
    int[] widths = widths();
    int inset = rows.stream().anyMatch(row -> row.title() != null) ? GAP : 0;
    if (filling >= 0) {
      int total = Arrays.stream(widths).filter(width -> width > 0).map(width -> width + GAP).sum();
      int room = widths[filling] + Page.WIDTH - (indent + inset + total - GAP);
      widths[filling] = Math.min(widths[filling], Math.max(room, LEAST_FILLING));
    }
    if (columns.stream().anyMatch(column -> !column.heading().isEmpty())) {
      List<Span> headings = columns.stream().map(each -> Tone.FAINT.on(each.heading())).toList();
      write(page, indent + inset, headings, widths);
    }
    for (Row row : rows) {
      Span title = row.title();
      if (title == null) {
        write(page, indent + inset, row.cells(), widths);
      } else {
        page.paragraph(indent, title);
      }
    }
  }

  private int[] widths() {
    int[] widths = new int[columns.size()];
    for (Row row : rows) {
      for (int i = 0; i < row.cells().size(); i++) {
        for (Span line : row.cells().get(i).wrapped(columns.get(i).widest())) {
          widths[i] = Math.max(widths[i], line.width());
        }
      }
    }
    for (int i = 0; i < widths.length; i++) {
      if (widths[i] > 0) {
        widths[i] = Math.max(widths[i], Span.plain(columns.get(i).heading()).width());
      }
    }
    return widths;
  }

  private void write(Page page, int indent, List<Span> cells, int[] widths) {
    List<List<Span>> wrapped =
        IntStream.range(0, widths.length)
            .mapToObj(i -> widths[i] == 0 ? List.<Span>of() : cells.get(i).wrapped(widths[i]))
            .toList();
    int height = wrapped.stream().mapToInt(List::size).max().orElse(0);
    for (int level = 0; level < height; level++) {
      List<Span> line = new ArrayList<>();
      for (int i = 0; i < widths.length; i++) {
        if (widths[i] > 0) {
          Span cell = level < wrapped.get(i).size() ? wrapped.get(i).get(level) : Span.EMPTY;
          int spare = Math.max(0, widths[i] - cell.width());
          int before = columns.get(i).right() ? spare : 0;
          line.addAll(List.of(spaces(before), cell, spaces(spare - before + GAP)));
        }
      }
      page.line(indent, line);
    }
  }

  private static Span spaces(int count) {
    return new Span(" ".repeat(count), Tone.PLAIN);
  }
}
