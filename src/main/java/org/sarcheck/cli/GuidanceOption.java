package org.sarcheck.cli;

import java.util.ArrayList;
import java.util.List;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Guidance;
import picocli.CommandLine.Option;

/** The {@code --guidance} flag. */
final class GuidanceOption {
  @Option(
      names = "--guidance",
      paramLabel = "ID",
      description = "Use this pack, whatever the file names. Repeatable.")
  List<String> ids = new ArrayList<>();

  /** The ids as given, once they are known to be packs of these rules. */
  List<String> checked(Sarcheck rules) {
    return ids.isEmpty() ? List.of() : rules.guidance(ids).stream().map(Guidance::id).toList();
  }
}
