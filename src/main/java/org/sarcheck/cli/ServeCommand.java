package org.sarcheck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.web.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts the workbench. */
@Command(
    name = "serve",
    description = "Serve the workbench on any folder or file, and edit a rules folder in place.",
    footer = {
      "  sarcheck serve",
      "  sarcheck serve my-devices --rules my-rules --port 8080",
      "",
      "Open the address that it prints. Only this computer can reach it. Ctrl-C stops it."
    })
final class ServeCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "0..1",
      description = "A device file, a lab sheet, or a folder of them. Default: fixtures/.")
  @Nullable Path path;

  @Mixin RulesOption rules = new RulesOption();

  @Option(names = "--port", paramLabel = "N", description = "The port. Default: any free one.")
  int port;

  @Override
  int run(Console console) {
    if (path != null && !Files.exists(path)) {
      throw new RefusedException(
          new Problem(path.toString(), 0, "There is no such file or folder. Check the path."));
    }
    Path devices = path == null ? new FixturePaths().paths().get(0) : path;
    try (Workbench workbench =
        Workbench.serve(devices, path != null, rules.load(), rules.location(), port)) {
      console.out().println(workbench.address());
      console.out().flush();
      console.err().println("Open this address in a browser. It is the key, so keep it private.");
      console.err().println("Ctrl-C stops the workbench.");
      workbench.await();
    }
    return ExitStatus.PASSED;
  }
}
