package org.sarcheck.render.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sarcheck.view.DecisionColumns;
import org.sarcheck.view.Tabulation;

/**
 * Shares a page's width among columns by their text. A renderer's own layout would let one long
 * name push a table off the paper.
 */
final class ColumnWidths {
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
      return Math.max(least, Math.min(most, ceiling)) + PADDING;
    }
  }

  private ColumnWidths() {}

  /** The widest columns are narrowed first, until the table fits. */
  static List<String> of(List<Tabulation.Column> columns) {
    List<Need> needs = IntStream.range(0, columns.size()).mapToObj(i -> need(columns, i)).toList();
    int ceiling =
        IntStream.iterate(PAGE, each -> each > 0, each -> each - 1)
            .filter(each -> total(needs, each) <= PAGE)
            .findFirst()
            .orElse(0);
    double total = total(needs, ceiling);
    return needs.stream()
        .map(need -> Math.floor(1000 * need.upTo(ceiling) / total) / 10 + "%")
        .toList();
  }

  /** A heading may wrap, so only its longest word counts. */
  private static Need need(List<Tabulation.Column> columns, int column) {
    double heading = Need.of(columns.get(column).heading(), BOLD).least();
    Need need =
        columns.get(column).cells().stream()
            .map(
                cell ->
                    Need.of(
                        ReportTable.text(cell),
                        cell.verdict() == null || cell.verdict().passes() ? 1 : BOLD))
            .reduce(new Need(heading, heading), Need::and);
    // The style sheet pads a number less, and a text that follows one more.
    boolean numeric = columns.get(column).numeric();
    boolean followsNumber = column > 0 && columns.get(column - 1).numeric();
    double extra =
        columns.get(column).heading().equals(DecisionColumns.LIMIT)
            ? -1
            : numeric ? -0.5 : followsNumber ? 1.5 : 0;
    return new Need(need.least() + extra, need.most() + extra);
  }

  private static double total(List<Need> needs, int ceiling) {
    return needs.stream().mapToDouble(need -> need.upTo(ceiling)).sum();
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
