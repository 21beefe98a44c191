package org.sarcheck.render.text;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Numbers;
import org.sarcheck.view.ThresholdGrid;
import org.sarcheck.view.Wording;

/** Threshold tables for a terminal. */
public final class GridText {
  private static final String NO_VALUE = "–";

  private GridText() {}

  public static String of(List<ThresholdGrid> grids, boolean colour) {
    Page page = new Page(colour);
    for (ThresholdGrid grid : grids) {
      FigureKind figure = grid.table().figure();
      String unit = figure.unit().isEmpty() ? "" : " in " + figure.unit();
      page.paragraph(0, Tone.STRONG.on(Wording.pack(grid.pack()) + ": " + grid.table().title()));
      page.paragraph(
          2,
          Tone.FAINT.on(
              Wording.sentence(
                  String.format(
                      "%s%s; %s exposure, %s population",
                      figure.label(), unit, grid.exposure().word(), grid.population().word()))));
      blocks(page, grid);
      page.blank();
    }
    if (grids.stream()
        .flatMap(grid -> grid.values().stream())
        .anyMatch(row -> row.contains(OptionalDouble.empty()))) {
      page.line(0, Span.plain(NO_VALUE + " marks a point where the rules give no such figure."));
    }
    return page.paragraph(0, Span.plain(ThresholdGrid.CAUTION)).toString();
  }

  /** A table too wide for the page is cut into blocks of even width, one under another. */
  private static void blocks(Page page, ThresholdGrid grid) {
    int distances = grid.table().distancesMm().size();
    int widest =
        grid.values().stream()
            .flatMap(List::stream)
            .mapToInt(value -> cell(grid, value).width())
            .reduce("000 mm".length(), Math::max);
    int fitting = Math.max(1, (Page.WIDTH - "  Frequency".length()) / (widest + 2));
    int blocks = (distances + fitting - 1) / fitting;
    for (int i = 0; i < blocks; i++) {
      block(grid, distances * i / blocks, distances * (i + 1) / blocks).writeTo(page.blank(), 2);
    }
  }

  private static TextTable block(ThresholdGrid grid, int from, int to) {
    TextTable table = new TextTable().right("Frequency");
    grid.table()
        .distancesMm()
        .subList(from, to)
        .forEach(mm -> table.right(Numbers.exact(mm) + " mm"));
    for (int row = 0; row < grid.values().size(); row++) {
      Span frequency = Span.plain(Wording.frequency(grid.table().frequenciesMhz().get(row)));
      Stream<Span> cells =
          grid.values().get(row).subList(from, to).stream().map(value -> cell(grid, value));
      table.row(Stream.concat(Stream.of(frequency), cells).toArray(Span[]::new));
    }
    return table;
  }

  private static Span cell(ThresholdGrid grid, OptionalDouble value) {
    return value.isEmpty()
        ? Tone.FAINT.on(NO_VALUE)
        : Span.plain(grid.table().figure().number(value.getAsDouble()));
  }
}
