package org.sarcheck.rulebook.syntax;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sarcheck.rulebook.syntax.Syntax.Kind;

/**
 * A pack's CSV file, with whatever separator and decimal mark a spreadsheet gave it.
 *
 * @param rows the cells by line, headings first. Every row is as wide as the headings
 */
public record TableText(SortedMap<Integer, List<String>> rows) {
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[\t;,]*");
  private static final Pattern DECIMAL =
      Pattern.compile("(?i)([<>]=|[≤≥])? ?-?\\d*([.,])\\d+(e[-+]?\\d+)?( ?[?†\\[].*)?");

  private static final Pattern DATE = Pattern.compile("\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}");

  /** Its mark may stand for thousands as well. */
  private static final Pattern GROUPED =
      Pattern.compile("\\D*[1-9]\\d{0,2}[.,]\\d{3}( ?[?†\\[].*)?");

  public static TableText of(String text) {
    String first = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    Matcher declared = DECLARED.matcher(first);
    char separator =
        declared.matches()
            ? declared.group(1).charAt(0)
            : (char)
                "\t;|".chars().filter(each -> first.indexOf(each) >= 0).findFirst().orElse(',');
    SortedMap<Integer, List<String>> rows = new TreeMap<>();
    try {
      for (CsvRecord row :
          CsvReader.builder()
              .fieldSeparator(separator)
              .allowExtraFields(true)
              .allowMissingFields(true)
              .ofCsvRecord(declared.matches() ? text.replace(first, "") : text)) {
        add(rows, (int) row.getStartingLineNumber(), row.getFields());
      }
    } catch (CsvParseException unreadable) {
      throw new Slip(
          rows.isEmpty() ? 1 : rows.lastKey() + 1, "This row cannot be read. Check its quotes.");
    }
    if (rows.size() < 2) {
      throw new Slip(1, "A table needs a line of headings, and a row under it.");
    }
    Set<String> marks = new HashSet<>();
    rows.values()
        .forEach(
            row ->
                row.stream()
                    .filter(cell -> !GROUPED.matcher(cell).matches())
                    .forEach(cell -> marks.add(markOf(cell))));
    marks.remove("");
    if (marks.isEmpty()) {
      marks.add(separator == ';' ? "," : ".");
    }
    rows.forEach((line, row) -> row.replaceAll(cell -> withPoint(cell, marks, line)));
    return new TableText(rows);
  }

  private static void add(SortedMap<Integer, List<String>> rows, int line, List<String> fields) {
    List<String> cells = new ArrayList<>(fields);
    cells.replaceAll(cell -> cell.replaceAll("[\\s\\h]+", " ").strip());
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    int width =
        rows.isEmpty() ? cells.size() : Objects.requireNonNull(rows.get(rows.firstKey())).size();
    if (cells.size() > width && width == 1) {
      throw new Slip(
          rows.firstKey(), "A table begins with its headings. Delete any title above them.");
    }
    if (cells.size() > width) {
      throw new Slip(
          line,
          "This row has "
              + cells.size()
              + " cells under "
              + width
              + " headings. Write decimals with a point, and put a cell that holds a comma in quotes.");
    }
    if (!cells.isEmpty()) {
      cells.addAll(Collections.nCopies(width - cells.size(), ""));
      rows.put(line, cells);
    }
  }

  private static String markOf(String cell) {
    Matcher decimal = DECIMAL.matcher(cell);
    return decimal.matches() ? decimal.group(2) : "";
  }

  private static String withPoint(String cell, Set<String> marks, int line) {
    String mark = markOf(cell);
    if (GROUPED.matcher(cell).matches() && !marks.equals(Set.of(mark))) {
      throw new Slip(
          line,
          "\""
              + cell
              + "\" could be thousands or a decimal. Write thousands with no separator, and a decimal with one more digit.");
    }
    return mark.equals(",") ? cell.replaceFirst(",", ".") : cell;
  }

  public List<String> headings() {
    return cells(rows.firstKey());
  }

  public List<String> cells(int line) {
    return Objects.requireNonNull(rows.get(line));
  }

  /** The file with other cells on one line. No row moves. */
  public String with(int line, List<String> cells) {
    String[] lines = new String[rows.lastKey()];
    Arrays.fill(lines, "");
    rows.forEach(
        (number, own) ->
            lines[number - 1] =
                (number == line ? cells : own)
                    .stream()
                        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(",")));
    return String.join("\n", lines);
  }

  /** A spreadsheet saves 1.0 as 1, which is no edit. */
  public static String plain(String cell) {
    try {
      return cell.isEmpty() || Character.isLetter(cell.charAt(0))
          ? cell
          : BigDecimal.valueOf(new BigDecimal(cell).doubleValue())
              .stripTrailingZeros()
              .toPlainString();
    } catch (NumberFormatException noNumber) {
      return cell;
    }
  }

  /** Rows of cells. Each cell's one part is its formula, or else why it is none. */
  static Syntax read(String text) {
    try {
      List<Syntax> rows = new ArrayList<>();
      of(text)
          .rows
          .forEach(
              (line, cells) ->
                  rows.add(
                      new Syntax(
                          Kind.LIST,
                          "",
                          line,
                          cells.stream().map(cell -> cell(cell, line)).toList())));
      return new Syntax(Kind.LIST, "", 1, rows);
    } catch (Slip slip) {
      return slip.asSyntax();
    }
  }

  private static Syntax cell(String text, int line) {
    Syntax formula;
    try {
      if (DATE.matcher(text).matches()) {
        throw new Slip(
            line,
            "\""
                + text
                + "\" is a date, which a spreadsheet may have made of a number. Type the number again, as a decimal.");
      }
      formula = ActionReader.formula(text, line);
    } catch (Slip slip) {
      formula = slip.asSyntax();
    }
    return new Syntax(Kind.TEXT, text, line, List.of(formula));
  }
}
