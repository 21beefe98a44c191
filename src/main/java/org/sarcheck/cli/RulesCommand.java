package org.sarcheck.cli;

import java.util.Objects;
import picocli.CommandLine.Command;

/** The commands that work on rule files. */
@Command(
    name = "rules",
    description = "Work on rule files: list, check, diff, mutate, export.",
    footer = "  sarcheck rules check --rules my-rules",
    subcommands = {
      RulesListCommand.class,
      RulesCheckCommand.class,
      RulesDiffCommand.class,
      RulesMutateCommand.class,
      RulesExportCommand.class
    })
final class RulesCommand extends Subcommand {
  @Override
  int run(Console console) {
    Objects.requireNonNull(spec).commandLine().usage(console.err());
    return ExitStatus.REFUSED;
  }
}
