package org.sarcheck.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sarcheck.render.PlainText;
import picocli.CommandLine.Parameters;

/** The {@code PATH...} arguments that name a fixture set. */
final class FixturePaths {
  private static final Path DEFAULT = Path.of("fixtures");

  @Parameters(
      paramLabel = "PATH",
      description = "Device files with expect blocks, or folders of them. Default: fixtures/.")
  List<Path> given = new ArrayList<>();

  /** As given; or else {@code fixtures/} here; or else the fixtures that ship with the program. */
  List<Path> paths() {
    if (!given.isEmpty()) {
      return given;
    }
    Path shipped = shipped();
    return List.of(shipped == null || Files.isDirectory(DEFAULT) ? DEFAULT : shipped);
  }

  /** Null where no launcher has said where the program lies. */
  static @Nullable Path shipped() {
    String home = System.getProperty("sarcheck.home");
    return home == null ? null : Path.of(home).resolve(DEFAULT);
  }

  /** Why a set without fixtures does not pass. */
  String nothingExpected() {
    return "No fixtures: no device in "
        + PlainText.of(paths().stream().map(Path::toString).collect(Collectors.joining(", ")))
        + " has an expect block. Add one, such as \"expect: {verdict: exempt}\".";
  }
}
