package org.sarcheck.web;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.problem.Problem;

/** The routes that show the rule files, and check, try and save a draft of them. */
final class RuleRoutes {
  private final Library library;
  private final WorkingRules working;

  RuleRoutes(Library library, WorkingRules working) {
    this.library = library;
    this.working = working;
  }

  void addTo(Api api) {
    api.add(GET, "rules", call -> listing(call.ruleSet()))
        .add(POST, "rules/check", call -> Map.of("rules", rulesOf(compiled(call))))
        .add(POST, "rules/try", call -> DraftTrial.of(call.rules(), compiled(call), index()))
        .add(POST, "rules/sweep", RuleRoutes::sweep)
        .add(POST, "rules/save", this::save)
        .add(GET, "rules/history", call -> working.history.listing(call.ruleSet().stored()))
        .add(
            GET,
            "rules/version",
            call -> working.history.wayBack(call.required("id"), call.ruleSet().stored()))
        .add(
            GET,
            "rules/template",
            call ->
                PackTemplate.named(
                    call.required("id"), call.required("title"), call.ruleSet().stored()));
  }

  private RulesView save(Call call) throws IOException {
    RuleSet saved = working.save(call.body(RuleDraft.class), index().devices());
    call.context().header(Api.RULES_HEADER, saved.version());
    return listing(saved);
  }

  /** The gaps and overlaps of each pack that the draft changes. Slower than a try, so apart. */
  private static Map<String, List<Problem>> sweep(Call call) throws IOException {
    Sarcheck draft = compiled(call);
    List<String> unchanged = call.rules().guidance().stream().map(Guidance::sha256).toList();
    return Map.of(
        "warnings",
        draft.guidance().stream()
            .flatMap(pack -> pack.evidence().warnings().stream())
            .distinct()
            .toList(),
        "problems",
        draft.guidance().parallelStream()
            .filter(pack -> !unchanged.contains(pack.sha256()))
            .flatMap(pack -> draft.sweep(pack.id()).problems().stream())
            .distinct()
            .toList());
  }

  private RulesView listing(RuleSet set) {
    return RulesView.of(set, working, index());
  }

  private DeviceIndex index() {
    return new DeviceIndex(library.withFixtures());
  }

  private static Sarcheck compiled(Call call) throws IOException {
    return call.body(RuleDraft.class).compile(call.ruleSet());
  }

  private static List<RuleInfo> rulesOf(Sarcheck rules) {
    return rules.guidance().stream().flatMap(pack -> pack.rules().stream()).distinct().toList();
  }
}
