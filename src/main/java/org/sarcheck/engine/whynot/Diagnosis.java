package org.sarcheck.engine.whynot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sarcheck.engine.facts.ChannelFact;
import org.sarcheck.engine.facts.Derived;
import org.sarcheck.engine.facts.Firing;
import org.sarcheck.engine.facts.MemberFact;
import org.sarcheck.engine.facts.PairFact;
import org.sarcheck.engine.facts.Run;
import org.sarcheck.engine.facts.Subject;
import org.sarcheck.rulebook.model.Condition;
import org.sarcheck.rulebook.model.Constraint;
import org.sarcheck.rulebook.model.Derivable;
import org.sarcheck.rulebook.model.Fact;
import org.sarcheck.rulebook.model.FactField;
import org.sarcheck.rulebook.model.FactType;
import org.sarcheck.rulebook.model.Rule;

/**
 * Tries a rule's conditions, one by one, on the facts that a run ended with. It decides nothing.
 */
public final class Diagnosis {
  private static final int MOST_NAMED = 3;

  private final Run run;
  private final Map<Subject, Map<Derivable, Optional<Obstacle>>> causes = new HashMap<>();

  public Diagnosis(Run run) {
    this.run = run;
  }

  /**
   * The root causes that stopped the deciding rules that came nearest: often two, one on each side.
   */
  public List<Obstacle> nearestToVerdict(Subject subject) {
    Derivable verdict = new Derivable(subject.type(), FactType.VERDICT, "");
    Obstacle nearest = whyMissing(subject, verdict);
    Map<String, Obstacle> roots = new LinkedHashMap<>();
    for (Rule rule : run.network.producersOf(verdict)) {
      Obstacle obstacle = of(rule, subject);
      if (obstacle != null
          && nearest != null
          && obstacle.isAsNearAs(nearest)
          && roots.size() < MOST_NAMED) {
        roots.putIfAbsent(obstacle.root().place(), obstacle.root());
      }
    }
    return List.copyOf(roots.values());
  }

  /** Sentences to follow "no rule decides this channel"; empty if no rule comes near. */
  public String ofGap(Subject subject) {
    return nearestToVerdict(subject).stream()
        .map(root -> ". Rule " + root.byName() + " (" + root.place() + ")")
        .collect(Collectors.joining());
  }

  /** A sentence on why the first figure that a firing went without is missing; empty if none is. */
  public String ofMissingFigure(Firing firing) {
    for (Condition condition : firing.rule().conditions()) {
      Derivable reads = condition.reads();
      if (condition.absent() && reads != null && reads.kind() == FactType.FIGURE) {
        Subject subject = (Subject) condition.join().to().in(firing);
        Obstacle cause = subject.find(reads) == null ? whyMissing(subject, reads) : null;
        if (cause != null) {
          return ". Rule " + cause.root().byName();
        }
      }
    }
    return "";
  }

  private @Nullable Obstacle whyMissing(Subject subject, Derivable product) {
    Map<Derivable, Optional<Obstacle>> known =
        causes.computeIfAbsent(subject, any -> new HashMap<>());
    if (!known.containsKey(product)) {
      Obstacle nearest = null;
      for (Rule rule : run.network.producersOf(product)) {
        Obstacle obstacle = of(rule, subject);
        nearest = obstacle != null && obstacle.isNearerThan(nearest) ? obstacle : nearest;
      }
      known.put(product, Optional.ofNullable(nearest));
    }
    return Objects.requireNonNull(known.get(product)).orElse(null);
  }

  /** Null if the rule fires for this subject, or for a member or pair of this group. */
  public @Nullable Obstacle of(Rule rule, Subject subject) {
    FactType first = rule.conditions().get(0).type();
    List<Subject> starts =
        first == subject.type()
            ? List.of(subject)
            : run.subjects.stream()
                .filter(other -> other.type() == first && belongsTo(other, subject))
                .toList();
    return nearestOf(rule, 0, starts, new ArrayList<>());
  }

  private static boolean belongsTo(Subject part, Subject whole) {
    if (part instanceof ChannelFact channel) {
      return whole instanceof MemberFact member && member.source.equals(channel.placed.source);
    }
    return (part instanceof MemberFact || part instanceof PairFact)
        && part.value(FactField.GROUP).equals(whole);
  }

  /** Tries each candidate for one condition, with all later conditions, and keeps the nearest. */
  private @Nullable Obstacle nearestOf(
      Rule rule, int index, List<Subject> candidates, List<@Nullable Fact> match) {
    Condition condition = rule.conditions().get(index);
    Obstacle nearest = null;
    for (Subject candidate : candidates) {
      Obstacle obstacle =
          andRest(
              UnmetCondition.firstUnmet(rule, condition, candidate, match),
              rule,
              index,
              candidate,
              match);
      if (obstacle == null) {
        return null;
      }
      nearest = obstacle.isNearerThan(nearest) ? obstacle : nearest;
    }
    return nearest != null ? nearest : UnmetCondition.noSubject(rule, condition);
  }

  private @Nullable Obstacle andRest(
      @Nullable Obstacle here,
      Rule rule,
      int index,
      @Nullable Fact fact,
      List<@Nullable Fact> match) {
    List<@Nullable Fact> longer = new ArrayList<>(match);
    if (!rule.conditions().get(index).absent()) {
      longer.add(fact);
    }
    Obstacle later = index + 1 == rule.conditions().size() ? null : from(rule, index + 1, longer);
    if (here == null || later == null) {
      return here == null ? later : here;
    }
    return here.withMore(later.count());
  }

  private @Nullable Obstacle from(Rule rule, int index, List<@Nullable Fact> match) {
    Condition condition = rule.conditions().get(index);
    Constraint.Join join = condition.join();
    Fact anchor = Objects.requireNonNull(match.get(join.otherSlot()));
    Derivable reads = condition.reads();
    if (reads == null) {
      return nearestOf(
          rule,
          index,
          run.subjects.stream()
              .filter(other -> other.type() == condition.type() && join.holds(other, anchor))
              .toList(),
          match);
    }
    Subject owner = (Subject) join.to().in(anchor);
    Derived fact = owner.find(reads);
    Obstacle unmet = fact == null ? null : UnmetCondition.firstUnmet(rule, condition, fact, match);
    Obstacle here;
    if (condition.absent()) {
      here = fact != null && unmet == null ? UnmetCondition.inTheWay(rule, condition, fact) : null;
    } else {
      here =
          fact == null
              ? UnmetCondition.missing(rule, condition, owner, reads, whyMissing(owner, reads))
              : unmet;
    }
    return andRest(here, rule, index, fact, match);
  }
}
