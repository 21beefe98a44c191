package org.sarcheck.authoring.mutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.Sarcheck;
import org.sarcheck.authoring.fixture.FixtureResult;
import org.sarcheck.authoring.fixture.FixtureRunner;
import org.sarcheck.authoring.fixture.FixtureSet;
import org.sarcheck.authoring.mutation.MutationRun.Fate;
import org.sarcheck.authoring.mutation.MutationRun.Trial;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.device.Device;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/** Finds out whether fixtures notice slips in the rules. */
public final class MutationRunner {
  private final Sarcheck rules;
  private final List<FixtureResult> baseline;

  /** Refuses fixtures that fail already, since they would seem to catch every slip. */
  public MutationRunner(Sarcheck rules, FixtureSet fixtures) {
    this.rules = rules;
    this.baseline = new FixtureRunner(rules).run(fixtures).results();
    List<Problem> problems = new ArrayList<>(fixtures.refused());
    baseline.forEach(result -> problems.addAll(result.problems()));
    if (!problems.isEmpty()) {
      problems.add(
          new Problem(
              "fixtures",
              0,
              "They fail before any slip is made. Make \"sarcheck test\" pass first."));
      throw new RefusedException(problems);
    }
  }

  /** Tries the mutants on all cores. {@code progress} hears how many are done, on any thread. */
  public MutationRun run(List<Mutant> mutants, IntConsumer progress) {
    AtomicInteger done = new AtomicInteger();
    return new MutationRun(
        mutants.parallelStream()
            .map(
                mutant -> {
                  Trial trial = trial(mutant);
                  progress.accept(done.incrementAndGet());
                  return trial;
                })
            .toList());
  }

  private Trial trial(Mutant mutant) {
    Map<String, String> files = new HashMap<>(rules.ruleFiles());
    files.put(mutant.rule().file(), mutant.fileText());
    FixtureRunner runner;
    try {
      runner = new FixtureRunner(Sarcheck.of(files));
    } catch (RefusedException refusal) {
      return new Trial(mutant, Fate.REFUSED, refusal.problems().get(0));
    }
    for (Device fixture : likeliestFirst(mutant.rule())) {
      FixtureResult result = runner.run(fixture);
      if (!result.passes()) {
        return new Trial(mutant, Fate.CAUGHT, result.problems().get(0));
      }
    }
    return new Trial(mutant, Fate.SURVIVED, null);
  }

  /** The fixtures of the packs that hold the rule, led by those that fire it. */
  private List<Device> likeliestFirst(RuleInfo rule) {
    List<String> packs =
        rules.guidance().stream()
            .filter(it -> it.rules().stream().anyMatch(each -> each.file().equals(rule.file())))
            .map(Guidance::id)
            .toList();
    Map<Boolean, List<Device>> byFiring =
        baseline.stream()
            .filter(result -> !Collections.disjoint(result.packs(), packs))
            .collect(
                Collectors.partitioningBy(
                    result -> result.firedRules().contains(rule),
                    Collectors.mapping(FixtureResult::device, Collectors.toList())));
    return Stream.of(true, false)
        .flatMap(fires -> byFiring.getOrDefault(fires, List.of()).stream())
        .toList();
  }
}
