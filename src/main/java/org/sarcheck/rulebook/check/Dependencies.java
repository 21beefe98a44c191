package org.sarcheck.rulebook.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sarcheck.problem.Nearest;
import org.sarcheck.rulebook.model.Action;
import org.sarcheck.rulebook.model.Condition;
import org.sarcheck.rulebook.model.Derivable;
import org.sarcheck.rulebook.model.FactType;
import org.sarcheck.rulebook.model.Rule;

/**
 * Checks how a pack's rules feed one another, and orders them so that each fires after all that
 * derive what it reads. That is why {@code not} is safe, and no result depends on file order.
 */
final class Dependencies {
  private final List<Rule> rules;
  private final String packId;
  private final Set<String> optional;
  private final Problems problems;
  private final Map<Derivable, List<Rule>> producers = new LinkedHashMap<>();
  private final List<Rule> order = new ArrayList<>();
  private final List<Rule> path = new ArrayList<>();
  private final BitSet visited = new BitSet();
  private final BitSet onPath = new BitSet();

  Dependencies(List<Rule> rules, String packId, Set<String> optional, Problems problems) {
    this.optional = optional;
    this.rules = rules;
    this.packId = packId;
    this.problems = problems;
  }

  List<Rule> firingOrder() {
    for (Rule rule : rules) {
      for (Action action : rule.actions()) {
        Derivable product = action.product();
        if (product == null) {
          continue;
        }
        List<Rule> others = producers.computeIfAbsent(product, any -> new ArrayList<>());
        others.add(rule);
        if (action instanceof Action.Derive derive) {
          others.stream()
              .filter(other -> clash(rule, derive, other))
              .findFirst()
              .ifPresent(
                  other ->
                      problems.add(
                          rule,
                          rule.info().line(),
                          "This rule and "
                              + other.cite()
                              + " give "
                              + product.describe()
                              + " with different helpers. Use the same one of derive, highest, lowest and total in both."));
        }
      }
    }
    rules.forEach(this::visit);
    return List.copyOf(order);
  }

  /** A derive may stand beside a table, for a case that none of its rows covers. */
  private static boolean clash(Rule rule, Action.Derive derive, Rule other) {
    for (Action action : other.actions()) {
      if (action instanceof Action.Derive rival
          && rival.product().equals(derive.product())
          && rival.combine() != derive.combine()
          && !besideTable(derive, other, rival)
          && !besideTable(rival, rule, derive)) {
        return true;
      }
    }
    return false;
  }

  private static boolean besideTable(Action.Derive single, Rule row, Action.Derive ofRow) {
    return single.combine() == Action.Combine.SINGLE
        && row.backing().row()
        && ofRow.combine() != Action.Combine.TOTAL;
  }

  private void visit(Rule rule) {
    if (onPath.get(rule.index())) {
      refuseCircle(rule);
    }
    if (visited.get(rule.index())) {
      return;
    }
    visited.set(rule.index());
    onPath.set(rule.index());
    path.add(rule);
    for (Condition condition : rule.conditions()) {
      Derivable reads = condition.reads();
      if (reads != null) {
        List<Rule> feeders = producers.get(reads);
        if (feeders != null) {
          feeders.forEach(this::visit);
        } else if (reads.kind() != FactType.FIGURE || !optional.contains(reads.name())) {
          problems.add(rule, condition.line(), neverDerived(reads));
        }
      }
    }
    path.remove(path.size() - 1);
    onPath.clear(rule.index());
    order.add(rule);
  }

  private void refuseCircle(Rule start) {
    List<Rule> circle = path.subList(path.indexOf(start), path.size());
    String advice =
        " A rule cannot need its own result. Give the result a new name, or delete the condition that asks for it.";
    problems.add(
        start,
        start.info().line(),
        circle.size() == 1
            ? "Rule \""
                + start.info().name()
                + "\" feeds itself, and could go on for ever."
                + advice
            : "These rules feed one another in a circle: "
                + circle.stream().map(Rule::cite).collect(Collectors.joining(", "))
                + "."
                + advice);
  }

  private String neverDerived(Derivable wanted) {
    String start =
        "No rule of "
            + packId
            + " gives a "
            + wanted.subject().noun()
            + " "
            + wanted.describe()
            + ". ";
    List<Derivable> alike =
        producers.keySet().stream().filter(product -> product.kind() == wanted.kind()).toList();
    for (Derivable other : alike) {
      if (other.name().equals(wanted.name())) {
        return start
            + "It belongs to a "
            + other.subject().noun()
            + ": change what follows  of ==.";
      }
    }
    return start
        + Nearest.to(wanted.name(), alike.stream().map(Derivable::name).toList())
            .map(name -> "Did you mean \"" + name + "\"? If not, add")
            .orElse("Add")
        + " a rule that gives it, or list the file that has one under \"includes:\" in pack.yaml.";
  }
}
