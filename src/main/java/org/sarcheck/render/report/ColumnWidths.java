package org.sarcheck.render.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sarcheck.view.DecisionColumns;
import org.sarcheck.view.Tabulation;

/**
 * Shares a page's width among columns by their text. A renderer's own layout would let one long
 * name push a table off the paper.
 */
public final class ColumnWidths {
  /** Every width here counts in digits of a table's type. */
  private static final int PAGE = 114;

  /** A number stays with its unit. */
  private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<![0-9]) | (?![a-zA-Z]{1,3}\\b)");

  private static final int LONGEST_WHOLE_WORD = 20;
  private static final double PADDING = 2.2;
  private static final String NARROW = " .,:;()-fijlrtI";
  private static final String WIDE = "MWmw%≤>±→";
  private static final double BOLD = 1.14;

  /** The width at which a column breaks no word, and that at which it wraps no cell. */
  private record Need(double least, double most) {
    static Need of(String text, double scale) {
      double word =
          BETWEEN_WORDS.splitAsStream(text).mapToDouble(ColumnWidths::width).max().orElse(0);
      return new Need(Math.min(word, LONGEST_WHOLE_WORD) * scale, width(text) * scale);
    }

    Need and(Need other) {
      return new Need(Math.max(least, other.least), Math.max(most, other.most));
    }

    double upTo(int ceiling) {
      return Math.max(least, Math.min(most, ceiling));
    }

    Need plus(double room) {
      return new Need(least + room, most + room);
    }
  }

  private ColumnWidths() {}

  /** For a report, whose style sheet pads a number less, and a text that follows one more. */
  static List<String> of(List<Tabulation.Column> columns) {
    List<Need> needs = new ArrayList<>();
    for (Tabulation.Column column : columns) {
      boolean followsNumber = !needs.isEmpty() && columns.get(needs.size() - 1).numeric();
      needs.add(
          need(column)
              .plus(
                  column.heading().equals(DecisionColumns.LIMIT)
                      ? -1
                      : column.numeric() ? -0.5 : followsNumber ? 1.5 : 0));
    }
    return fitted(needs, PAGE, PADDING).stream()
        .map(share -> Math.floor(1000 * share) / 10 + "%")
        .toList();
  }

  /** Each column's share of a page of so many digits. */
  public static List<Double> shares(List<Tabulation.Column> columns, int page, double padding) {
    return fitted(columns.stream().map(ColumnWidths::need).toList(), page, padding);
  }

  /** The least width at which no word is broken. */
  public static double least(List<Tabulation.Column> columns, double padding) {
    return total(columns.stream().map(ColumnWidths::need).toList(), 0, padding);
  }

  /** The widest columns are narrowed first, until the table fits. */
  private static List<Double> fitted(List<Need> needs, int page, double padding) {
    int ceiling =
        IntStream.iterate(page, each -> each > 0, each -> each - 1)
            .filter(each -> total(needs, each, padding) <= page)
            .findFirst()
            .orElse(0);
    double total = total(needs, ceiling, padding);
    return needs.stream().map(need -> (need.upTo(ceiling) + padding) / total).toList();
  }

  /** A heading may wrap, so only its longest word counts. */
  private static Need need(Tabulation.Column column) {
    double heading = Need.of(column.heading().replace("-", "- "), BOLD).least();
    return column.cells().stream()
        .map(
            cell ->
                Need.of(
                    ReportTable.text(cell),
                    cell.verdict() == null || cell.verdict().passes() ? 1 : BOLD))
        .reduce(new Need(heading, heading), Need::and);
  }

  private static double total(List<Need> needs, int ceiling, double padding) {
    return needs.stream().mapToDouble(need -> need.upTo(ceiling) + padding).sum();
  }

  private static double width(String text) {
    return text.codePoints().mapToDouble(ColumnWidths::letterWidth).sum();
  }

  private static double letterWidth(int letter) {
    if (Character.isIdeographic(letter)) {
      return 2;
    }
    return NARROW.indexOf(letter) >= 0 ? 0.6 : WIDE.indexOf(letter) >= 0 ? 1.45 : 1;
  }
}
