package org.sarcheck.rulebook.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.sarcheck.problem.Nearest;
import org.sarcheck.rulebook.model.Formula;
import org.sarcheck.rulebook.model.Operator;
import org.sarcheck.rulebook.syntax.Slip;
import org.sarcheck.rulebook.syntax.Syntax;

/** Turns a formula's tree into a {@link Formula}, refusing anything but arithmetic. */
final class FormulaChecker {
  private FormulaChecker() {}

  static Formula check(Syntax syntax, Function<Syntax, Formula> variables) {
    return switch (syntax.kind()) {
      case NUMBER ->
          new Formula.Constant(
              number(syntax.text(), syntax.line()), syntax.text(), GridLookup.cellOf(syntax));
      case NAME ->
          syntax.text().equals("pi")
              ? new Formula.Constant(Math.PI, "π", null)
              : variables.apply(syntax);
      case DOT -> variables.apply(syntax);
      case CALL, OPERATOR -> operation(syntax, variables);
      case PROBLEM -> throw new Slip(syntax.line(), syntax.text());
      default ->
          throw new Slip(
              syntax.line(),
              "A number is needed in place of the text \""
                  + syntax.text()
                  + "\". Take its quotes away.");
    };
  }

  static double number(String digits, int line) {
    try {
      double number = new BigDecimal(digits).doubleValue();
      if (Double.isFinite(number)) {
        return number;
      }
    } catch (NumberFormatException unreadable) {
      // Refused below, like a number that is too large.
    }
    throw new Slip(
        line,
        "\"" + digits + "\" is not a usable number. Write it like 0.25 or 1500, with no unit.");
  }

  private static Formula operation(Syntax syntax, Function<Syntax, Formula> variables) {
    Operator named = null;
    for (Operator operator : Operator.values()) {
      if (operator.word().equals(syntax.text())) {
        if (operator.takes(syntax.parts().size())) {
          List<Formula> arguments = new ArrayList<>();
          for (Syntax part : syntax.parts()) {
            arguments.add(check(part, variables));
          }
          return new Formula.Operation(operator, List.copyOf(arguments));
        }
        named = operator;
      }
    }
    if (named != null) {
      throw new Slip(
          syntax.line(),
          named.word()
              + " is given "
              + syntax.parts().size()
              + " value(s). Write it as "
              + named.usage()
              + ", with a point for decimals.");
    }
    if (syntax.is(Syntax.Kind.OPERATOR)) {
      throw new Slip(
          syntax.line(),
          "\""
              + syntax.text()
              + "\" cannot stand here. A formula has the signs + - * / ^ only, and a test makes one comparison.");
    }
    if (syntax.text().equalsIgnoreCase("log")) {
      throw new Slip(
          syntax.line(), "\"log\" could be either logarithm. Write log10 for base 10, or ln.");
    }
    if (syntax.text().equalsIgnoreCase("pow") || syntax.text().equalsIgnoreCase("power")) {
      throw new Slip(syntax.line(), "Write a power with ^, as in x ^ 2.");
    }
    List<String> functions =
        Arrays.stream(Operator.values()).filter(Operator::isFunction).map(Operator::word).toList();
    throw new Slip(
        syntax.line(),
        "\"" + syntax.text() + "\" is not a function. " + Nearest.hint(syntax.text(), functions));
  }
}
