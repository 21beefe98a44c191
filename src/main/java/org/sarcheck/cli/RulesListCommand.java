package org.sarcheck.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Clauses;
import org.sarcheck.decision.Guidance;
import org.sarcheck.render.text.RuleListing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists each clause with its rules. */
@Command(
    name = "list",
    description =
        "List each clause with its rules: sentence, place, and whether a source confirms it.",
    footer = "  sarcheck rules list --guidance ID --clause CLAUSE")
final class RulesListCommand extends Subcommand {
  @Mixin RulesOption rulesOption = new RulesOption();
  @Mixin GuidanceOption guidance = new GuidanceOption();

  @Option(
      names = "--clause",
      paramLabel = "CLAUSE",
      description = "List only this clause and those under it.")
  @Nullable String clause;

  @Override
  int run(Console console) {
    List<Guidance> packs = guidance.packs(rulesOption.load());
    String wanted = clause;
    if (wanted != null) {
      Clauses.requireKnown(wanted, "--clause", packs);
    }
    console
        .out()
        .print(
            RuleListing.text(
                packs,
                rule -> wanted == null || Clauses.covers(wanted, rule.clause()),
                console.colour()));
    return ExitStatus.PASSED;
  }
}
