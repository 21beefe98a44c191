package org.sarcheck.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.sarcheck.decision.Comparison;
import org.sarcheck.decision.Numbers;
import org.sarcheck.decision.Verdict;
import org.sarcheck.device.Exposure;

/**
 * Radios against test positions: the worst channel's value at each, and whether it needs a test.
 */
public final class PositionMatrix {
  public static final String HEADING = "Tests needed at each position";
  public static final String LEGEND =
      "Each radio is shown with its worst channel at that position.";

  /** More would not fit across a page, and go on in another table. */
  private static final int MOST_POSITIONS = 7;

  /** What one line of the matrix tells. The audit of an exhibit finds the lines by these words. */
  public enum Item {
    FREQUENCY("Frequency"),
    POWER("Power"),
    DISTANCE("Distance"),
    EXPOSURE("Exposure"),
    VALUE("Value"),
    LIMIT("Limit"),
    TEST("Test needed");

    private final String words;

    Item(String words) {
      this.words = words;
    }
  }

  /** A line, with the worst row of its radio or group at each position. */
  public record Line(String name, Item item, Map<String, ResultRow> worst) {}

  private PositionMatrix() {}

  /** None for a device that names no positions. A filter on the view has no effect. */
  public static List<Tabulation<Line>> of(ResultView shown) {
    List<String> positions =
        shown.assessment().worstChannel().channel().placements().stream()
            .flatMap(at -> Stream.ofNullable(at.position()))
            .toList();
    if (positions.isEmpty()) {
      return List.of();
    }
    Map<List<String>, Map<String, ResultRow>> worst = new LinkedHashMap<>();
    ResultView.of(shown.assessment())
        .rows()
        .forEach(
            row ->
                worst
                    .computeIfAbsent(row.transmitters(), any -> new HashMap<>())
                    .merge(
                        String.valueOf(row.position()),
                        row,
                        BinaryOperator.minBy(ResultView.WORST_FIRST)));
    List<Line> lines = new ArrayList<>();
    worst.forEach(
        (radios, rows) ->
            Stream.of(Item.values())
                .filter(
                    item ->
                        item == Item.TEST
                            || (radios.size() == 1
                                && (item != Item.EXPOSURE || hasExtremity(rows.values()))))
                .forEach(item -> lines.add(new Line(Wording.group(radios), item, rows))));
    List<Tabulation<Line>> tables = new ArrayList<>();
    for (int from = 0; from < positions.size(); from += MOST_POSITIONS) {
      Tabulation<Line> table =
          new Tabulation<>(lines).text("Radio", Line::name).text("Item", line -> line.item().words);
      for (String position :
          positions.subList(from, Math.min(positions.size(), from + MOST_POSITIONS))) {
        table.add(
            position,
            true,
            line -> cell(line.item(), Objects.requireNonNull(line.worst().get(position))));
      }
      tables.add(table);
    }
    return tables;
  }

  private static boolean hasExtremity(Collection<ResultRow> rows) {
    return rows.stream().anyMatch(row -> row.result().placement().exposure() != Exposure.HEAD_BODY);
  }

  private static Tabulation.Cell cell(Item item, ResultRow row) {
    Comparison test = row.decision().comparison();
    String text =
        switch (item) {
          case FREQUENCY -> Wording.frequency(row.result().frequencyMhz());
          case POWER -> Wording.power(row.result(), row.assessment().guidance());
          case EXPOSURE -> row.result().placement().exposure().word();
          case DISTANCE -> Numbers.exact(row.result().placement().distanceMm().value()) + " mm";
          case VALUE -> test == null ? "" : test.figure().withUnit(Wording.value(test));
          case LIMIT -> test == null ? "" : test.figure().withUnit(Wording.limit(test));
          case TEST -> needed(row.decision().verdict());
        };
    return new Tabulation.Cell(
        text.isEmpty() ? "–" : text, null, item == Item.TEST && !row.passes());
  }

  private static String needed(Verdict verdict) {
    return switch (verdict) {
      case EXEMPT -> "No";
      case COMPLIANT -> "No, complies";
      case EVALUATION_REQUIRED -> "Yes";
      case INQUIRY_REQUIRED -> "Inquiry";
      case UNDECIDED -> "Undecided";
      case EXCEEDS_LIMIT -> "Exceeds limit";
    };
  }
}
