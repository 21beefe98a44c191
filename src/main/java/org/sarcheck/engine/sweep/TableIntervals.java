package org.sarcheck.engine.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.decision.Numbers;
import org.sarcheck.problem.Problem;
import org.sarcheck.rulebook.model.FactField;
import org.sarcheck.rulebook.model.FactType;
import org.sarcheck.rulebook.model.RowScope;
import org.sarcheck.rulebook.syntax.RuleFiles;

/** Finds the gaps and overlaps between a table's rows from their ranges alone. */
final class TableIntervals {
  /**
   * A bound of some row, or the stretch between two.
   *
   * @param inside false on a bound, where rows may meet
   */
  private record Piece(String quantity, double value, boolean inside, String words) {}

  private final String path;
  private final RuleFiles files;
  private final Map<String, Problem> found = new LinkedHashMap<>();

  private TableIntervals(String path, RuleFiles files) {
    this.path = path;
    this.files = files;
  }

  static Collection<Problem> problems(String path, List<RowScope> rows, RuleFiles files) {
    TableIntervals table = new TableIntervals(path, files);
    List<Map<String, String>> cases = List.of(Map.of());
    for (String column :
        rows.stream().flatMap(row -> row.words().keySet().stream()).distinct().toList()) {
      List<String> choices =
          Objects.requireNonNull(FactField.find(FactType.CHANNEL, column)).choices();
      cases =
          cases.stream()
              .flatMap(words -> choices.stream().map(word -> with(words, column, word)))
              .toList();
    }
    for (Map<String, String> words : cases) {
      List<RowScope> own =
          rows.stream()
              .filter(row -> words.entrySet().containsAll(row.words().entrySet()))
              .toList();
      List<String> quantities =
          own.stream()
              .flatMap(row -> row.bounds().stream())
              .map(RowScope.Bound::quantity)
              .distinct()
              .toList();
      table.narrow(own, quantities, List.copyOf(words.values()), true);
    }
    return table.found.values();
  }

  private static Map<String, String> with(Map<String, String> words, String column, String word) {
    Map<String, String> more = new LinkedHashMap<>(words);
    more.put(column, word);
    return more;
  }

  /**
   * Cuts the rows' whole range of one quantity into pieces, and goes on with the rows that hold in
   * each.
   */
  private void narrow(
      List<RowScope> rows, List<String> quantities, List<String> where, boolean inside) {
    if (quantities.isEmpty()) {
      for (int i = 1; inside && i < rows.size(); i++) {
        add(
            rows.get(i),
            "overlap " + rows.get(0).line(),
            "Overlap in this table: this row and that on line "
                + rows.get(0).line()
                + " both hold for "
                + named(where)
                + ". Narrow one, so that they meet only at their ends.");
      }
      return;
    }
    List<RowScope> last = List.of();
    Piece gap = null;
    for (Piece piece : pieces(rows, quantities.get(0))) {
      List<RowScope> holding =
          rows.stream()
              .filter(
                  row ->
                      row.bounds().stream()
                          .allMatch(
                              bound ->
                                  !bound.quantity().equals(piece.quantity())
                                      || bound.relation().holds(piece.value(), bound.value())))
              .toList();
      if (holding.isEmpty()) {
        gap = last.isEmpty() || (gap != null && gap.inside()) ? gap : piece;
        continue;
      }
      if (gap != null) {
        add(
            holding.get(0),
            "gap",
            "Gap in this table: no row holds for "
                + named(plus(where, gap))
                + ". Widen this row or that on line "
                + last.get(0).line()
                + ", or add one.");
      }
      narrow(
          holding,
          quantities.subList(1, quantities.size()),
          plus(where, piece),
          inside && piece.inside());
      last = holding;
      gap = null;
    }
  }

  private static List<Piece> pieces(List<RowScope> rows, String quantity) {
    List<Piece> pieces = new ArrayList<>();
    double low = Double.NEGATIVE_INFINITY;
    for (double bound :
        rows.stream()
            .flatMap(row -> row.bounds().stream())
            .filter(it -> it.quantity().equals(quantity))
            .map(RowScope.Bound::value)
            .collect(Collectors.toCollection(TreeSet::new))) {
      String here = Numbers.exact(bound);
      pieces.add(
          pieces.isEmpty()
              ? new Piece(quantity, bound - 1, true, "below " + here)
              : new Piece(
                  quantity,
                  (low + bound) / 2,
                  true,
                  "between " + Numbers.exact(low) + " and " + here));
      pieces.add(new Piece(quantity, bound, false, "at " + here));
      low = bound;
    }
    pieces.add(
        pieces.isEmpty()
            ? new Piece(quantity, 0, true, "of any value")
            : new Piece(quantity, 2 * Math.abs(low) + 1, true, "above " + Numbers.exact(low)));
    return pieces;
  }

  private static List<String> plus(List<String> where, Piece piece) {
    return Stream.concat(where.stream(), Stream.of(piece.quantity() + " " + piece.words()))
        .toList();
  }

  private static String named(List<String> where) {
    return where.isEmpty() ? "every case" : String.join(", ", where);
  }

  private void add(RowScope row, String kind, String message) {
    found.putIfAbsent(row.line() + kind, files.problem(path, row.line(), message));
  }
}
