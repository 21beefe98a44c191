package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "serve")
final class ServeCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
