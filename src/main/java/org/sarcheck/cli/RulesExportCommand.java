package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "export")
final class RulesExportCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
