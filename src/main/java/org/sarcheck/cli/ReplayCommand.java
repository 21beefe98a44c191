package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "replay")
final class ReplayCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
