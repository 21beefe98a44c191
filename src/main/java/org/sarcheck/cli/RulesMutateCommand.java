package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "mutate")
final class RulesMutateCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
