package org.sarcheck.render.exhibit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    blocks.add(new Paragraph(Style.HEADING, ExhibitLayout.CONCLUSION));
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
    manual(view, words).ifPresent(line -> blocks.add(new Paragraph(Style.BODY, line)));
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
   * One distance for the whole product: the greatest at which a mobile or fixed channel was judged.
   */
  private static Optional<String> manual(ResultView view, ExhibitWords words) {
    String figure = words.text(ExhibitWords.MANUAL_FOR);
    List<List<ResultRow>> far =
        view.byChannel().stream()
            .filter(
                rows -> rows.stream().allMatch(row -> row.decision().figures().containsKey(figure)))
            .toList();
    List<ResultRow> rows = far.stream().flatMap(List::stream).toList();
    if (rows.isEmpty()
        || words.text(ExhibitWords.MANUAL).isEmpty()
        || !Stream.concat(rows.stream(), view.groups().stream()).allMatch(ResultRow::passes)) {
      return Optional.empty();
    }
    double mm =
        rows.stream()
            .mapToDouble(row -> row.result().placement().distanceMm().value())
            .max()
            .orElseThrow();
    return Optional.of(
        "The user manual must state%s: “%s”"
            .formatted(
                rows.size() == view.channels().size()
                    ? ""
                    : ", for " + names(far.stream().map(each -> each.get(0)).toList()),
                words
                    .text(ExhibitWords.MANUAL)
                    .replace(ExhibitWords.DISTANCE, Numbers.exact(mm / 10) + " cm")));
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
