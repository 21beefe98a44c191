package org.sarcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "audit")
final class AuditCommand extends Subcommand {
  @Override
  int run(Console console) {
    throw new UnsupportedOperationException();
  }
}
