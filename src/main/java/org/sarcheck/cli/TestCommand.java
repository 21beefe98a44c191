package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "test")
final class TestCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
