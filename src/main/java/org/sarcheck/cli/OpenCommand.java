package org.sarcheck.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.render.PlainText;
import org.sarcheck.web.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts the workbench on the user's own folder, and opens their browser. */
@Command(
    name = "open",
    description = "Open the workbench in your browser, on your own folder of devices.",
    footer = {
      "  sarcheck open",
      "  sarcheck open my-products",
      "",
      "Only this computer can reach it. Ctrl-C stops it; your work is kept in the folder."
    })
final class OpenCommand extends Subcommand {
  @Parameters(
      paramLabel = "FOLDER",
      arity = "0..1",
      description = "It is created if need be. Default: sarcheck-work in your home folder.")
  @Nullable Path folder;

  @Option(
      names = "--rules",
      paramLabel = "DIR",
      description =
          "A folder of rules to use and edit. Default: the shipped rules, which the first save copies into FOLDER.")
  @Nullable Path rulesFolder;

  @Option(names = "--port", paramLabel = "N", description = "The port. Default: any free one.")
  int port;

  @Option(names = "--no-browser", description = "Only print the address.")
  boolean noBrowser;

  @Override
  int run(Console console) {
    Path own = created(folder == null ? home().resolve("sarcheck-work") : folder);
    Sarcheck rules = rulesFolder == null ? Sarcheck.shipped() : Sarcheck.load(rulesFolder);
    try (Workbench workbench =
        Workbench.open(own, rules, rulesFolder, FixturePaths.shipped(), port)) {
      console.out().println(workbench.address());
      console.out().flush();
      console.err().println("Your work is kept in " + PlainText.of(own.toString()));
      boolean opened = !noBrowser && SystemBrowser.open(workbench.invitation());
      console
          .err()
          .println(
              (opened
                      ? "If no browser opens, open this address in one."
                      : "Open this address in a browser.")
                  + " It is the key, so keep it private.");
      console.err().println("Leave this window open while you work. Ctrl-C stops the workbench.");
      console.err().flush();
      workbench.await();
    }
    return ExitStatus.PASSED;
  }

  /** Java's own idea of it ignores HOME, which Windows does not use. */
  private static Path home() {
    String named = File.separatorChar == '/' ? System.getenv("HOME") : null;
    return Path.of(named == null || named.isBlank() ? System.getProperty("user.home") : named);
  }

  private static Path created(Path folder) {
    try {
      if (Files.isDirectory(folder)
          ? Files.isWritable(folder)
          : Files.isDirectory(Files.createDirectories(folder))) {
        return folder.toAbsolutePath().normalize();
      }
    } catch (IOException unwritable) {
      // Refused below.
    }
    throw new RefusedException(
        new Problem(
            folder.toString(),
            0,
            Files.isRegularFile(folder)
                ? "This is a file. Name a folder, then open the file in the workbench."
                : "Your work cannot be kept there. Name a folder that you may write to."));
  }
}
