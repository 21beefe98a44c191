package org.sarcheck.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sarcheck.authoring.Check;
import org.sarcheck.authoring.FixtureResult;
import org.sarcheck.authoring.FixtureRun;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.output.PlainText;
import org.sarcheck.problem.Problem;

/** Prints a fixture run: each file with what failed in it, the coverage, then the totals. */
final class FixtureRunText {
  private final PrintWriter out;
  private final boolean all;

  FixtureRunText(PrintWriter out, boolean all) {
    this.out = out;
    this.all = all;
  }

  void print(FixtureRun run) {
    Map<String, List<FixtureResult>> byFile = new LinkedHashMap<>();
    for (FixtureResult result : run.results()) {
      byFile.computeIfAbsent(result.device().origin().source(), f -> new ArrayList<>()).add(result);
    }
    byFile.forEach(this::printFile);
    printCoverage(run);
    printTotals(run);
  }

  private void printFile(String file, List<FixtureResult> results) {
    boolean passes = results.stream().allMatch(FixtureResult::passes);
    line((passes ? "ok    " : "FAIL  ") + file + "  (" + count(results.size(), "fixture") + ")");
    for (FixtureResult result : results) {
      if (all || !result.passes()) {
        line("      " + result.device().id());
        result.refused().forEach(problem -> line("        not judged: " + problem.message()));
        for (Check check : all ? result.checks() : result.failures()) {
          Problem located = result.located(check);
          String mark = !all ? "" : check.holds() ? "ok    " : "FAIL  ";
          line("        " + mark + "line " + located.line() + ", " + located.message());
        }
      }
    }
  }

  private void printCoverage(FixtureRun run) {
    List<RuleInfo> idle = run.coverage().neverFired();
    int rules = run.coverage().fixturesByRule().size();
    line("");
    line(
        "Rule coverage: %s of %s fired.%s"
            .formatted(
                rules - idle.size(), count(rules, "rule"), idle.isEmpty() ? "" : " Never fired:"));
    int width = idle.stream().mapToInt(rule -> place(rule).length()).max().orElse(1);
    for (RuleInfo rule : idle) {
      line(("  %-" + width + "s  %s  %s").formatted(place(rule), rule.clause(), rule.name()));
    }
  }

  private void printTotals(FixtureRun run) {
    int checks = run.results().stream().mapToInt(result -> result.checks().size()).sum();
    int broken = run.results().stream().mapToInt(result -> result.failures().size()).sum();
    int fixtures = run.results().size();
    if (run.set().passedOver() > 0) {
      line(
          "Sheets and devices passed over, as they expect nothing: "
              + run.set().passedOver()
              + ".");
    }
    line(
        "%s: %s of %s passed, %s of %s held%s."
            .formatted(
                run.passes() ? "PASSED" : "FAILED",
                fixtures - run.failed().size(),
                count(fixtures, "fixture"),
                checks - broken,
                count(checks, "expectation"),
                run.refused().isEmpty() ? "" : ", " + count(run.refused().size(), "refusal")));
  }

  static String place(RuleInfo rule) {
    return rule.file() + ":" + rule.line();
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private void line(String text) {
    out.println(PlainText.of(text));
  }
}
