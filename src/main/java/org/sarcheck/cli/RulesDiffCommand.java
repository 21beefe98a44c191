package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "diff")
final class RulesDiffCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
