package org.sarcheck.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import picocli.CommandLine.Option;

/** The {@code --rules} flag. */
final class RulesOption {
  @Option(
      names = "--rules",
      paramLabel = "DIR",
      description = "A folder shaped like rules/. Default: the shipped rules.")
  @Nullable Path folder;

  Sarcheck load() {
    return folder == null ? Sarcheck.shipped() : Sarcheck.load(folder);
  }

  /** Where the rules in use are kept; null when they come from inside the jar. */
  @Nullable Path location() {
    String shipped = System.getProperty("sarcheck.rules");
    return folder != null || shipped == null ? folder : Path.of(shipped);
  }
}
