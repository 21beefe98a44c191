package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "explain")
final class ExplainCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
