package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "report")
final class ReportCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
