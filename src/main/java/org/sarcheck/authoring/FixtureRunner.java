package org.sarcheck.authoring;

import java.util.List;
import org.sarcheck.Sarcheck;
import org.sarcheck.audit.Auditor;
import org.sarcheck.decision.Assessment;
import org.sarcheck.device.Device;
import org.sarcheck.problem.RefusedException;

/** Judges fixtures, audits those with claims, and holds the results against what they expect. */
public final class FixtureRunner {
  private final Sarcheck rules;
  private final List<String> guidanceIds;

  /** Runs each fixture under the packs that it names. */
  public FixtureRunner(Sarcheck rules) {
    this(rules, List.of());
  }

  /** Runs each fixture under these packs instead, unless the list is empty. */
  public FixtureRunner(Sarcheck rules, List<String> guidanceIds) {
    this.rules = rules;
    this.guidanceIds = List.copyOf(guidanceIds);
  }

  public FixtureRun run(FixtureSet set) {
    List<FixtureResult> results = set.fixtures().stream().map(this::run).toList();
    return new FixtureRun(set, results, Coverage.of(rules.guidance(guidanceIds), results));
  }

  public FixtureResult run(Device fixture) {
    try {
      List<Assessment> assessments = new Auditor(rules).audit(fixture, guidanceIds).assessments();
      return new FixtureResult(
          fixture,
          assessments.stream().flatMap(each -> Expectations.check(each).stream()).toList(),
          List.of(),
          assessments.stream().map(each -> each.guidance().id()).toList(),
          assessments.stream().flatMap(each -> each.firedRules().stream()).distinct().toList());
    } catch (RefusedException refusal) {
      return new FixtureResult(fixture, List.of(), refusal.problems(), List.of(), List.of());
    }
  }
}
