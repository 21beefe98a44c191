package org.sarcheck.engine.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Step;
import org.sarcheck.engine.facts.ChannelFact;
import org.sarcheck.engine.facts.Derived;
import org.sarcheck.engine.facts.Firing;
import org.sarcheck.engine.facts.Worked;
import org.sarcheck.rulebook.model.Action;
import org.sarcheck.rulebook.model.Condition;
import org.sarcheck.rulebook.model.Constraint;
import org.sarcheck.rulebook.model.Derivable;
import org.sarcheck.rulebook.model.Fact;
import org.sarcheck.rulebook.model.FactField;
import org.sarcheck.rulebook.model.FactType;
import org.sarcheck.rulebook.model.Formula;
import org.sarcheck.rulebook.model.Match;

/** Puts a firing into words, from the rule's own formula and tests. */
final class StepWording {
  private StepWording() {}

  static Step of(Derived fact, Firing firing) {
    String text = text(fact, firing);
    // A trial value is never called declared.
    return new Step(
        firing.info(),
        firing.subject().name(),
        fact.of.run.device.isWhatIf() ? text.replace("declared ", "given ") : text,
        inputs(firing),
        new LazyList<>(() -> StepTerms.of(fact, firing)));
  }

  private static String text(Derived fact, Firing firing) {
    List<String> tests = tests(firing);
    if (firing.action() instanceof Action.Derive derive) {
      return figure(fact, firing, derive)
          + (tests.isEmpty() ? "" : " (" + String.join("; ", tests) + ")");
    }
    String outcome =
        firing.action() instanceof Action.Decide decide
            ? Worked.words(decide.words(), firing)
            : fact.product.name();
    String grounds = String.join("; ", tests.isEmpty() ? presences(firing) : tests);
    String who = firing.contributor().equals(fact.of) ? "" : firing.contributor().name() + ", ";
    return grounds.isEmpty() ? outcome : who + grounds + ": " + outcome;
  }

  static String figure(Derived fact, Firing firing, Action.Derive derive) {
    FigureKind figure = derive.figure();
    if (derive.combine() != Action.Combine.TOTAL) {
      String from =
          firing.contributor().equals(fact.of) ? "" : ", from " + firing.contributor().name();
      String rank =
          fact.offers == 1 || derive.combine() == Action.Combine.SINGLE
              ? ""
              : ", the " + derive.combine().name().toLowerCase(Locale.ROOT) + " of " + fact.offers;
      return figure.label()
          + " = "
          + Worked.withResult(derive.formula(), firing, figure)
          + from
          + rank;
    }
    if (!firing.equals(fact.firing)) {
      return addend(firing) + " goes into the " + figure.label();
    }
    return figure.label()
        + " = "
        + fact.addends.stream().map(StepWording::addend).collect(Collectors.joining(" + "))
        + " = "
        + figure.show(fact.value);
  }

  private static String addend(Firing firing) {
    String worked = Worked.formula(Objects.requireNonNull(firing.action().formula()), firing);
    return firing.contributor().equals(firing.subject())
        ? worked
        : worked + " (" + firing.contributor().name() + ")";
  }

  /** Each test that held, with the value that it held on. */
  private static List<String> tests(Firing firing) {
    List<String> tests = new ArrayList<>();
    int slot = 0;
    for (Condition condition : firing.rule().conditions()) {
      if (!condition.absent()) {
        addTests(condition.constraints(), firing.at(slot++), firing, tests);
      }
    }
    return tests;
  }

  private static void addTests(
      List<Constraint> constraints, Fact fact, Firing firing, List<String> tests) {
    Constraint.Compare lowerBound = null;
    for (Constraint constraint : constraints) {
      if (constraint instanceof Constraint.Compare test) {
        double value = fact.number(test.field());
        double limit = limitOf(test, fact, firing);
        String left = Worked.apart(test, value, limit);
        String from = "";
        if (lowerBound != null
            && lowerBound.field() == test.field()
            && test.relation().isUpperBound()) {
          double low = limitOf(lowerBound, fact, firing);
          String nearLow = Worked.apart(test, value, low);
          tests.remove(tests.size() - 1);
          left = nearLow.length() > left.length() ? nearLow : left;
          from =
              test.figure().withUnit(Worked.limit(lowerBound, low, value))
                  + " "
                  + lowerBound.relation().mirrored().sign()
                  + " ";
        }
        tests.add(
            (from.isEmpty() ? test.figure().label() + " " : from)
                + test.figure().withUnit(left)
                + " "
                + test.relation().sign()
                + " "
                + test.figure().withUnit(Worked.limit(test, limit, value)));
      } else if (constraint instanceof Constraint.Is is
          && is.field() != FactField.NAME
          && is.field() != FactField.GROUPED) {
        Object value = fact.value(is.field());
        tests.add(
            value instanceof Boolean yes
                ? (yes ? "" : "not ") + is.field().figure().label()
                : value.toString());
      }
      lowerBound =
          constraint instanceof Constraint.Compare test && test.relation().isLowerBound()
              ? test
              : null;
    }
  }

  static double limitOf(Constraint.Compare test, Fact fact, Match match) {
    return test.limit().value(test.otherSlot() == Constraint.NO_OTHER ? fact : match);
  }

  /** For a rule that compares nothing: the marks it found and the figures it missed. */
  private static List<String> presences(Firing firing) {
    List<String> presences = new ArrayList<>();
    for (Condition condition : firing.rule().conditions()) {
      Derivable reads = condition.reads();
      if (reads != null && reads.kind() == FactType.MARK && !condition.absent()) {
        presences.add(reads.name());
      } else if (reads != null
          && reads.kind() == FactType.FIGURE
          && condition.absent()
          && condition.constraints().stream().noneMatch(Constraint.Compare.class::isInstance)) {
        presences.add("no " + firing.subject().run.network.pack.figure(reads.name()).label());
      }
    }
    return presences;
  }

  private static List<Step.Input> inputs(Firing firing) {
    List<Step.Input> inputs = new ArrayList<>();
    Formula formula = firing.action().formula();
    for (Formula.Variable variable :
        formula == null ? List.<Formula.Variable>of() : formula.variables()) {
      addInput(firing.at(variable.slot()), variable.field(), inputs);
    }
    for (Constraint constraint : firing.rule().conditions().get(0).constraints()) {
      if (constraint instanceof Constraint.Compare) {
        addInput(firing.at(0), constraint.field(), inputs);
      }
    }
    for (Formula.Constant number : firing.cells()) {
      Formula.GridCell cell = Objects.requireNonNull(number.cell());
      inputs.add(new Step.Input("cell", cell.name() + ": " + number.text(), cell.origin()));
    }
    return inputs;
  }

  private static void addInput(Fact fact, FactField field, List<Step.Input> inputs) {
    Step.Input input = fact instanceof ChannelFact channel ? channel.input(field) : null;
    if (input != null && inputs.stream().noneMatch(known -> known.key().equals(input.key()))) {
      inputs.add(input);
    }
  }
}
