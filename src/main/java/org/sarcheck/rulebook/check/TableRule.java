package org.sarcheck.rulebook.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.problem.Nearest;
import org.sarcheck.rulebook.model.FactField;
import org.sarcheck.rulebook.model.Relation;
import org.sarcheck.rulebook.model.RowScope;
import org.sarcheck.rulebook.syntax.Slip;
import org.sarcheck.rulebook.syntax.Syntax;
import org.sarcheck.rulebook.syntax.Syntax.Kind;

/** A rule that stands once for each row of a table, as in a Drools decision table. */
final class TableRule {
  private static final String ROW = "row";

  /** A row's own cell counts in place of the rule's annotation. */
  private static final List<String> ANNOTATIONS =
      List.of("clause", "source", "reading", "unconfirmed");

  private static final Map<String, String> SIGNS =
      Map.of("from", ">=", "above", ">", "to", "<=", "below", "<");

  private final Syntax rule;
  private final PackTable table;
  private final PackNames names;
  private final Set<String> values = new LinkedHashSet<>();
  private final List<String> wordColumns = new ArrayList<>();
  private final List<String> boundColumns = new ArrayList<>();

  TableRule(Syntax rule, PackTable table, PackNames names) {
    this.rule = rule;
    this.table = table;
    this.names = names;
    filled(
        rule,
        column -> {
          values.add(column);
          return rule;
        });
    for (String heading : table.headings()) {
      if (heading.contains("_") && SIGNS.containsKey(endOf(heading))) {
        boundColumns.add(heading);
      } else if (Stream.of(FactField.POPULATION, FactField.EXPOSURE)
          .anyMatch(field -> field.word().equals(heading))) {
        wordColumns.add(heading);
      } else if (!values.contains(heading)
          && !ANNOTATIONS.contains(heading)
          && !heading.equals("note")) {
        throw new Slip(
            table.headingLine(),
            "Rule \"%s\" does not read the column \"%s\". %s"
                .formatted(
                    rule.text(),
                    heading,
                    Nearest.hint(
                        heading,
                        Stream.of(
                                values,
                                List.of(
                                    "population",
                                    "exposure",
                                    "from_mhz",
                                    "above_mhz",
                                    "to_mhz",
                                    "below_mhz",
                                    "note"),
                                ANNOTATIONS)
                            .flatMap(Collection::stream)
                            .toList())));
      }
    }
    for (String column : values) {
      if (!table.headings().contains(column)) {
        throw new Slip(
            table.headingLine(),
            "Rule \"%s\" reads the column \"%s\", which this table lacks. Add it."
                .formatted(rule.text(), column));
      }
    }
  }

  /**
   * The rule with any number in place of each cell, so that its own slips show at its own lines.
   */
  static Syntax withoutTable(Syntax rule) {
    return filled(rule, column -> Syntax.leaf(Kind.NUMBER, "1", rule.line()));
  }

  private static Syntax filled(Syntax rule, Function<String, Syntax> cell) {
    return rule.edited(
        node ->
            node.is(Kind.DOT) && node.part(0).text().equals(ROW)
                ? cell.apply(node.part(1).text())
                : node);
  }

  /**
   * The rule as it stands for one row. An audit rule borrows the numbers, and not the row's
   * citation.
   */
  Syntax forRow(Syntax row, boolean audit) {
    int line = row.line();
    List<Syntax> parts =
        new ArrayList<>(filled(rule, column -> table.formula(row, column)).parts());
    List<String> range = new ArrayList<>();
    for (String column : given(row, wordColumns)) {
      String word = table.text(row, column).toLowerCase(Locale.ROOT);
      range.add(word);
      addTest(parts, column, "==", Syntax.leaf(Kind.TEXT, word, line));
    }
    List<String> bounds = given(row, boundColumns);
    StringJoiner span = new StringJoiner(" ");
    for (int i = 0; i < bounds.size(); i++) {
      String column = bounds.get(i);
      span.add(endOf(column) + " " + table.text(row, column));
      if (i + 1 == bounds.size() || !quantityOf(bounds.get(i + 1)).equals(quantityOf(column))) {
        range.add(span + " " + names.unitOf(quantityOf(column)));
        span = new StringJoiner(" ");
      }
      addTest(
          parts,
          quantityOf(column),
          Objects.requireNonNull(SIGNS.get(endOf(column))),
          table.formula(row, column));
    }
    String name = rule.text() + " (" + String.join(", ", range).strip() + ")";
    String note = table.text(row, "note");
    String sentence =
        values.stream()
            .map(column -> worded(column, table.text(row, column)))
            .collect(
                Collectors.joining("; ", name + ": ", (note.isEmpty() ? "" : ", " + note) + "."));
    parts.replaceAll(
        part -> part.is(Kind.SENTENCE) ? Syntax.leaf(Kind.SENTENCE, sentence, line) : part);
    for (String column : audit ? List.<String>of() : given(row, ANNOTATIONS)) {
      parts.add(
          new Syntax(
              Kind.ANNOTATION,
              column,
              line,
              List.of(Syntax.leaf(Kind.TEXT, table.text(row, column), line))));
    }
    return new Syntax(Kind.RULE, name, line, parts)
        .edited(node -> new Syntax(node.kind(), node.text(), line, node.parts()));
  }

  RowScope scopeOf(Syntax row) {
    Map<String, String> words = new LinkedHashMap<>();
    given(row, wordColumns)
        .forEach(column -> words.put(column, table.text(row, column).toLowerCase(Locale.ROOT)));
    List<RowScope.Bound> bounds = new ArrayList<>();
    for (String column : given(row, boundColumns)) {
      Syntax cell = names.withNumbers(table.formula(row, column), new ArrayList<>());
      double value =
          FormulaChecker.number(
              cell.is(Kind.NUMBER) ? cell.text() : table.text(row, column), row.line());
      RowScope.Bound bound =
          new RowScope.Bound(
              quantityOf(column),
              Objects.requireNonNull(Relation.of(Objects.requireNonNull(SIGNS.get(endOf(column))))),
              value);
      if (bounds.stream()
          .anyMatch(
              other ->
                  other.quantity().equals(bound.quantity())
                      && !(other.relation().holds(value, other.value())
                          && bound.relation().holds(other.value(), value)))) {
        throw new Slip(
            row.line(),
            "This row's range holds nothing, or has one end twice. Give one lower end and one higher end.");
      }
      bounds.add(bound);
    }
    return new RowScope(row.line(), words, bounds);
  }

  /**
   * A cell with its unit where it is the one figure that the rule gives, and else with its heading.
   */
  private String worded(String column, String cell) {
    for (Syntax call : rule.parts()) {
      if (values.size() == 1
          && call.is(Kind.CALL)
          && call.parts().size() > 2
          && call.part(2).text().equals(ROW + "." + column)) {
        return (cell + " " + names.unitOf(call.part(1).text())).strip();
      }
    }
    return column + " = " + cell;
  }

  private List<String> given(Syntax row, List<String> columns) {
    return columns.stream().filter(column -> !table.text(row, column).isEmpty()).toList();
  }

  /** To the condition that asks for this figure, or else to the first. */
  private static void addTest(List<Syntax> parts, String quantity, String sign, Syntax value) {
    int first = -1;
    int asking = -1;
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).is(Kind.PATTERN)) {
        first = first < 0 ? i : first;
        asking = asking < 0 && asksFor(parts.get(i), quantity) ? i : asking;
      }
    }
    Syntax pattern = parts.get(Math.max(first, asking));
    Syntax field =
        Syntax.leaf(Kind.NAME, asking < 0 ? quantity : FactField.VALUE.word(), value.line());
    List<Syntax> tests = new ArrayList<>(pattern.parts());
    tests.add(new Syntax(Kind.OPERATOR, sign, value.line(), List.of(field, value)));
    parts.set(
        Math.max(first, asking), new Syntax(Kind.PATTERN, pattern.text(), pattern.line(), tests));
  }

  private static boolean asksFor(Syntax pattern, String figure) {
    return pattern.parts().stream()
        .anyMatch(test -> ConstraintChecker.testsName(test) && test.part(1).text().equals(figure));
  }

  private static String endOf(String column) {
    return column.substring(0, column.indexOf('_'));
  }

  private static String quantityOf(String column) {
    String quantity = column.substring(column.indexOf('_') + 1);
    return quantity.equals("mhz") ? FactField.FREQUENCY_MHZ.word() : quantity;
  }
}
