package org.sarcheck.engine.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sarcheck.claim.FilingFault;
import org.sarcheck.decision.Finding;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.device.Assumption;
import org.sarcheck.device.DocumentPlace;
import org.sarcheck.engine.facts.ChannelFact;
import org.sarcheck.engine.facts.Derived;
import org.sarcheck.engine.facts.Firing;
import org.sarcheck.engine.facts.GroupFact;
import org.sarcheck.engine.facts.MemberFact;
import org.sarcheck.engine.facts.PairFact;
import org.sarcheck.engine.facts.Run;
import org.sarcheck.engine.facts.Subject;
import org.sarcheck.engine.facts.Worked;
import org.sarcheck.rulebook.model.Action;

/** Gathers a run's findings in input order. One that holds at every position is given once. */
final class Findings {

  private final Run run;
  private final List<Finding> findings = new ArrayList<>();

  private Findings(Run run) {
    this.run = run;
  }

  static List<Finding> of(Run run, List<SubjectVerdict> channels, List<SubjectVerdict> groups) {
    Findings all = new Findings(run);
    for (Assumption assumption : run.device.assumptions()) {
      all.findings.add(
          new Finding(
              assumption.code(),
              Finding.Level.WARNING,
              null,
              null,
              null,
              assumption.message(),
              null,
              Map.of()));
    }
    all.findings.addAll(reported(run.deviceFact, null, null, ""));
    all.addAcrossPositions(channels);
    all.addAcrossPositions(groups);
    all.addOfMembersAndPairs();
    return all.findings;
  }

  private void addAcrossPositions(List<SubjectVerdict> outcomes) {
    int positions = run.layout.positionCount();
    for (int first = 0; first < outcomes.size(); first += positions) {
      if (positions == 1) {
        findings.addAll(of(outcomes.get(first)));
        continue;
      }
      Map<Finding, List<String>> places = new LinkedHashMap<>();
      for (SubjectVerdict outcome : outcomes.subList(first, first + positions)) {
        String position =
            outcome.subject instanceof ChannelFact channel
                ? channel.placed.placement.position()
                : ((GroupFact) outcome.subject).position;
        of(outcome).stream()
            .distinct()
            .forEach(
                finding -> places.computeIfAbsent(finding, any -> new ArrayList<>()).add(position));
      }
      places.forEach(
          (finding, at) -> {
            if (at.size() == positions) {
              findings.add(finding);
            } else {
              at.forEach(
                  position ->
                      findings.add(
                          new Finding(
                              finding.code(),
                              finding.level(),
                              finding.transmitter(),
                              finding.channel(),
                              position,
                              finding.message(),
                              finding.rule(),
                              finding.details())));
            }
          });
    }
  }

  /** A band's pass rests on all its points, so it has what any of them is the first to raise. */
  private static List<Finding> of(SubjectVerdict outcome) {
    List<Finding> found = ofPoint(outcome);
    for (SubjectVerdict rival :
        outcome.verdict.passes() ? outcome.rivals : List.<SubjectVerdict>of()) {
      for (Finding other : ofPoint(rival)) {
        if (found.stream()
            .noneMatch(
                known ->
                    known.code().equals(other.code())
                        && Objects.equals(known.rule(), other.rule()))) {
          found.add(other);
        }
      }
    }
    return found;
  }

  private static List<Finding> ofPoint(SubjectVerdict outcome) {
    Subject subject = outcome.subject;
    String transmitter =
        subject instanceof ChannelFact fact ? fact.placed.source.transmitter.name() : null;
    String channel = subject instanceof ChannelFact fact ? fact.placed.channel.name() : null;
    String prefix =
        subject instanceof GroupFact group ? String.join(" + ", group.transmitters()) + ": " : "";
    List<Finding> found = reported(subject, transmitter, channel, prefix);
    Derived verdict = subject.verdict();
    if (outcome.verdict.passes() && verdict != null && verdict.restsOnUnconfirmed) {
      for (RuleInfo rule : TraceBuilder.unconfirmedBehind(subject)) {
        String message = prefix + subject.run.network.pack.warningOf(rule);
        found.add(
            new Finding(
                FilingFault.UNCONFIRMED,
                Finding.Level.WARNING,
                transmitter,
                channel,
                null,
                message,
                rule,
                details(subject)));
      }
    }
    return found;
  }

  /** Channels of different modes often share a name. */
  private static Map<String, Object> details(Subject subject) {
    if (!(subject instanceof ChannelFact fact)) {
      return Map.of();
    }
    String mode = fact.placed.channel.mode();
    DocumentPlace place = fact.placed.channel.origin().inDocument();
    Map<String, Object> named = mode == null ? Map.of() : Map.of("mode", mode);
    if (place == null) {
      return named;
    }
    Map<String, Object> details = place.details();
    details.putAll(named);
    return Collections.unmodifiableMap(details);
  }

  private void addOfMembersAndPairs() {
    List<Finding> found = new ArrayList<>();
    for (Subject subject : run.subjects) {
      if (subject instanceof MemberFact) {
        found.addAll(reported(subject, subject.name(), null, ""));
      } else if (subject instanceof PairFact) {
        found.addAll(reported(subject, null, null, subject.name() + ": "));
      }
    }
    findings.addAll(found.size() < 2 ? found : new LinkedHashSet<>(found));
  }

  private static List<Finding> reported(
      Subject subject, @Nullable String transmitter, @Nullable String channel, String prefix) {
    List<Finding> found = new ArrayList<>(0);
    for (Firing firing : subject.remarks(Action.Report.class)) {
      Action.Report report = (Action.Report) firing.action();
      found.add(
          new Finding(
              report.code(),
              report.level(),
              transmitter,
              channel,
              null,
              prefix + Worked.words(report.words(), firing),
              firing.rule().info(),
              details(subject)));
    }
    return found;
  }
}
