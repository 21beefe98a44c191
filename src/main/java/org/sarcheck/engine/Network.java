package org.sarcheck.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sarcheck.rulebook.Action;
import org.sarcheck.rulebook.Condition;
import org.sarcheck.rulebook.FactType;
import org.sarcheck.rulebook.Pack;
import org.sarcheck.rulebook.Product;
import org.sarcheck.rulebook.Rule;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A pack, ready to fire, in two stages. The rules about one channel alone come first and fire over
 * a few channels at a time, which keeps a large device's time linear and its memory small.
 */
final class Network {
  private static final Logger LOG = LoggerFactory.getLogger(Network.class);

  /**
   * Where an action's product goes. Drools hears of it only in a stage whose rules ask for it.
   *
   * @param number its place in a subject's array
   * @param barrier for highest, lowest and total, the queue in which it waits for all its offers
   */
  record Target(
      Product product, int number, boolean readByChannel, boolean readByDevice, int barrier) {}

  final Pack pack;
  final Stage channelStage;
  final Stage deviceStage;

  /** Whether the second stage needs the channels even of a device without groups. */
  final boolean deviceStageStartsFromChannels;

  private final Map<Product, Target> targets = new HashMap<>();
  private final Map<FactType, Integer> productCounts = new EnumMap<>(FactType.class);
  private final Map<Product, List<Rule>> producers = new HashMap<>();
  private int barriers;

  Network(Pack pack, boolean audit) {
    this.pack = pack;
    List<Rule> ofOneChannel = new ArrayList<>();
    List<Rule> ofDevice = new ArrayList<>();
    Set<Product> late = new HashSet<>();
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
    Set<Product> readByChannel = readBy(ofOneChannel);
    Set<Product> readByDevice = readBy(ofDevice);
    Map<Product, Action> products = new LinkedHashMap<>();
    for (List<Rule> rules : List.of(ofOneChannel, ofDevice)) {
      for (Rule rule : rules) {
        noteProducts(rule, products);
      }
    }
    List<String> figures = List.copyOf(pack.guidance().figures().keySet());
    List<Product> inOrder = new ArrayList<>(products.keySet());
    inOrder.sort(Comparator.comparingInt(product -> figures.indexOf(product.name())));
    for (Product product : inOrder) {
      boolean waits =
          products.get(product) instanceof Action.Derive derive
              && derive.combine() != Action.Combine.SINGLE;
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
    channelStage = new Stage(ofOneChannel, targets, producers);
    deviceStage = new Stage(ofDevice, targets, producers);
    deviceStageStartsFromChannels =
        ofDevice.stream().anyMatch(rule -> rule.conditions().get(0).type() == FactType.CHANNEL);
    LOG.debug("Built {}", pack.guidance().id());
  }

  private static boolean concernsOneChannel(Rule rule, Set<Product> late) {
    List<Condition> conditions = rule.conditions();
    boolean alone = conditions.get(0).type() == FactType.CHANNEL;
    for (Condition condition : conditions.subList(1, conditions.size())) {
      alone &= condition.reads() != null && !late.contains(condition.reads());
    }
    return alone;
  }

  private static Set<Product> readBy(List<Rule> rules) {
    Set<Product> read = new HashSet<>();
    for (Rule rule : rules) {
      for (Condition condition : rule.conditions()) {
        read.add(condition.reads());
      }
    }
    return read;
  }

  private void noteProducts(Rule rule, Map<Product, Action> products) {
    for (Action action : rule.actions()) {
      Product product = action.product();
      if (product != null) {
        products.putIfAbsent(product, action);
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
  int numberOf(Product product) {
    Target target = targets.get(product);
    return target == null ? -1 : target.number();
  }

  /** In firing order. */
  List<Rule> producersOf(Product product) {
    return producers.getOrDefault(product, List.of());
  }
}
