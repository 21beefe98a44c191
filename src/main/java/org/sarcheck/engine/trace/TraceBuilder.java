package org.sarcheck.engine.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.decision.Step;
import org.sarcheck.engine.facts.Derived;
import org.sarcheck.engine.facts.Firing;
import org.sarcheck.engine.facts.Subject;
import org.sarcheck.rulebook.model.Action;

/** Follows a fact back through the firings that it rests on, and lists them causes first. */
final class TraceBuilder {
  private final Set<Derived> seen = new HashSet<>();
  private final List<Derived> facts = new ArrayList<>();

  private TraceBuilder() {}

  /** The steps behind a subject's verdict; with no verdict, the steps behind all that it has. */
  static List<Step> behindVerdict(Subject subject) {
    return ofVerdict(subject).steps(0);
  }

  /** The steps behind a subject's reported figures that its verdict does not need. */
  static List<Step> besideVerdict(Subject subject) {
    TraceBuilder trace = ofVerdict(subject);
    int needed = trace.facts.size();
    for (Derived fact : subject.derived) {
      if (fact != null
          && fact.firing.action() instanceof Action.Derive derive
          && derive.figure().reported()) {
        trace.follow(fact);
      }
    }
    return trace.steps(needed);
  }

  static List<RuleInfo> unconfirmedBehind(Subject subject) {
    return ofVerdict(subject).facts.stream()
        .flatMap(fact -> fact.firings().stream())
        .map(firing -> firing.info())
        .filter(rule -> rule.unconfirmed() != null)
        .distinct()
        .toList();
  }

  private static TraceBuilder ofVerdict(Subject subject) {
    TraceBuilder trace = new TraceBuilder();
    Derived verdict = subject.verdict();
    if (verdict != null) {
      trace.follow(verdict);
    } else {
      Arrays.stream(subject.derived).filter(Objects::nonNull).forEach(trace::follow);
    }
    return trace;
  }

  private void follow(Derived fact) {
    if (seen.add(fact)) {
      for (Firing firing : fact.firings()) {
        firing.grounds().forEach(this::follow);
      }
      facts.add(fact);
    }
  }

  /** A total is one step, and one more for each addend that another rule gave. */
  private List<Step> steps(int from) {
    List<Step> steps = new ArrayList<>();
    for (Derived fact : facts.subList(from, facts.size())) {
      for (Firing addend : fact.addends) {
        if (addend.rule().index() != fact.firing.rule().index()) {
          steps.add(StepWording.of(fact, addend));
        }
      }
      steps.add(StepWording.of(fact, fact.firing));
    }
    return steps;
  }
}
