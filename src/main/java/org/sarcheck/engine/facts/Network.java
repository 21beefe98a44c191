package org.sarcheck.engine.facts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sarcheck.rulebook.model.Action;
import org.sarcheck.rulebook.model.Condition;
import org.sarcheck.rulebook.model.Derivable;
import org.sarcheck.rulebook.model.FactType;
import org.sarcheck.rulebook.model.Pack;
import org.sarcheck.rulebook.model.Rule;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A pack, ready to fire, in two stages. The rules about one channel alone come first and fire over
 * a few channels at a time, which keeps a large device's time linear and its memory small.
 */
public final class Network {
  private static final Logger LOG = LoggerFactory.getLogger(Network.class);

  /**
   * Where an action's product goes. Drools hears of it only in a stage whose rules ask for it.
   *
   * @param number its place in a subject's array
   * @param barrier for highest, lowest and total, the queue in which it waits for all its offers
   */
  public record Target(
      Derivable product, int number, boolean readByChannel, boolean readByDevice, int barrier) {}

  public final Pack pack;
  final BandBounds bandBounds;
  final Stage channelStage;
  final Stage deviceStage;

  /** Whether the second stage needs the channels even of a device without groups. */
  final boolean deviceStageStartsFromChannels;

  private final Map<Derivable, Target> targets = new HashMap<>();
  private final Map<FactType, Integer> productCounts = new EnumMap<>(FactType.class);
  private final Map<Derivable, List<Rule>> producers = new HashMap<>();
  private int barriers;

  public Network(Pack pack, boolean audit, Stage.Builder stages) {
    this.pack = pack;
    List<Rule> ofOneChannel = new ArrayList<>();
    List<Rule> ofDevice = new ArrayList<>();
    Set<Derivable> late = new HashSet<>();
    for (Rule rule : pack.firingOrder()) {
      if (audit || !rule.isAudit()) {
        boolean alone = concernsOneChannel(rule, late);
        (alone ? ofOneChannel : ofDevice).add(rule);
        for (Action action : rule.actions()) {
          if (!alone) {
            late.add(action.product());
          }
        }
      }
    }
    Set<Derivable> readByChannel = readBy(ofOneChannel);
    Set<Derivable> readByDevice = readBy(ofDevice);
    Map<Derivable, Action> products = new LinkedHashMap<>();
    for (List<Rule> rules : List.of(ofOneChannel, ofDevice)) {
      for (Rule rule : rules) {
        noteProducts(rule, products);
      }
    }
    List<String> figures = List.copyOf(pack.guidance().figures().keySet());
    List<Derivable> inOrder = new ArrayList<>(products.keySet());
    inOrder.sort(Comparator.comparingInt(product -> figures.indexOf(product.name())));
    for (Derivable product : inOrder) {
      boolean waits = waits(products.get(product));
      int number = productCount(product.subject());
      productCounts.put(product.subject(), number + 1);
      targets.put(
          product,
          new Target(
              product,
              number,
              readByChannel.contains(product),
              readByDevice.contains(product),
              waits ? barriers++ : -1));
    }
    bandBounds = new BandBounds(pack);
    channelStage = stages.build(ofOneChannel, targets, producers);
    deviceStage = stages.build(ofDevice, targets, producers);
    deviceStageStartsFromChannels =
        ofDevice.stream().anyMatch(rule -> rule.conditions().get(0).type() == FactType.CHANNEL);
    LOG.debug("Built {}", pack.guidance().id());
  }

  private static boolean waits(@Nullable Action action) {
    return action instanceof Action.Derive derive && derive.combine() != Action.Combine.SINGLE;
  }

  private static boolean concernsOneChannel(Rule rule, Set<Derivable> late) {
    List<Condition> conditions = rule.conditions();
    boolean alone = conditions.get(0).type() == FactType.CHANNEL;
    for (Condition condition : conditions.subList(1, conditions.size())) {
      alone &= condition.reads() != null && !late.contains(condition.reads());
    }
    return alone;
  }

  private static Set<Derivable> readBy(List<Rule> rules) {
    Set<Derivable> read = new HashSet<>();
    for (Rule rule : rules) {
      for (Condition condition : rule.conditions()) {
        read.add(condition.reads());
      }
    }
    return read;
  }

  private void noteProducts(Rule rule, Map<Derivable, Action> products) {
    for (Action action : rule.actions()) {
      Derivable product = action.product();
      if (product != null) {
        products.merge(product, action, (first, next) -> waits(first) ? first : next);
        producers.computeIfAbsent(product, any -> new ArrayList<>()).add(rule);
      }
    }
  }

  int productCount(FactType subject) {
    return productCounts.getOrDefault(subject, 0);
  }

  int barrierCount() {
    return barriers;
  }

  /** -1 for a product that no rule gives. */
  int numberOf(Derivable product) {
    Target target = targets.get(product);
    return target == null ? -1 : target.number();
  }

  /** In firing order. */
  public List<Rule> producersOf(Derivable product) {
    return producers.getOrDefault(product, List.of());
  }
}
