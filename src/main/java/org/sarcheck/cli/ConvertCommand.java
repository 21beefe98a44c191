package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "convert")
final class ConvertCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
