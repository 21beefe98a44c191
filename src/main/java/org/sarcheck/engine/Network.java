package org.sarcheck.engine;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.drools.model.DSL;
import org.drools.model.PatternDSL;
import org.drools.model.RuleItemBuilder;
import org.drools.model.Variable;
import org.drools.model.consequences.ConsequenceImpl;
import org.drools.model.functions.BlockN;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.KieBaseBuilder;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionsPool;
import org.sarcheck.rulebook.Action;
import org.sarcheck.rulebook.Condition;
import org.sarcheck.rulebook.Fact;
import org.sarcheck.rulebook.FactType;
import org.sarcheck.rulebook.Pack;
import org.sarcheck.rulebook.Product;
import org.sarcheck.rulebook.Rule;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A pack as a Drools knowledge base. It is built as an executable model straight from the checked
 * rules, so no rule text ever becomes Java.
 */
final class Network {
  private static final Logger LOG = LoggerFactory.getLogger(Network.class);

  /**
   * Where an action's product goes.
   *
   * @param number its place in a subject's array
   * @param read whether any rule asks for it; if none does, Drools need not hear of it
   * @param barrier for highest, lowest and total, the queue in which it waits for all its offers
   */
  record Target(Product product, int number, boolean read, int barrier) {}

  final Pack pack;
  private final Map<Product, Target> targets = new HashMap<>();
  private final Map<FactType, Integer> productCounts = new EnumMap<>(FactType.class);
  private final Map<Product, List<Rule>> producers = new HashMap<>();
  private final ModelImpl model = new ModelImpl("sarcheck");
  private final KieSessionsPool sessions;
  private int barriers;

  Network(Pack pack, boolean audit) {
    this.pack = pack;
    List<Rule> rules =
        pack.firingOrder().stream().filter(rule -> audit || !rule.isAudit()).toList();
    number(rules);
    for (Rule rule : rules) {
      add(rule);
      for (Action action : rule.actions()) {
        if (action instanceof Action.Derive derive && derive.combine() != Action.Combine.SINGLE) {
          List<Rule> offering = producersOf(derive.product());
          if (offering.get(offering.size() - 1).index() == rule.index()) {
            addBarrier(Objects.requireNonNull(targets.get(derive.product())));
          }
        }
      }
    }
    sessions = KieBaseBuilder.createKieBaseFromModel(model).newKieSessionsPool(1);
    LOG.debug("Built {} with {} rules", pack.guidance().id(), rules.size());
  }

  private void number(List<Rule> rules) {
    Set<Product> read = new HashSet<>();
    for (Rule rule : rules) {
      for (Condition condition : rule.conditions()) {
        read.add(condition.reads());
      }
    }
    for (Rule rule : rules) {
      for (Action action : rule.actions()) {
        Product product = action.product();
        if (product != null && !targets.containsKey(product)) {
          boolean waits =
              action instanceof Action.Derive derive && derive.combine() != Action.Combine.SINGLE;
          int number = productCount(product.subject());
          productCounts.put(product.subject(), number + 1);
          targets.put(
              product,
              new Target(product, number, read.contains(product), waits ? barriers++ : -1));
          producers.put(product, new ArrayList<>());
        }
        if (product != null) {
          producersOf(product).add(rule);
        }
      }
    }
  }

  private void add(Rule rule) {
    List<Variable<Fact>> variables = new ArrayList<>();
    List<RuleItemBuilder<?>> items = new ArrayList<>();
    for (Condition condition : rule.conditions()) {
      Variable<Fact> variable =
          Patterns.variable(
              condition.type(),
              condition.absent() ? "absent" + items.size() : "slot" + variables.size());
      PatternDSL.PatternDef<Fact> pattern = Patterns.of(rule, condition, variable, variables);
      if (condition.absent()) {
        items.add(DSL.not(pattern));
      } else {
        items.add(pattern);
        variables.add(variable);
      }
    }
    List<@Nullable Target> actionTargets = new ArrayList<>();
    rule.actions().forEach(action -> actionTargets.add(targets.get(action.product())));
    add(items, variables, facts -> ((Subject) facts[0]).run.fire(rule, actionTargets, facts));
  }

  /** Fires after the last rule that can offer a value, and before any that reads the result. */
  private void addBarrier(Target target) {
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

  KieSession openSession() {
    return sessions.newKieSession();
  }

  int productCount(FactType subject) {
    return productCounts.getOrDefault(subject, 0);
  }

  int barrierCount() {
    return barriers;
  }

  /** -1 for a product that no rule gives. */
  int numberOf(Product product) {
    Target target = targets.get(product);
    return target == null ? -1 : target.number();
  }

  /** In firing order. */
  List<Rule> producersOf(Product product) {
    return producers.getOrDefault(product, List.of());
  }
}
