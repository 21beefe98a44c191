package org.sarcheck.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drools.model.DSL;
import org.drools.model.PatternDSL;
import org.drools.model.RuleItemBuilder;
import org.drools.model.Variable;
import org.drools.model.consequences.ConsequenceImpl;
import org.drools.model.functions.BlockN;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.KieBaseBuilder;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionsPool;
import org.sarcheck.rulebook.Condition;
import org.sarcheck.rulebook.Fact;
import org.sarcheck.rulebook.FactType;
import org.sarcheck.rulebook.Product;
import org.sarcheck.rulebook.Rule;

/**
 * Rules as a Drools knowledge base, with their order as salience. It is built as an executable
 * model straight from the checked rules, so no rule text ever becomes Java.
 */
final class Stage {
  /**
   * A session keeps the tables that it grew, and clearing large ones would slow every later use.
   */
  private static final int MOST_FACTS_IN_POOLED_SESSION = 2000;

  private final ModelImpl model = new ModelImpl("sarcheck");
  private final KieBase knowledge;
  private final KieSessionsPool sessions;

  Stage(
      List<Rule> rules, Map<Product, Network.Target> targets, Map<Product, List<Rule>> producers) {
    for (Rule rule : rules) {
      List<Network.@Nullable Target> actionTargets = new ArrayList<>();
      rule.actions().forEach(action -> actionTargets.add(targets.get(action.product())));
      add(rule, actionTargets);
      for (Network.Target target : actionTargets) {
        if (target != null && target.barrier() >= 0) {
          List<Rule> offering = Objects.requireNonNull(producers.get(target.product()));
          if (offering.get(offering.size() - 1).index() == rule.index()) {
            addBarrier(target);
          }
        }
      }
    }
    knowledge = KieBaseBuilder.createKieBaseFromModel(model);
    sessions = knowledge.newKieSessionsPool(1);
  }

  private void add(Rule rule, List<Network.@Nullable Target> targets) {
    List<Variable<Fact>> variables = new ArrayList<>();
    List<RuleItemBuilder<?>> items = new ArrayList<>();
    for (Condition condition : rule.conditions()) {
      String name = condition.absent() ? "absent" + items.size() : "slot" + variables.size();
      Variable<Fact> variable = Patterns.variable(condition.type(), name);
      PatternDSL.PatternDef<Fact> pattern = Patterns.of(rule, condition, variable, variables);
      if (condition.absent()) {
        items.add(DSL.not(pattern));
      } else {
        items.add(pattern);
        variables.add(variable);
      }
    }
    add(items, variables, facts -> ((Subject) facts[0]).run.fire(rule, targets, facts));
  }

  /** Fires after the last rule that can offer a value, and before any that reads the result. */
  private void addBarrier(Network.Target target) {
    Variable<Fact> device = Patterns.variable(FactType.DEVICE, "slot0");
    add(
        new ArrayList<>(List.of(PatternDSL.pattern(device))),
        List.of(device),
        facts -> ((Subject) facts[0]).run.release(target));
  }

  private void add(List<RuleItemBuilder<?>> items, List<Variable<Fact>> variables, BlockN then) {
    int position = model.getRules().size();
    ConsequenceImpl consequence =
        new ConsequenceImpl(then, variables.toArray(new Variable<?>[0]), false, false, "java");
    items.add(() -> consequence);
    model.addRule(
        PatternDSL.rule("sarcheck", "rule" + position)
            .attribute(org.drools.model.Rule.Attribute.SALIENCE, -position)
            .build(items.toArray(new RuleItemBuilder<?>[0])));
  }

  KieSession openSession(int facts) {
    return facts > MOST_FACTS_IN_POOLED_SESSION
        ? knowledge.newKieSession()
        : sessions.newKieSession();
  }
}
