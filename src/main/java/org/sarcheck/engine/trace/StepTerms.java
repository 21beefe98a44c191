package org.sarcheck.engine.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sarcheck.decision.Term;
import org.sarcheck.engine.facts.Derived;
import org.sarcheck.engine.facts.Firing;
import org.sarcheck.engine.facts.Worked;
import org.sarcheck.rulebook.model.Action;
import org.sarcheck.rulebook.model.Constraint;
import org.sarcheck.rulebook.model.Fact;
import org.sarcheck.rulebook.model.Formula;
import org.sarcheck.rulebook.model.Match;

/** Gives a firing's formula or comparison as data, for pages that set it in type. */
final class StepTerms {
  private StepTerms() {}

  static List<Term> of(Derived fact, Firing firing) {
    if (firing.action() instanceof Action.Derive derive) {
      boolean own =
          firing.contributor().equals(fact.of) && derive.combine() != Action.Combine.TOTAL;
      return List.of(
          new Term(
              own ? "=" : derive.combine().name().toLowerCase(Locale.ROOT).replace("single", "="),
              own
                  ? derive.figure().label()
                      + " = "
                      + Worked.withResult(derive.formula(), firing, derive.figure())
                  : StepWording.figure(fact, firing, derive),
              derive.figure(),
              fact.value,
              List.of(term(derive.formula(), firing, derive.formula().variables()))));
    }
    if (!(firing.action() instanceof Action.Decide decide) || decide.weighing() == null) {
      return List.of();
    }
    Constraint.Compare test = decide.weighing();
    Fact weighed = firing.at(decide.weighedSlot());
    double value = weighed.number(test.field());
    List<Term> parts = new ArrayList<>();
    parts.add(new Term("", "", test.figure(), value, List.of()));
    parts.add(
        term(test.limit(), test.otherSlot() == Constraint.NO_OTHER ? weighed : firing, List.of()));
    for (Derived ground : firing.grounds()) {
      if (ground.firing.action() instanceof Action.Derive derive) {
        parts.add(new Term("", "", derive.figure(), ground.value, List.of()));
      }
    }
    return List.of(new Term(test.relation().sign(), "", null, value, List.copyOf(parts)));
  }

  private static Term term(Formula formula, Match match, List<Formula.Variable> all) {
    double value = formula.value(match);
    if (formula instanceof Formula.Constant constant) {
      return new Term("", constant.text(), null, value, List.of());
    }
    if (formula instanceof Formula.Variable variable) {
      List<Formula.Variable> alike =
          all.stream().filter(each -> each.figure().equals(variable.figure())).distinct().toList();
      String number = alike.size() > 1 ? Integer.toString(alike.indexOf(variable) + 1) : "";
      return new Term("", number, variable.figure(), value, List.of());
    }
    Formula.Operation operation = (Formula.Operation) formula;
    List<Formula> read = Worked.gridArguments(operation);
    return new Term(
        read.isEmpty() ? operation.operator().word() : "grid",
        "",
        null,
        value,
        (read.isEmpty() ? operation.arguments() : read)
            .stream().map(part -> term(part, match, all)).toList());
  }
}
