package org.sarcheck.render.exhibit;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Comparison;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Numbers;
import org.sarcheck.decision.Step;
import org.sarcheck.decision.Term;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Transmitter;
import org.sarcheck.input.exhibit.ExhibitLayout;
import org.sarcheck.render.exhibit.ExhibitBlock.Table;
import org.sarcheck.view.Decibels;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.Tabulation;
import org.sarcheck.view.Wording;

/**
 * The one table of results: each channel's inputs, what was calculated from them, and its result.
 */
final class ResultsTable {
  private static final int MOST_IN_FULL = 12;

  private final ResultView view;
  private final List<ResultRow> rows;
  private final UsedSteps steps;
  private final @Nullable FigureKind power;

  /** Each figure on the way, with the least number of steps between it and a value or a limit. */
  private final Map<FigureKind, Integer> depths = new LinkedHashMap<>();

  /** For each row, the figures that it rests on. */
  private final Map<Integer, Set<FigureKind>> used = new HashMap<>();

  private ResultsTable(ResultView view, UsedSteps steps) {
    this.view = view;
    this.steps = steps;
    FigureKind named = view.pack().figures().get(view.pack().presentation().power().figure());
    this.power = named == null ? null : steps.shown(named);
    this.rows = rowsOf(view);
    rows.forEach(this::findFigures);
  }

  /** A table that is too wide loses the figures that are farthest from its results. */
  static Table of(ResultView view, UsedSteps steps) {
    ResultsTable results = new ResultsTable(view, steps);
    List<FigureKind> spare =
        results.depths.keySet().stream()
            .filter(figure -> !figure.equals(results.power))
            .sorted(
                Comparator.comparing((FigureKind figure) -> -results.depths.getOrDefault(figure, 0))
                    .thenComparing(FigureKind::reported))
            .toList();
    Tabulation<ResultRow> table = results.tabulation();
    for (int i = 0; i < spare.size() && TableFit.points(table) < TableFit.SMALL_POINTS; i++) {
      results.depths.remove(spare.get(i));
      table = results.tabulation();
    }
    return TableFit.of(table, false);
  }

  /**
   * A long table has each channel at its worst position alone, if the matrix tells all the rest.
   */
  private static List<ResultRow> rowsOf(ResultView view) {
    if (view.channels().size() <= MOST_IN_FULL
        || !view.device().transmitters().stream().allMatch(ResultsTable::isPlacedAsOne)) {
      return view.channels();
    }
    return view.byChannel().stream()
        .map(positions -> Collections.min(positions, ResultView.WORST_FIRST))
        .toList();
  }

  /** Whether a radio's channels share their distances and exposures, and have no measured SAR. */
  private static boolean isPlacedAsOne(Transmitter radio) {
    List<List<Placement>> all = radio.channels().stream().map(Channel::placements).toList();
    return all.stream()
            .flatMap(List::stream)
            .allMatch(at -> at.sarWKg() == null && at.sar10gWKg() == null)
        && all.stream()
                .map(
                    each ->
                        each.stream()
                            .map(at -> List.of(at.distanceMm().value(), at.exposure()))
                            .toList())
                .distinct()
                .count()
            == 1;
  }

  private void findFigures(ResultRow row) {
    List<Step> own = steps.ofChannels().get(row.index());
    Map<String, Integer> depth = new HashMap<>();
    for (int i = own.size() - 1; i >= 0; i--) {
      Step step = own.get(i);
      FigureKind figure = UsedSteps.figureOf(step);
      if (figure == null) {
        step.terms().stream()
            .flatMap(test -> test.parts().stream().limit(2))
            .flatMap(side -> Stream.ofNullable(side.figure()))
            .forEach(side -> depth.put(side.name(), 0));
      } else {
        int next = depth.getOrDefault(figure.name(), 1) + (steps.isRepeat(step) ? 0 : 1);
        UsedSteps.namesIn(step).forEach(name -> depth.merge(name, next, Math::min));
      }
    }
    Set<FigureKind> figures = new HashSet<>();
    for (Step step : own) {
      FigureKind figure = UsedSteps.figureOf(step);
      if (figure != null && !steps.isRepeat(step)) {
        FigureKind shown = steps.shown(figure);
        int away = depth.getOrDefault(figure.name(), 1);
        figures.add(shown);
        if (shown.equals(power) || (away > 0 && saysMore(step, row))) {
          depths.merge(shown, away, Math::min);
        }
      }
    }
    used.put(row.index(), figures);
  }

  /** A distance that is as declared needs no second column, nor a number that the method gives. */
  private boolean saysMore(Step step, ResultRow row) {
    Term term = step.terms().get(0);
    Term formula = steps.formulaOf(term);
    return Objects.requireNonNull(term.figure())
            .name()
            .equals(view.pack().presentation().distance().figure())
        ? Numbers.compare(term.value(), row.result().placement().distanceMm().value()) != 0
        : formula.figure() != null || !formula.parts().isEmpty();
  }

  private Tabulation<ResultRow> tabulation() {
    Tabulation<ResultRow> table =
        new Tabulation<>(rows)
            .text(ExhibitLayout.RADIO, row -> row.result().transmitter().name())
            .text(ExhibitLayout.MODE, row -> row.result().channel().mode())
            .text(ExhibitLayout.CHANNEL, row -> nameOf(row.result().channel()))
            .text(
                rows.size() < view.channels().size()
                    ? ExhibitLayout.WORST_POSITION
                    : ExhibitLayout.POSITION,
                ResultRow::position);
    boolean inDbm = InputColumns.addTo(table);
    table.under(ExhibitLayout.CALCULATED);
    for (FigureKind figure : depths.keySet()) {
      String label = Wording.capital(figure.label());
      if (figure.equals(power) && !inDbm) {
        table.number(
            ExhibitLayout.heading(label, "dBm"),
            row ->
                valueOf(figure, row)
                    .filter(mw -> mw > 0)
                    .map(mw -> InputColumns.fixed(Decibels.of(mw), 2))
                    .orElse(""));
      }
      table.number(
          ExhibitLayout.heading(label, figure.unit()),
          row -> valueOf(figure, row).map(figure::number).orElse(""));
    }
    table.number(
        ExhibitLayout.WORST_FREQUENCY,
        row ->
            row.result().channel().frequencyMhz().value().isSingle()
                ? ""
                : Numbers.frequency(row.result().frequencyMhz()));
    return decided(table, depths.keySet(), steps);
  }

  private Optional<Double> valueOf(FigureKind figure, ResultRow row) {
    return Optional.ofNullable(row.decision().figures().get(figure.name()))
        .filter(any -> used.getOrDefault(row.index(), Set.of()).contains(figure));
  }

  /** Empty where it only repeats the frequency. */
  private static String nameOf(Channel channel) {
    return channel.name().equals(channel.frequencyMhz().text()) ? "" : channel.name();
  }

  /**
   * Adds the value, limit and result. The value is headed by its name where all rows have the same
   * and no other column has that. A clause that holds for all stands in the method alone.
   */
  static Tabulation<ResultRow> decided(
      Tabulation<ResultRow> table, Set<FigureKind> printed, UsedSteps steps) {
    List<FigureKind> compared = compared(table.items(), steps);
    boolean oneUnit = compared.stream().map(FigureKind::unit).distinct().count() == 1;
    String unit = oneUnit ? compared.get(0).unit() : "";
    boolean named = compared.size() == 1 && !printed.contains(compared.get(0));
    Function<Function<Comparison, String>, Function<ResultRow, @Nullable String>> side =
        number ->
            row -> {
              Comparison test = row.decision().comparison();
              return test == null
                  ? ""
                  : oneUnit ? number.apply(test) : test.figure().withUnit(number.apply(test));
            };
    boolean oneClause =
        table.items().stream()
                .map(row -> String.valueOf(row.decision().clause()))
                .distinct()
                .count()
            == 1;
    return table
        .number(
            ExhibitLayout.heading(
                named ? Wording.capital(compared.get(0).label()) : ExhibitLayout.VALUE, unit),
            side.apply(Wording::value))
        .number(ExhibitLayout.heading(ExhibitLayout.LIMIT, unit), side.apply(Wording::limit))
        .under("")
        .text(ExhibitLayout.CLAUSE, row -> oneClause ? "" : row.decision().clause())
        .verdict(ExhibitLayout.RESULT, row -> row.decision().verdict());
  }

  /** The figures that are held against a limit. */
  static List<FigureKind> compared(List<ResultRow> rows, UsedSteps steps) {
    return rows.stream()
        .flatMap(row -> Stream.ofNullable(row.decision().comparison()))
        .map(test -> steps.shown(test.figure()))
        .distinct()
        .toList();
  }
}
