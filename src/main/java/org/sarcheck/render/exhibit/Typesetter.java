package org.sarcheck.render.exhibit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Term;
import org.sarcheck.input.exhibit.ExhibitLayout;
import org.sarcheck.render.exhibit.Typeset.Kind;
import org.sarcheck.view.Wording;

/** Sets the formulas that ran in the pack's symbols, and remembers which symbols it used. */
final class Typesetter {
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int POWER = 3;
  private static final int ATOM = 4;

  private final Map<String, String> symbols;
  private final UsedSteps steps;
  private final Set<FigureKind> used = new LinkedHashSet<>();

  Typesetter(Map<String, String> symbols, UsedSteps steps) {
    this.symbols = symbols;
    this.steps = steps;
  }

  /** A step's formula or comparison. */
  Typeset of(Term step) {
    if (step.figure() == null) {
      Term value = step.parts().get(0);
      Term limit = step.parts().get(1);
      return row(
          set(value, true),
          Typeset.of(" " + step.sign() + " "),
          set(limit, true),
          unit(limit, value));
    }
    Typeset left = symbol(step.figure());
    Term formula = steps.formulaOf(step);
    String rounding = "";
    if (formula.sign().equals("round") && step.sign().equals("=")) {
      int decimals = (int) formula.parts().get(1).value();
      rounding = decimals == 0 ? ", rounded" : ", rounded to " + Wording.count(decimals, "decimal");
      formula = formula.parts().get(0);
    }
    Typeset right =
        switch (step.sign()) {
          case "total" -> row(Typeset.of("Σ "), part(formula, PRODUCT, true));
          case "highest", "lowest" ->
              row(Typeset.of(step.sign() + " "), part(formula, PRODUCT, true));
          default -> set(formula, true);
        };
    return row(left, Typeset.of(" = "), right, unit(formula, step), Typeset.of(rounding));
  }

  /** A bare number has the unit of the figure on the other side. */
  private static Typeset unit(Term side, Term other) {
    return Typeset.of(
        side.parts().isEmpty() && side.figure() == null && other.figure() != null
            ? other.figure().withUnit("")
            : "");
  }

  /** What each symbol that was used stands for; empty if there was none. */
  Optional<Typeset> legend() {
    List<Typeset> meanings =
        List.copyOf(used).stream()
            .map(
                kind ->
                    row(
                        symbol(kind),
                        Typeset.of(": " + ExhibitLayout.heading(meaning(kind), kind.unit()))))
            .toList();
    return meanings.isEmpty()
        ? Optional.empty()
        : Optional.of(row(Typeset.joined(meanings, Typeset.of("; ")), Typeset.of(".")));
  }

  private static Typeset numbered(Typeset symbol, String number) {
    return number.isEmpty()
        ? symbol
        : row(symbol, Typeset.of(Kind.LOWERED, Typeset.of("," + number)));
  }

  private String meaning(FigureKind figure) {
    String[] given = symbols.getOrDefault(figure.name(), "").split(", ", 2);
    return given.length == 2 ? given[1] : figure.label();
  }

  /** A figure with no symbol is written out. */
  private Typeset symbol(FigureKind figure) {
    FigureKind shown = steps.shown(figure);
    String symbol = symbols.getOrDefault(shown.name(), "").split(", ", 2)[0];
    if (symbol.isEmpty()) {
      return Typeset.of("[" + ExhibitLayout.heading(shown.label(), shown.unit()) + "]");
    }
    used.add(shown);
    String[] parts = symbol.split("_", 2);
    return new Typeset(
        Kind.SYMBOL,
        parts[0],
        parts.length == 1 ? List.of() : List.of(Typeset.of(Kind.LOWERED, Typeset.of(parts[1]))));
  }

  /** Only a fraction at the top level is stacked, so that no bracket has to stretch. */
  private Typeset set(Term term, boolean stacked) {
    List<Term> parts = term.parts();
    if (parts.isEmpty()) {
      return term.figure() == null
          ? Typeset.of(term.text())
          : numbered(symbol(term.figure()), term.text());
    }
    if (term.sign().equals("-") && parts.size() == 1) {
      return row(Typeset.of("−"), part(parts.get(0), POWER, stacked));
    }
    return switch (term.sign()) {
      case "+" -> between(parts, SUM, " + ", stacked);
      case "-" -> between(parts, SUM, " − ", stacked);
      case "*" -> between(parts, PRODUCT, " × ", stacked);
      case "/" ->
          stacked ? fraction(parts, set(term, false)) : between(parts, PRODUCT, " / ", false);
      case "^" ->
          row(part(parts.get(0), ATOM, false), Typeset.of(Kind.RAISED, set(parts.get(1), false)));
      case "sqrt" -> Typeset.of(Kind.ROOT, set(parts.get(0), false));
      case "log10" ->
          call(row(Typeset.of("log"), Typeset.of(Kind.LOWERED, Typeset.of("10"))), parts);
      case "grid" -> call(Typeset.of("table"), parts);
      default -> call(Typeset.of(term.sign()), parts);
    };
  }

  private Typeset fraction(List<Term> parts, Typeset inLine) {
    return Typeset.of(Kind.FRACTION, set(parts.get(0), false), set(parts.get(1), false), inLine);
  }

  private Typeset between(List<Term> parts, int binding, String sign, boolean stacked) {
    Term first = parts.get(0);
    Typeset left = part(first, binding, stacked);
    if (binding == PRODUCT && first.sign().equals("/")) {
      // On one line, "a / b × c" could be read in two ways.
      Typeset inLine = bracketed(set(first, false));
      left = stacked ? fraction(first.parts(), inLine) : inLine;
    }
    return row(left, Typeset.of(sign), part(parts.get(1), binding + 1, stacked));
  }

  private Typeset call(Typeset name, List<Term> arguments) {
    return row(
        name,
        bracketed(
            Typeset.joined(
                arguments.stream().map(each -> set(each, false)).toList(), Typeset.of(", "))));
  }

  private Typeset part(Term part, int leastBinding, boolean stacked) {
    int binding =
        switch (part.sign()) {
          case "+", "-" -> SUM;
          case "*", "/" -> PRODUCT;
          case "^", "sqrt" -> POWER;
          default -> part.text().startsWith("-") ? SUM : ATOM;
        };
    return binding < leastBinding ? bracketed(set(part, false)) : set(part, stacked);
  }

  private static Typeset bracketed(Typeset inner) {
    return row(Typeset.of("("), inner, Typeset.of(")"));
  }

  private static Typeset row(Typeset... parts) {
    return Typeset.row(parts);
  }
}
