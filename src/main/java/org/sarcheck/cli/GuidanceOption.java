package org.sarcheck.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Guidance;
import picocli.CommandLine.Option;

/** The flags that choose packs. */
final class GuidanceOption {
  @Option(
      names = "--guidance",
      paramLabel = "ID",
      description = "Use this pack, whatever the file names. Repeatable.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--market",
      paramLabel = "ID",
      description = "Use all packs of this market, whatever the file names. Repeatable.")
  List<String> markets = new ArrayList<>();

  /** The ids of the packs that were named, alone or by their market. */
  List<String> checked(Sarcheck rules) {
    return Stream.concat(
            ids.isEmpty() ? Stream.empty() : rules.guidance(ids).stream(),
            markets.stream().flatMap(market -> rules.market(market).stream()))
        .map(Guidance::id)
        .distinct()
        .toList();
  }

  /** Those packs, or every pack if none was named. */
  List<Guidance> packs(Sarcheck rules) {
    return rules.guidance(checked(rules));
  }
}
