package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "check")
final class RulesCheckCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
