package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "table")
final class TableCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
