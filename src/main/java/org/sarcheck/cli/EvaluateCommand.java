package org.sarcheck.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Clauses;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.Guidance;
import org.sarcheck.output.ClauseFilter;
import org.sarcheck.output.ClauseListing;
import org.sarcheck.output.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Judges devices. */
@Command(
    name = "evaluate",
    description = "Judge device files, lab sheets, or folders of them.",
    footer = {
      "  sarcheck evaluate fixtures/exhibits",
      "  sarcheck evaluate powers.xlsx --distance '5 mm' --format csv"
    })
final class EvaluateCommand extends JudgingCommand {
  @Option(
      names = "--clause",
      paramLabel = "ID",
      description = "List only the decisions in which this clause fired.")
  @Nullable String clause;

  @Override
  Judge judge(Sarcheck rules, List<String> guidanceIds) {
    return new Judge(device -> rules.evaluate(device, guidanceIds), Evaluation::passes);
  }

  @Override
  Results results(Console console, List<Guidance> packs) {
    if (clause == null) {
      return super.results(console, packs);
    }
    Clauses.requireKnown(clause, "--clause", packs);
    ClauseFilter filter = new ClauseFilter(clause);
    return format == Format.TEXT
        ? new ClauseListing(console.out(), console.colour(), filter)
        : filter.before(super.results(console, packs));
  }
}
