package org.sarcheck.engine.facts;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Numbers;
import org.sarcheck.decision.Step;
import org.sarcheck.rulebook.model.Constraint;
import org.sarcheck.rulebook.model.FactField;
import org.sarcheck.rulebook.model.Formula;
import org.sarcheck.rulebook.model.Match;
import org.sarcheck.rulebook.model.MessageTemplate;
import org.sarcheck.rulebook.model.Operator;

/** A rule's formula or words with the numbers of one firing put in. */
public final class Worked {
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int POWER = 3;
  private static final int ATOM = 4;
  private static final int PERCENT = 100;

  private Worked() {}

  /** "9 mW / 5 mm × √(2462 MHz / 1000) = 2.824, rounds to 2.8" */
  public static String withResult(Formula formula, Match match, FigureKind result) {
    double value = formula.value(match);
    if (formula instanceof Formula.Constant constant) {
      return result.withUnit(constant.text());
    }
    if (formula instanceof Formula.Variable variable) {
      Step.Input input =
          match.at(variable.slot()) instanceof ChannelFact channel
              ? channel.input(variable.field())
              : null;
      String shown = result.show(value);
      return variable.figure().label()
          + (input == null || input.text().equals(shown) ? "" : " (" + input.text() + ")")
          + " = "
          + shown;
    }
    Formula.Operation operation = (Formula.Operation) formula;
    if (operation.operator() != Operator.ROUND) {
      return formula(formula, match) + " = " + result.show(value);
    }
    Formula inner = operation.arguments().get(0);
    String unrounded =
        result.withUnit(
            beforeRounding(inner.value(match), (int) operation.arguments().get(1).value(match)));
    boolean moves = Numbers.compare(inner.value(match), value) != 0;
    return (inner instanceof Formula.Operation ? formula(inner, match) + " = " : "")
        + (moves ? unrounded + ", rounds to " : "")
        + result.show(value);
  }

  /** Enough digits that the reader rounds it as the rule did: 3.04996, and not 3.05. */
  private static String beforeRounding(double value, int decimals) {
    String shown = Numbers.brief(value, 0);
    for (int digits = 5;
        digits <= 12
            && Numbers.round(Double.parseDouble(shown), decimals) != Numbers.round(value, decimals);
        digits++) {
      shown = Numbers.digits(value, digits, 0);
    }
    return shown;
  }

  public static String formula(Formula formula, Match match) {
    if (formula instanceof Formula.Constant constant) {
      return constant.text();
    }
    if (formula instanceof Formula.Variable variable) {
      return value(variable, match);
    }
    Formula.Operation operation = (Formula.Operation) formula;
    List<Formula> parts = operation.arguments();
    return switch (operation.operator()) {
      case ADD -> part(parts.get(0), SUM, match) + " + " + part(parts.get(1), PRODUCT, match);
      case SUBTRACT -> part(parts.get(0), SUM, match) + " − " + part(parts.get(1), PRODUCT, match);
      case MULTIPLY ->
          part(parts.get(0), PRODUCT, match) + " × " + part(parts.get(1), POWER, match);
      case DIVIDE -> part(parts.get(0), PRODUCT, match) + " / " + part(parts.get(1), POWER, match);
      case POWER -> part(parts.get(0), ATOM, match) + "^" + part(parts.get(1), ATOM, match);
      case NEGATE -> "−" + part(parts.get(0), POWER, match);
      case SQRT -> "√" + part(parts.get(0), ATOM, match);
      case INTERPOLATE -> interpolation(operation, match);
      default ->
          operation.operator().word()
              + parts.stream()
                  .map(part -> formula(part, match))
                  .collect(Collectors.joining(", ", "(", ")"));
    };
  }

  /** The two values at which a grid is read; none for any other operation. */
  public static List<Formula> gridArguments(Formula.Operation operation) {
    List<Formula> parts = operation.arguments();
    return operation.operator() == Operator.INTERPOLATE
            && parts.get(2) instanceof Formula.Operation across
            && across.arguments().size() > 2
            && across.arguments().get(2) instanceof Formula.Constant first
            && first.cell() != null
        ? List.of(unbounded(parts.get(0)), unbounded(across.arguments().get(0)))
        : List.of();
  }

  /** Only the two rows that were used, since a whole table would bury them. */
  private static String interpolation(Formula.Operation operation, Match match) {
    List<Formula> parts = operation.arguments();
    int row = Operator.rowOf(parts.stream().mapToDouble(part -> part.value(match)).toArray());
    List<Formula> read = gridArguments(operation);
    if (!read.isEmpty()) {
      Formula.Operation across = (Formula.Operation) parts.get(2);
      Formula.Constant first = (Formula.Constant) across.arguments().get(2);
      // The step lists the grid's cells, so only the values of its two rows stand here.
      String at = "grid(at " + formula(read.get(0), match) + " and " + formula(read.get(1), match);
      if (row < 0 || Double.isNaN(across.value(match))) {
        return at + ", outside " + Objects.requireNonNull(first.cell()).origin().source() + ")";
      }
      double down = parts.get(0).value(match);
      return Stream.of(row, row + 2)
              .anyMatch(end -> Numbers.compare(down, parts.get(end).value(match)) == 0)
          ? at + ")"
          : at
              + ", between %s → %s and %s → %s)"
                  .formatted(
                      formula(parts.get(row), match),
                      Numbers.brief(parts.get(row + 1).value(match), 0),
                      formula(parts.get(row + 2), match),
                      Numbers.brief(parts.get(row + 3).value(match), 0));
    }
    List<String> shown = parts.stream().map(part -> formula(part, match)).toList();
    if (row < 0) {
      return "interpolate(" + String.join(", ", shown) + ")";
    }
    return "interpolate("
        + shown.get(0)
        + " between "
        + shown.get(row)
        + " → "
        + shown.get(row + 1)
        + " and "
        + shown.get(row + 2)
        + " → "
        + shown.get(row + 3)
        + ")";
  }

  /** What a grid was read at, without the min and max that hold it within the headings. */
  private static Formula unbounded(Formula value) {
    return value instanceof Formula.Operation bounded
            && (bounded.operator() == Operator.MIN || bounded.operator() == Operator.MAX)
            && bounded.arguments().get(1) instanceof Formula.Constant
        ? unbounded(bounded.arguments().get(0))
        : value;
  }

  private static String part(Formula part, int leastBinding, Match match) {
    String text = formula(part, match);
    return binding(part, text) < leastBinding ? "(" + text + ")" : text;
  }

  private static int binding(Formula formula, String text) {
    if (!(formula instanceof Formula.Operation operation)) {
      return text.contains(" ") || text.startsWith("-") ? POWER : ATOM;
    }
    return switch (operation.operator()) {
      case ADD, SUBTRACT -> SUM;
      case MULTIPLY, DIVIDE, NEGATE -> PRODUCT;
      case POWER, SQRT -> POWER;
      default -> ATOM;
    };
  }

  static String value(Formula.Variable variable, Match match) {
    if (variable.field() == FactField.NAME) {
      return ((Subject) match.at(variable.slot())).name();
    }
    double value = variable.value(match);
    return switch (variable.field()) {
      case DUTY -> Numbers.brief(value * PERCENT, 0) + "%";
      case FREQUENCY_MHZ, BAND_LOW_MHZ, BAND_HIGH_MHZ ->
          variable.figure().withUnit(Numbers.frequency(value));
      default -> variable.figure().show(value);
    };
  }

  public static String words(MessageTemplate words, Match match) {
    if (words.values().isEmpty()) {
      return words.texts().get(0);
    }
    StringBuilder text = new StringBuilder(words.texts().get(0));
    for (int i = 0; i < words.values().size(); i++) {
      text.append(value(words.values().get(i), match)).append(words.texts().get(i + 1));
    }
    return text.toString();
  }

  /** The left side of a test, with as many digits as tell it from the right. */
  public static String apart(Constraint.Compare test, double value, double other) {
    String usual = Numbers.frequency(value);
    boolean isFrequency =
        test.field() == FactField.FREQUENCY_MHZ
            && (Numbers.compare(value, other) == 0 || !usual.equals(Numbers.frequency(other)));
    return isFrequency ? usual : Numbers.apartFrom(value, other, test.figure().decimals());
  }

  /** The right side of a test: a number as the rule gives it, or else its value. */
  public static String limit(Constraint.Compare test, double limit, double value) {
    return test.limit() instanceof Formula.Constant constant
        ? constant.text()
        : apart(test, limit, value);
  }
}
