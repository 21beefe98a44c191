package org.sarcheck.rulebook.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.problem.Nearest;
import org.sarcheck.rulebook.model.FactField;
import org.sarcheck.rulebook.model.FactType;
import org.sarcheck.rulebook.syntax.Slip;
import org.sarcheck.rulebook.syntax.Syntax;
import org.sarcheck.rulebook.syntax.Syntax.Kind;

/** The figures, named numbers and sources that a pack's rules can name. */
final class PackNames {
  static final Pattern NUMBER_NAME = Pattern.compile("[A-Z][A-Z0-9_]+");
  private static final List<String> COLUMNS = List.of("name", "value", "unit", "meaning", "source");

  private static final Pattern UNIT_IN_NAME = Pattern.compile(".*_([CM]?M|[KMG]HZ|M?W|DB[IM]?)");

  private record NamedNumber(RuleInfo info, String digits, String withUnit) {}

  final Map<String, FigureKind> figures = new LinkedHashMap<>();

  /** The figures that rules may read though no rule of the pack gives them. */
  final Set<String> optional = new HashSet<>();

  final Map<String, String> sources = new LinkedHashMap<>();
  private final Map<String, NamedNumber> numbers = new LinkedHashMap<>();

  void addNumbers(PackTable table) {
    if (!table.headings().equals(COLUMNS)) {
      throw new Slip(
          table.headingLine(), "The headings here are: " + String.join(", ", COLUMNS) + ".");
    }
    for (Syntax row : table.rows()) {
      String name = table.text(row, "name");
      String digits = table.text(row, "value");
      FormulaChecker.number(digits, row.line());
      String withUnit = (digits + " " + table.text(row, "unit")).strip();
      String sentence = name + " is " + withUnit + ": " + table.text(row, "meaning");
      RuleInfo info =
          new RuleInfo(
              name,
              "numbers",
              table.path(),
              row.line(),
              sentence,
              null,
              null,
              cited(table.text(row, "source"), row.line()));
      requireUsable(name, table.text(row, "unit"), row.line());
      numbers.put(name, new NamedNumber(info, digits, withUnit));
    }
  }

  private void requireUsable(String name, String unit, int line) {
    NamedNumber earlier = numbers.get(name);
    Matcher ending = UNIT_IN_NAME.matcher(name);
    if (!NUMBER_NAME.matcher(name).matches()) {
      throw new Slip(
          line, "\"" + name + "\" cannot name a number. Use capital letters, digits and _.");
    }
    if (earlier != null) {
      throw new Slip(
          line,
          name
              + " is named at "
              + earlier.info().file()
              + ":"
              + earlier.info().line()
              + " already. Change it there, or choose another name.");
    }
    if (ending.matches() && !unit.isEmpty() && !ending.group(1).equalsIgnoreCase(unit)) {
      throw new Slip(
          line,
          "The rules take "
              + name
              + " in the unit that its name ends with, and nothing converts "
              + unit
              + ". Give the value in that unit.");
    }
  }

  /** The unit of a field of a channel, or of a figure; empty where it has none or is unknown. */
  String unitOf(String quantity) {
    FactField field = FactField.find(FactType.CHANNEL, quantity);
    FigureKind figure = field == null ? figures.get(quantity) : field.figure();
    return figure == null ? "" : figure.unit();
  }

  /** The ids in a list such as "first, second". */
  List<String> cited(String ids, int line) {
    List<String> cited = new ArrayList<>();
    for (String id : ids.replace(',', ' ').split(" ", -1)) {
      if (!id.isEmpty() && !sources.containsKey(id)) {
        throw new Slip(
            line,
            "\""
                + id
                + "\" is no source of this pack. "
                + (sources.isEmpty() ? "" : Nearest.hint(id, sources.keySet()) + " ")
                + "A new source needs a line under \"sources:\" in pack.yaml.");
      }
      cited.add(id);
    }
    return cited.stream().filter(id -> !id.isEmpty()).toList();
  }

  /** A test or a call with each named number put in, which is then added to {@code used}. */
  Syntax withNumbers(Syntax syntax, List<RuleInfo> used) {
    return syntax.edited(
        node -> {
          NamedNumber number = node.is(Kind.NAME) ? numbers.get(node.text()) : null;
          if (number != null) {
            used.add(number.info());
            return Syntax.leaf(Kind.NUMBER, number.digits(), node.line());
          }
          return node.is(Kind.TEXT) && node.text().contains("{")
              ? new Syntax(Kind.TEXT, inWords(node.text(), used), node.line(), node.parts())
              : node;
        });
  }

  /** Words with each {NAME} as its value and unit. */
  String inWords(String words, List<RuleInfo> used) {
    String filled = words;
    for (NamedNumber number : words.contains("{") ? numbers.values() : List.<NamedNumber>of()) {
      String name = "{" + number.info().name() + "}";
      if (filled.contains(name)) {
        used.add(number.info());
        filled = filled.replace(name, number.withUnit());
      }
    }
    return filled;
  }

  Set<String> numberNames() {
    return numbers.keySet();
  }
}
