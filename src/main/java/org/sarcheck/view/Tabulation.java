package org.sarcheck.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Verdict;

/** A table with a row for each item, built column by column. A column with no text is left out. */
public final class Tabulation<T> {
  /**
   * A column with its cells.
   *
   * @param over a heading that it shares with its neighbours; empty for none
   */
  public record Column(String over, String heading, boolean numeric, List<Cell> cells) {}

  /**
   * A cell's text and look.
   *
   * @param verdict where the text is one
   * @param urgent true where something must change
   */
  public record Cell(String text, @Nullable Verdict verdict, boolean urgent) {}

  private final List<T> items;
  private final List<Column> columns = new ArrayList<>();
  private String over = "";

  public Tabulation(List<T> items) {
    this.items = items;
  }

  public List<T> items() {
    return items;
  }

  public List<Column> columns() {
    return columns;
  }

  /** Puts the columns that follow under one heading. */
  public Tabulation<T> under(String heading) {
    over = heading;
    return this;
  }

  public Tabulation<T> text(String heading, Function<T, @Nullable String> text) {
    return add(
        heading, false, item -> new Cell(Objects.toString(text.apply(item), ""), null, false));
  }

  public Tabulation<T> number(String heading, Function<T, @Nullable String> text) {
    return add(
        heading, true, item -> new Cell(Objects.toString(text.apply(item), ""), null, false));
  }

  public Tabulation<T> verdict(Function<T, Verdict> verdict) {
    return verdict("Verdict", verdict);
  }

  public Tabulation<T> verdict(String heading, Function<T, Verdict> verdict) {
    return add(heading, false, verdict.andThen(it -> new Cell(it.word(), it, false)));
  }

  Tabulation<T> add(String heading, boolean numeric, Function<T, Cell> cell) {
    List<Cell> cells = items.stream().map(cell).toList();
    if (cells.stream().anyMatch(each -> !each.text().isEmpty())) {
      columns.add(new Column(over, heading, numeric, cells));
    }
    return this;
  }
}
