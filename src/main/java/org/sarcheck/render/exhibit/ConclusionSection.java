package org.sarcheck.render.exhibit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.decision.Comparison;
import org.sarcheck.decision.Numbers;
import org.sarcheck.input.exhibit.ExhibitLayout;
import org.sarcheck.render.exhibit.ExhibitBlock.Paragraph;
import org.sarcheck.render.exhibit.ExhibitBlock.Style;
import org.sarcheck.rulebook.model.ExhibitWords;
import org.sarcheck.view.Remark;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.Tabulation;
import org.sarcheck.view.Wording;

/** The conclusion, the tests that are needed, and the separation to state in the user manual. */
final class ConclusionSection {
  private static final int MOST_NAMED = 12;

  private ConclusionSection() {}

  static String headline(ResultView view, ExhibitWords words) {
    return words
        .conclusions()
        .getOrDefault(
            view.assessment().decision().verdict().word(),
            "The device "
                + (view.passes() ? "passes" : "does not pass")
                + " under the guidance named above.");
  }

  static List<ExhibitBlock> of(ResultView view, ExhibitWords words) {
    List<ExhibitBlock> blocks = new ArrayList<>();
    blocks.add(new Paragraph(Style.HEADING, "Conclusion"));
    blocks.add(new Paragraph(Style.CONCLUSION, headline(view, words)));
    if (view.passes()) {
      worstCases(view).forEach(line -> blocks.add(new Paragraph(Style.BODY, line)));
    } else {
      blocks.add(
          TableFit.of(
              new Tabulation<>(view.remedies())
                  .text("For", remedy -> remedy.named(MOST_NAMED))
                  .text(ExhibitLayout.CLAUSE, remedy -> words.cite(remedy.code()))
                  .text(ExhibitLayout.REQUIRED, ConclusionSection::required),
              false));
    }
    manual(view, words).forEach(line -> blocks.add(new Paragraph(Style.BODY, line)));
    return blocks;
  }

  /** The channel and the group that come nearest to their limits. */
  private static Stream<String> worstCases(ResultView view) {
    return Stream.of(view.channels(), view.groups())
        .flatMap(
            rows ->
                rows.stream()
                    .filter(row -> row.decision().comparison() != null)
                    .max(
                        Comparator.comparingDouble((ResultRow row) -> comparison(row).ratio())
                            .thenComparing(ResultView.WORST_FIRST.reversed()))
                    .stream())
        .map(
            row ->
                (row.kind() == ResultRow.Kind.GROUP
                        ? "Worst case of radios together: " + row.name()
                        : "Worst case: "
                            + radioAndMode(row)
                            + " at "
                            + Wording.frequency(row.result().frequencyMhz()))
                    + (row.position() == null ? "" : ", " + row.position())
                    + ": "
                    + Wording.compared(comparison(row))
                    + ".");
  }

  private static String radioAndMode(ResultRow row) {
    return Wording.inMode(row.result().transmitter().name(), row.result().channel().mode());
  }

  private static Comparison comparison(ResultRow row) {
    return Objects.requireNonNull(row.decision().comparison());
  }

  /** What follows a rule's first sentence is advice on the device file. */
  private static String required(Remark remedy) {
    String reason = Wording.sentence(remedy.words().split("\\. ", 2)[0]);
    return reason.contains("required")
        ? reason
        : Wording.sentence(remedy.label().replace('-', ' ')) + " " + reason;
  }

  /**
   * The distance is the greatest at which the channel was judged, since only that holds all round.
   */
  private static List<String> manual(ResultView view, ExhibitWords words) {
    String figure = words.text(ExhibitWords.MANUAL_FOR);
    Map<Double, List<ResultRow>> byDistance = new TreeMap<>();
    Collection<List<ResultRow>> channels = view.byChannel();
    for (List<ResultRow> rows : channels) {
      if (rows.stream().allMatch(row -> row.decision().figures().containsKey(figure))) {
        if (!rows.stream().allMatch(ResultRow::passes)) {
          return List.of();
        }
        double farthest =
            rows.stream()
                .mapToDouble(row -> row.result().placement().distanceMm().value())
                .max()
                .orElseThrow();
        byDistance.computeIfAbsent(farthest, any -> new ArrayList<>()).add(rows.get(0));
      }
    }
    if (words.text(ExhibitWords.MANUAL).isEmpty()
        || !view.groups().stream().allMatch(ResultRow::passes)) {
      return List.of();
    }
    return byDistance.entrySet().stream()
        .map(
            each ->
                "The user manual must state%s: “%s”"
                    .formatted(
                        each.getValue().size() == channels.size()
                            ? ""
                            : ", for " + names(each.getValue()),
                        words
                            .text(ExhibitWords.MANUAL)
                            .replace(
                                ExhibitWords.DISTANCE, Numbers.exact(each.getKey() / 10) + " cm")))
        .toList();
  }

  /** A radio by its name alone, where all its channels are meant. */
  private static String names(List<ResultRow> channels) {
    Map<List<String>, Long> counts =
        channels.stream()
            .collect(Collectors.groupingBy(ResultRow::transmitters, Collectors.counting()));
    return channels.stream()
        .map(
            row ->
                counts.getOrDefault(row.transmitters(), 0L)
                        == row.result().transmitter().channels().size()
                    ? row.result().transmitter().name()
                    : radioAndMode(row)
                        + " at "
                        + InputColumns.frequency(row.result().channel())
                        + " MHz")
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
