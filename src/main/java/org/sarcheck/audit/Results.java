package org.sarcheck.audit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Comparison;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.Numbers;

/** Ways to arrange an assessment's results. */
final class Results {
  /** From best to worst: by verdict, then by the share of the limit that is used. */
  static final Comparator<Decision> SEVERITY =
      Comparator.comparing(Decision::verdict).thenComparing(Results::share, Numbers::compare);

  private Results() {}

  /** For each channel, its results at every position. */
  static List<List<ChannelResult>> byChannel(Assessment assessment) {
    List<ChannelResult> all = assessment.channels();
    int positions = all.get(0).channel().placements().size();
    return IntStream.range(0, all.size() / positions)
        .mapToObj(index -> all.subList(index * positions, (index + 1) * positions))
        .toList();
  }

  private static double share(Decision decision) {
    Comparison comparison = decision.comparison();
    return comparison == null ? 0 : comparison.ratio();
  }
}
