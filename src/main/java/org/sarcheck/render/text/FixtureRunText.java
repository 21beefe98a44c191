package org.sarcheck.render.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sarcheck.authoring.fixture.Check;
import org.sarcheck.authoring.fixture.Coverage;
import org.sarcheck.authoring.fixture.FixtureResult;
import org.sarcheck.authoring.fixture.FixtureRun;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.view.Wording;

/** Words a fixture run: the files that pass, the coverage, what failed, then the totals. */
public final class FixtureRunText {
  private static final int WIDEST_CELL = 44;

  private final Page page;
  private final boolean all;

  private FixtureRunText(Page page, boolean all) {
    this.page = page;
    this.all = all;
  }

  /** With {@code all}, the checks that hold are shown too. */
  public static String of(FixtureRun run, boolean all, boolean colour) {
    FixtureRunText text = new FixtureRunText(new Page(colour), all);
    Map<String, List<FixtureResult>> byFile = new LinkedHashMap<>();
    for (FixtureResult result : run.results()) {
      byFile.computeIfAbsent(result.device().origin().source(), f -> new ArrayList<>()).add(result);
    }
    // Failures come last, where a long list of idle rules cannot push them off the screen.
    byFile.values().stream().filter(FixtureRunText::passes).forEach(text::file);
    text.coverage(run.coverage());
    byFile.values().stream().filter(results -> !passes(results)).forEach(text::file);
    text.totals(run);
    return text.page.toString();
  }

  private static boolean passes(List<FixtureResult> results) {
    return results.stream().allMatch(FixtureResult::passes);
  }

  private void file(List<FixtureResult> results) {
    page.line(
        0,
        mark(passes(results)),
        Span.plain("  " + results.get(0).device().origin().source()),
        Tone.FAINT.on("  (" + Wording.count(results.size(), "fixture") + ")"));
    results.stream().filter(result -> all || !result.passes()).forEach(this::fixture);
  }

  private void fixture(FixtureResult result) {
    page.paragraph(6, Tone.STRONG.on(result.device().id()));
    if (!result.refused().isEmpty()) {
      result.refused().forEach(why -> page.paragraph(8, Tone.BAD.on("Refused: " + why.describe())));
      return;
    }
    TextTable table =
        new TextTable()
            .left("")
            .right("Line")
            .left("Guidance")
            .wrapping("Subject", WIDEST_CELL)
            .left("Key")
            .wrapping("Expected", WIDEST_CELL)
            .wrapping("Actual", WIDEST_CELL);
    for (Check check : all ? result.checks() : result.failures()) {
      table.row(
          all ? mark(check.holds()) : Span.plain(null),
          Span.plain(String.valueOf(check.expected().origin().line())),
          Span.plain(result.packs().size() > 1 ? check.guidance() : null),
          Span.plain(check.subject()),
          Span.plain(check.expected().key()),
          Span.plain(check.expectedText()),
          (check.holds() ? Tone.PLAIN : Tone.BAD).on(check.actual()));
    }
    table.writeTo(page, 8);
  }

  private void coverage(Coverage coverage) {
    List<RuleInfo> idle = coverage.neverFired();
    int rules = coverage.fixturesByRule().size();
    String fired = (rules - idle.size()) + " of " + Wording.count(rules, "rule") + " fired.";
    page.blank()
        .line(0, Span.plain("Rule coverage: " + fired + (idle.isEmpty() ? "" : " Never fired:")));
    TextTable table = new TextTable().left("").left("").left("");
    for (RuleInfo rule : idle) {
      table.row(
          Span.plain(Wording.place(rule)), Span.plain(rule.clause()), Span.plain(rule.name()));
    }
    table.writeTo(page, 2);
    page.blank();
  }

  private void totals(FixtureRun run) {
    int checks = run.results().stream().mapToInt(result -> result.checks().size()).sum();
    int broken = run.results().stream().mapToInt(result -> result.failures().size()).sum();
    if (run.set().passedOver() > 0) {
      String sheets =
          "Passed over, as they expect nothing: %s (sheets, or devices without expect).";
      page.line(0, Tone.FAINT.on(sheets.formatted(run.set().passedOver())));
    }
    run.packs().stream()
        .filter(Guidance::modified)
        .forEach(
            pack -> page.line(0, Tone.CAUTION.on("The rules of " + pack.id() + " are modified.")));
    String totals =
        "%s of %s failed, and %s of %s%s."
            .formatted(
                run.failed().size(),
                Wording.count(run.results().size(), "fixture"),
                broken,
                Wording.count(checks, "expectation"),
                run.refused().isEmpty()
                    ? ""
                    : "; " + Wording.count(run.refused().size(), "refusal"));
    String passed =
        "%s passed, with %s."
            .formatted(
                Wording.count(run.results().size(), "fixture"),
                Wording.count(checks, "expectation"));
    page.line(0, run.passes() ? Tone.GOOD.on(passed) : Tone.BAD.on(totals));
  }

  private static Span mark(boolean passes) {
    return passes ? Tone.GOOD.on("ok  ") : Tone.BAD.on("FAIL");
  }
}
