package org.sarcheck.rulebook.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.device.Origin;
import org.sarcheck.rulebook.model.Formula;
import org.sarcheck.rulebook.model.Operator;
import org.sarcheck.rulebook.syntax.Slip;
import org.sarcheck.rulebook.syntax.Syntax;
import org.sarcheck.rulebook.syntax.Syntax.Kind;

/** Turns {@code grid(down, across)} into interpolation between the cells of a grid. */
final class GridLookup {
  static final String FUNCTION = "grid";

  private static final Pattern AXIS = Pattern.compile("(<=|≤|>=|≥)? ?(.*)");
  private static final Pattern CELL = Pattern.compile("(.*?) ?(?:([?†])|\\[(.*)\\])?");

  private final List<String> down = new ArrayList<>();
  private final List<String> across;
  private final List<List<Syntax>> cells = new ArrayList<>();

  /** One for each row, to list, compare and mutate it as a rule. */
  final List<RuleInfo> rows = new ArrayList<>();

  GridLookup(PackTable grid, RuleInfo rule, PackNames names) {
    across = grid.headings().subList(1, grid.headings().size());
    if (across.size() < 2 || grid.rows().size() < 2) {
      throw new Slip(
          grid.headingLine(),
          "A grid needs two rows and two columns of numbers at least, besides its headings.");
    }
    IntStream.range(0, across.size())
        .forEach(at -> requireRising(across, at, across.size(), grid.headingLine()));
    for (Syntax row : grid.rows()) {
      String name = row.part(0).text();
      down.add(name);
      requireRising(down, down.size() - 1, grid.rows().size(), row.line());
      List<Syntax> numbers = new ArrayList<>();
      Set<String> sources = new LinkedHashSet<>(rule.sources());
      List<String> doubted = new ArrayList<>();
      for (String column : across) {
        Matcher cell = matched(CELL, grid.text(row, column));
        FormulaChecker.number(cell.group(1), row.line());
        sources.addAll(names.cited(Objects.toString(cell.group(3), ""), row.line()));
        if (cell.group(2) != null) {
          doubted.add(column);
        }
        List<Syntax> place =
            Stream.of(grid.path(), name + " by " + column, Objects.toString(cell.group(2), ""))
                .map(text -> Syntax.leaf(Kind.TEXT, text, row.line()))
                .toList();
        numbers.add(new Syntax(Kind.NUMBER, cell.group(1), row.line(), place));
      }
      cells.add(numbers);
      String sentence =
          rule.name()
              + " at "
              + name
              + ": "
              + numbers.stream().map(Syntax::text).collect(Collectors.joining(", "))
              + ".";
      rows.add(
          new RuleInfo(
              rule.name() + " (" + name + ")",
              rule.clause(),
              grid.path(),
              row.line(),
              sentence,
              null,
              doubted.isEmpty() ? null : "the cells under " + String.join(", ", doubted),
              List.copyOf(sources)));
    }
  }

  private static void requireRising(List<String> axis, int at, int size, int line) {
    String sign = signOf(axis.get(at));
    boolean fits = sign.isEmpty() || at == (sign.equals("<=") ? 0 : size - 1);
    double value = FormulaChecker.number(digitsOf(axis.get(at)), line);
    if (!fits || (at > 0 && value <= FormulaChecker.number(digitsOf(axis.get(at - 1)), line))) {
      throw new Slip(
          line,
          "\""
              + axis.get(at)
              + "\" is out of order. A grid's headings rise, with <= only before the first and >= only before the last.");
    }
  }

  Syntax put(Syntax call) {
    if (call.parts().size() != 2) {
      throw new Slip(
          call.line(),
          "Write it as grid(down, across): the value for the rows, then that for the columns.");
    }
    return between(
        call.part(0), down, cells.stream().map(row -> between(call.part(1), across, row)).toList());
  }

  private static Syntax between(Syntax value, List<String> axis, List<Syntax> results) {
    int line = value.line();
    List<Syntax> parts = new ArrayList<>(List.of(value));
    for (int i = 0; i < axis.size(); i++) {
      Syntax at = Syntax.leaf(Kind.NUMBER, digitsOf(axis.get(i)), line);
      if (!signOf(axis.get(i)).isEmpty()) {
        parts.set(
            0,
            new Syntax(
                Kind.CALL,
                (i == 0 ? Operator.MAX : Operator.MIN).word(),
                line,
                List.of(parts.get(0), at)));
      }
      parts.addAll(List.of(at, results.get(i)));
    }
    return new Syntax(Kind.CALL, Operator.INTERPOLATE.word(), line, parts);
  }

  /** Null for a number that comes from no grid. */
  static Formula.@Nullable GridCell cellOf(Syntax number) {
    return number.parts().isEmpty()
        ? null
        : new Formula.GridCell(
            Origin.at(number.part(0).text(), number.line()),
            number.part(1).text(),
            !number.part(2).text().isEmpty());
  }

  private static String signOf(String heading) {
    return Objects.toString(matched(AXIS, heading).group(1), "").replace("≤", "<=");
  }

  private static String digitsOf(String heading) {
    return matched(AXIS, heading).group(2);
  }

  private static Matcher matched(Pattern anyText, String text) {
    Matcher matcher = anyText.matcher(text);
    if (!matcher.matches()) {
      throw new IllegalStateException("A cell is one line: " + text);
    }
    return matcher;
  }
}
