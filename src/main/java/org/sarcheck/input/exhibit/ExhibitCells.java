package org.sarcheck.input.exhibit;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.claim.ClaimKey;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Origin;
import org.sarcheck.device.Statement;
import org.sarcheck.input.cells.Cell;
import org.sarcheck.input.cells.Row;
import org.sarcheck.input.quantity.Keywords;
import org.sarcheck.input.quantity.NotationException;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/** Reads the cells of an exhibit, whose lines a page may have broken anywhere. */
final class ExhibitCells {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(?=\\p{L}.*|%|$)");

  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern CUT_WORD = Pattern.compile("(?<=\\S[-/])\\n");
  private static final Pattern UNIT = Pattern.compile("^.*\\((.*)\\)$|.*");
  private static final Pattern LAST_BRACKET = Pattern.compile(" ?\\([^()]*\\)$");

  /** Keeps a mistyped level finite. */
  private static final double MOST_DBM = 300;

  private ExhibitCells() {}

  /** What is the same for two printings of one text. */
  static String key(String text) {
    return Spelling.fold(text).replace(" ", "");
  }

  static boolean is(String cell, String words) {
    return key(cell).equals(key(words));
  }

  /** The column of the cell with these words; -1 if there is none. */
  static int indexOf(Row row, String words) {
    String wanted = key(words);
    return row.writtenColumns()
        .filter(column -> key(row.cell(column)).equals(wanted))
        .findFirst()
        .orElse(-1);
  }

  /** The text under a heading, on one line; empty for a dash, or where there is no such column. */
  static String under(Row headings, String heading, Row row) {
    int column = indexOf(headings, heading);
    return column < 0 ? "" : text(row.cell(column));
  }

  static String text(String cell) {
    return is(cell, ExhibitLayout.NONE)
        ? ""
        : SPACES.matcher(CUT_WORD.matcher(cell).replaceAll("")).replaceAll(" ");
  }

  /** The unit at the end of a heading; empty for none. */
  static String unit(String heading) {
    return UNIT.matcher(SPACES.matcher(heading).replaceAll("")).replaceFirst("$1");
  }

  static String label(String heading) {
    return LAST_BRACKET.matcher(text(heading)).replaceFirst("");
  }

  /** The claim in a cell under a heading of results; none for a dash. */
  static Stream<Statement> claim(
      String prefix, String heading, @Nullable String position, Cell cell) {
    String text = text(cell.text());
    if (text.isEmpty()) {
      return Stream.empty();
    }
    boolean ofTest = is(heading, ExhibitLayout.TEST);
    String verdict =
        ofTest
            ? (text.matches("(?i)no\\b.*") ? Keywords.PASS : Keywords.FAIL)
            : is(heading, ExhibitLayout.RESULT) ? verdict(text) : null;
    if (verdict != null) {
      return Stream.of(new Statement(prefix + Statement.VERDICT, position, verdict, cell.origin()));
    }
    Matcher number = NUMBER.matcher(key(text));
    if (!number.lookingAt()) {
      return Stream.of(unread(cell.origin(), text));
    }
    if (unit(heading).equals("dBm")) {
      String milliwatts =
          Numbers.brief(
              Math.pow(10, Math.min(Double.parseDouble(number.group()), MOST_DBM) / 10), 0);
      return Stream.of(
          new Statement(
              prefix + ClaimKey.ofLabel(label(heading), "mW"),
              position,
              milliwatts,
              cell.origin(),
              number.group() + " dBm"));
    }
    return Stream.of(
        new Statement(prefix + figure(heading), position, number.group(), cell.origin()));
  }

  private static @Nullable String verdict(String text) {
    return Keywords.VERDICTS.stream()
        .filter(word -> is(text, word.replace('-', ' ')))
        .findFirst()
        .orElseGet(() -> Keywords.printedVerdict(text));
  }

  private static String figure(String heading) {
    if (is(heading, ExhibitLayout.WORST_FREQUENCY) || is(heading, ExhibitLayout.FREQUENCY)) {
      return ClaimKey.ofLabel(ExhibitLayout.FREQUENCY, "MHz");
    }
    return is(label(heading), ExhibitLayout.VALUE)
        ? ClaimKey.RESULT
        : is(label(heading), ExhibitLayout.LIMIT)
            ? ClaimKey.LIMIT
            : ClaimKey.ofLabel(label(heading), unit(heading));
  }

  static Statement unread(Origin origin, String text) {
    return new Statement(
        Statement.UNREAD,
        null,
        "%s in %s is not as sarcheck writes an exhibit, and was not checked. Check it yourself."
            .formatted(Spelling.quoted(text), origin.place()),
        origin);
  }

  static <T> Declared<T> value(String name, Cell cell, Function<String, T> reader) {
    String text = text(cell.text());
    try {
      return new Declared<>(reader.apply(text), text, cell.origin());
    } catch (NotationException e) {
      throw refusal(cell.origin(), e.about(name, text));
    }
  }

  static RefusedException refusal(Origin origin, String message) {
    return new RefusedException(Problem.at(origin, message));
  }
}
