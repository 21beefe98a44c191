package org.sarcheck.render.exhibit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sarcheck.decision.Numbers;
import org.sarcheck.decision.Step;
import org.sarcheck.device.Location;
import org.sarcheck.device.Transmitter;
import org.sarcheck.input.exhibit.ExhibitLayout;
import org.sarcheck.render.exhibit.ExhibitBlock.Paragraph;
import org.sarcheck.render.exhibit.ExhibitBlock.Style;
import org.sarcheck.rulebook.model.FactField;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.Tabulation;
import org.sarcheck.view.Wording;

/** Simultaneous transmission, worked: each radio's term, and then each group. */
final class OverlapSection {
  private final ResultView view;
  private final UsedSteps steps;

  private OverlapSection(ResultView view, UsedSteps steps) {
    this.view = view;
    this.steps = steps;
  }

  /** Nothing for a device with one radio. */
  static List<ExhibitBlock> of(ResultView view, UsedSteps steps) {
    if (view.device().transmitters().size() == 1) {
      return List.of();
    }
    List<ExhibitBlock> blocks = new ArrayList<>();
    blocks.add(new Paragraph(Style.HEADING, view.pack().presentation().groups()));
    if (view.groups().isEmpty()) {
      blocks.add(new Paragraph(Style.BODY, ExhibitLayout.NO_OVERLAP));
      return blocks;
    }
    OverlapSection section = new OverlapSection(view, steps);
    Stream.of(section.locations(), section.terms(), section.groups())
        .filter(table -> !table.items().isEmpty())
        .map(table -> TableFit.of(table, false))
        .forEach(blocks::add);
    return blocks;
  }

  /** Only where a separation bore on a verdict. */
  private Tabulation<Transmitter> locations() {
    boolean used =
        view.groups().stream()
            .flatMap(row -> row.decision().trace().stream())
            .anyMatch(step -> UsedSteps.namesIn(step).contains(FactField.SEPARATION_MM.word()));
    return new Tabulation<>(
            view.device().transmitters().stream()
                .filter(radio -> used && radio.location() != null)
                .toList())
        .text(ExhibitLayout.RADIO, Transmitter::name)
        .text(
            ExhibitLayout.LOCATION, radio -> coordinates(Objects.requireNonNull(radio.location())));
  }

  private static String coordinates(Location at) {
    return DoubleStream.of(at.xMm(), at.yMm(), at.zMm())
        .mapToObj(Numbers::exact)
        .collect(Collectors.joining("; "));
  }

  /** The steps of each group's highest channels that the results do not show. */
  private Tabulation<Map.Entry<String, Set<Step>>> terms() {
    Set<String> shown =
        steps.ofChannels().stream()
            .flatMap(List::stream)
            .map(Step::text)
            .collect(Collectors.toSet());
    Map<String, Set<Step>> byChannel = new LinkedHashMap<>();
    for (List<Step> group : steps.ofGroups()) {
      group.stream()
          .filter(step -> isWorked(step) && !isOfGroup(step, group) && !shown.contains(step.text()))
          .filter(step -> !steps.formulaOf(step.terms().get(0)).parts().isEmpty())
          .forEach(
              step ->
                  byChannel
                      .computeIfAbsent(step.subject(), any -> new LinkedHashSet<>())
                      .add(step));
    }
    return new Tabulation<>(List.copyOf(byChannel.entrySet()))
        .text(ExhibitLayout.HIGHEST, Map.Entry::getKey)
        .text(ExhibitLayout.WORKING, channel -> worked(channel.getValue().stream()));
  }

  private Tabulation<ResultRow> groups() {
    return ResultsTable.decided(
        new Tabulation<>(view.groups())
            .text(ExhibitLayout.GROUP, ResultRow::name)
            .text(ExhibitLayout.POSITION, ResultRow::position)
            .text(
                ExhibitLayout.WORKING,
                row -> {
                  List<Step> own = steps.ofGroups().get(row.index());
                  return worked(
                      own.stream().filter(step -> isWorked(step) && isOfGroup(step, own)));
                }),
        Set.of(),
        steps);
  }

  private boolean isWorked(Step step) {
    return UsedSteps.figureOf(step) != null && !steps.isRepeat(step);
  }

  private static boolean isOfGroup(Step step, List<Step> trace) {
    return step.subject().equals(trace.get(trace.size() - 1).subject());
  }

  private static String worked(Stream<Step> steps) {
    return Wording.capital(
        steps
            .map(step -> step.terms().get(0).text())
            .collect(Collectors.joining("; "))
            .replaceAll("\\^2(?![\\d.])", "²"));
  }
}
