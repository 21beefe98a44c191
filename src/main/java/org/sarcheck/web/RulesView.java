package org.sarcheck.web;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.problem.Problem;
import org.sarcheck.rulebook.syntax.Helper;

/**
 * The rule files as stored, and the rules in use.
 *
 * @param readOnly why a draft cannot be saved; null if it can
 * @param helpers the names of what a rule can call
 * @param errors why the stored files are not the ones in use
 */
record RulesView(
    @Nullable String location,
    @Nullable String readOnly,
    List<RuleDraft.Edit> files,
    List<Covered> rules,
    List<String> helpers,
    List<Problem> errors) {

  private static final int MOST_FIXTURES = 200;

  /** A rule, how many fixtures fire it, and the first of them. */
  record Covered(RuleInfo rule, int fired, List<DeviceIndex.Link> fixtures) {}

  static RulesView of(RuleSet set, WorkingRules working, DeviceIndex index) {
    List<Covered> rules = new ArrayList<>();
    index
        .runFixtures(set.rules())
        .coverage()
        .fixturesByRule()
        .forEach(
            (rule, fixtures) ->
                rules.add(
                    new Covered(
                        rule,
                        fixtures.size(),
                        fixtures.stream().limit(MOST_FIXTURES).map(index::linkTo).toList())));
    return new RulesView(
        working.location(),
        working.readOnly(),
        set.stored().entrySet().stream()
            .map(
                file ->
                    new RuleDraft.Edit(file.getKey(), file.getValue(), Digest.of(file.getValue())))
            .toList(),
        rules,
        Stream.of(Helper.values()).map(Helper::word).toList(),
        set.problems());
  }
}
