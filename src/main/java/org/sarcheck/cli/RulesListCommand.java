package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "list")
final class RulesListCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
