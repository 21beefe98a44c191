package org.sarcheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --font} flag. */
final class FontOption {
  @Option(
      names = "--font",
      paramLabel = "FILE",
      description = "A TrueType font for characters that the PDF's own fonts lack. Repeatable.")
  List<Path> files = new ArrayList<>();
}
