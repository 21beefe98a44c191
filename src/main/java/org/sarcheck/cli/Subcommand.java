package org.sarcheck.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sarcheck.problem.RefusedException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command shares: help, logging, and the way a refusal ends it. */
@Command(sortOptions = false, footerHeading = "%nExample:%n", usageHelpWidth = 100)
abstract class Subcommand implements Callable<Integer> {
  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 101,
      description = "Show this help.")
  boolean help;

  @Option(names = "--verbose", order = 100, description = "Log what happens, on stderr.")
  boolean verbose;

  /** Does the command's job, and returns its {@link ExitStatus}. */
  abstract int run(Console console) throws IOException;

  @Override
  public final Integer call() throws IOException {
    Console console = ((Main) Objects.requireNonNull(spec).root().userObject()).console();
    try {
      return run(console);
    } catch (RefusedException refusal) {
      console.out().flush();
      refusal.problems().forEach(console::report);
      return ExitStatus.REFUSED;
    }
  }
}
