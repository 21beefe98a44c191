package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "new")
final class NewCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
