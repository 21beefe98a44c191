package org.sarcheck.render.report;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.input.reading.ReadOptions;
import org.sarcheck.problem.Problem;

/**
 * What a report is about.
 *
 * @param evaluations in input order; audited, where audit findings are wanted
 * @param refused input that was not judged
 * @param options flags that bore on the results, from {@link #flags}
 * @param date printed on the report; null for none, so that the same input gives the same bytes
 */
public record ReportContents(
    List<Evaluation> evaluations,
    List<InputHash> inputs,
    List<Problem> refused,
    List<String> options,
    @Nullable LocalDate date) {
  /** An input by its name as given and the SHA-256 of its bytes. */
  public record InputHash(String source, String sha256) {}

  public ReportContents {
    if (evaluations.isEmpty()) {
      throw new IllegalArgumentException("A report needs a device");
    }
  }

  /** The flags that bear on the results, which the hashes do not cover, as they would be typed. */
  public static List<String> flags(List<String> guidanceIds, ReadOptions given) {
    return Stream.of(
            flag("--guidance", guidanceIds.stream()),
            flag("--distance", Stream.ofNullable(given.distance())),
            flag("--gain", Stream.ofNullable(given.gain())),
            flag("--frequency", Stream.ofNullable(given.frequency())),
            flag("--power", Stream.ofNullable(given.power())),
            flag("--exposure", Stream.ofNullable(given.exposure())),
            flag("--population", Stream.ofNullable(given.population())),
            flag("--sheet", given.sheets().stream()),
            flag("--column", given.columns().stream()),
            flag("--simultaneous", given.simultaneous().stream()))
        .flatMap(Function.identity())
        .toList();
  }

  private static Stream<String> flag(String name, Stream<String> values) {
    return values.map(value -> name + " '" + value + "'");
  }
}
