package org.sarcheck.cli;

import java.util.List;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.SweepResult;
import org.sarcheck.problem.Problem;
import org.sarcheck.render.text.Page;
import org.sarcheck.render.text.Span;
import org.sarcheck.render.text.Tone;
import org.sarcheck.view.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Checks the rule files, then sweeps each pack for gaps and overlaps. */
@Command(
    name = "check",
    description = {
      "Check rule files for slips, then sweep each pack for gaps and overlaps.",
      "Exit status 2: the rules cannot be loaded. 1: they load, but have a gap or an overlap.",
      "A warning, as of a sentence that gives a number its rule does not use, leaves it at 0."
    },
    footer = "  sarcheck rules check --rules my-rules")
final class RulesCheckCommand extends Subcommand {
  @Mixin RulesOption rulesOption = new RulesOption();
  @Mixin GuidanceOption guidance = new GuidanceOption();

  @Override
  int run(Console console) {
    Sarcheck rules = rulesOption.load();
    List<SweepResult> sweeps =
        guidance.packs(rules).parallelStream().map(pack -> rules.sweep(pack.id())).toList();
    sweeps.stream().flatMap(sweep -> sweep.problems().stream()).distinct().forEach(console::report);
    sweeps.stream()
        .flatMap(sweep -> sweep.guidance().evidence().warnings().stream())
        .distinct()
        .forEach(
            it ->
                console.report(
                    new Problem(it.source(), it.line(), "warning: " + it.message(), it.excerpt())));
    Page page = new Page(console.colour());
    for (SweepResult sweep : sweeps) {
      int found = sweep.problems().size();
      int warnings = sweep.guidance().evidence().warnings().size();
      page.line(
          0,
          Tone.STRONG.on(Wording.pack(sweep.guidance()) + ": "),
          Span.plain(
              Wording.count(sweep.guidance().rules().size(), "rule")
                  + " read, "
                  + sweep.channels()
                  + " channels swept: "),
          found == 0
              ? Tone.GOOD.on("no gap and no overlap")
              : Tone.BAD.on(Wording.count(found, "problem")),
          Tone.CAUTION.on(warnings == 0 ? "" : "; " + Wording.count(warnings, "warning")));
    }
    console.out().print(page);
    return sweeps.stream().allMatch(sweep -> sweep.problems().isEmpty())
        ? ExitStatus.PASSED
        : ExitStatus.FAILED;
  }
}
