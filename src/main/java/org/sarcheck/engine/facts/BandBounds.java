package org.sarcheck.engine.facts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.rulebook.model.Action;
import org.sarcheck.rulebook.model.Condition;
import org.sarcheck.rulebook.model.Constraint;
import org.sarcheck.rulebook.model.FactField;
import org.sarcheck.rulebook.model.FactType;
import org.sarcheck.rulebook.model.Formula;
import org.sarcheck.rulebook.model.Match;
import org.sarcheck.rulebook.model.Operator;
import org.sarcheck.rulebook.model.Pack;
import org.sarcheck.rulebook.model.Rule;

/** The frequencies inside a band at which a pack's conditions and tables change their answer. */
final class BandBounds {
  private static final int HALVINGS = 64;

  /** Two amounts that a rule compares, of which one at least follows the frequency. */
  private record Crossing(Rule rule, Formula one, Formula other) {}

  private final SortedSet<Double> fixed = new TreeSet<>();
  private final List<Crossing> crossings = new ArrayList<>();
  private final Set<String> following = new HashSet<>(Set.of(FactField.FREQUENCY_MHZ.word()));

  BandBounds(Pack pack) {
    for (Rule rule : pack.firingOrder()) {
      for (Condition condition : rule.isAudit() ? List.<Condition>of() : rule.conditions()) {
        for (Constraint constraint : condition.constraints()) {
          if (constraint instanceof Constraint.Compare test) {
            add(rule, new Formula.Variable(0, test.field(), test.figure()), test.limit());
          }
        }
      }
      for (Action action : rule.actions()) {
        if (action instanceof Action.Derive derive) {
          addKnots(rule, derive.formula());
          if (derive.product().subject() == FactType.CHANNEL && follows(derive.formula())) {
            following.add(derive.figure().name());
          }
        }
      }
    }
  }

  private void addKnots(Rule rule, Formula formula) {
    if (formula instanceof Formula.Operation operation) {
      List<Formula> parts = operation.arguments();
      for (int i = 0; i < parts.size(); i++) {
        addKnots(rule, parts.get(i));
        if (operation.operator() == Operator.INTERPOLATE && i % 2 == 1) {
          add(rule, parts.get(0), parts.get(i));
        }
      }
      if (operation.operator() == Operator.ABS) {
        add(rule, parts.get(0), new Formula.Constant(0, "0", null));
      }
      // A grid holds the frequency within its first and last headings.
      if ((operation.operator() == Operator.MIN || operation.operator() == Operator.MAX)
          && !bothAreFigures(parts.get(0), parts.get(1))) {
        add(rule, parts.get(0), parts.get(1));
      }
    }
  }

  private void add(Rule rule, Formula one, Formula other) {
    if (one instanceof Formula.Variable variable
        && variable.field() == FactField.FREQUENCY_MHZ
        && other instanceof Formula.Constant bound) {
      fixed.add(bound.number());
    } else if ((follows(one) || follows(other)) && !bothAreFigures(one, other)) {
      crossings.add(new Crossing(rule, one, other));
    }
  }

  /** A value against its limit is no bound: where they meet, the band has a worse point beyond. */
  private static boolean bothAreFigures(Formula one, Formula other) {
    return Stream.of(one, other)
        .allMatch(
            side ->
                side.variables().stream()
                    .anyMatch(
                        read ->
                            read.field() == FactField.VALUE
                                && !read.figure().unit().endsWith("Hz")));
  }

  private boolean follows(Formula formula) {
    return formula.variables().stream().anyMatch(read -> following.contains(read.figure().name()));
  }

  void addFixed(PlacedChannel channel) {
    if (channel.isBand()) {
      fixed.forEach(mhz -> channel.judgeAt(mhz, true));
    }
  }

  /**
   * Adds the bounds that lie between judged points. Returns a rule that gave a new one, if any did.
   */
  @Nullable Rule addCrossings(List<ChannelFact> points) {
    Rule adding = null;
    for (Crossing crossing : crossings) {
      for (int i = 1; i < points.size(); i++) {
        ChannelFact low = points.get(i - 1);
        ChannelFact high = points.get(i);
        for (ChannelFact known :
            low.placed.equals(high.placed) ? List.of(low, high) : List.<ChannelFact>of()) {
          double mhz = between(crossing, known, low.point.mhz(), high.point.mhz());
          adding = !Double.isNaN(mhz) && low.placed.judgeAt(mhz, true) ? crossing.rule() : adding;
        }
      }
    }
    return adding;
  }

  /** NaN where the two amounts keep their order. */
  private static double between(Crossing crossing, ChannelFact known, double from, double to) {
    DoubleUnaryOperator side =
        mhz -> {
          Match moved = new MovedPoint(known, mhz);
          double one = crossing.one().value(moved);
          double other = crossing.other().value(moved);
          return Math.signum(one - other);
        };
    double first = side.applyAsDouble(from);
    double last = side.applyAsDouble(to);
    if (first == last || Double.isNaN(first + last)) {
      return Double.NaN;
    }
    double low = from;
    double high = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = Math.sqrt(low * high);
      if (side.applyAsDouble(middle) == first) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
