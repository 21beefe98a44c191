package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "evaluate")
final class EvaluateCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
