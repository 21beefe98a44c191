package org.sarcheck.input.exhibit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Exposure;
import org.sarcheck.device.Location;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Statement;
import org.sarcheck.device.Transmitter;
import org.sarcheck.input.cells.Cell;
import org.sarcheck.input.cells.Row;
import org.sarcheck.input.quantity.Keywords;
import org.sarcheck.input.quantity.Notation;
import org.sarcheck.input.quantity.Spelling;

/** Gathers the radios and channels of an exhibit from the rows of its results and its matrix. */
final class ExhibitChannels {
  private final Map<String, List<ResultLine>> radios = new LinkedHashMap<>();
  private final Map<String, String> positions = new LinkedHashMap<>();
  private final Map<String, List<Statement>> shared = new HashMap<>();

  // What the matrix gives, by radio and position.
  private final Map<List<String>, Declared<Double>> distances = new HashMap<>();
  private final Map<List<String>, Exposure> exposures = new HashMap<>();

  private boolean worstOnly;

  /** A position as it was first spelled; null for none. */
  @Nullable String position(String printed) {
    return printed.isEmpty()
        ? null
        : positions.computeIfAbsent(ExhibitCells.key(printed), any -> ExhibitCells.text(printed));
  }

  void add(ExhibitTables.Run table, Row row) {
    String worst = ExhibitCells.under(table.headings(), ExhibitLayout.WORST_POSITION, row);
    worstOnly |= !worst.isEmpty();
    ResultLine line =
        ResultLine.of(
            table.headings(),
            table.columns(),
            row,
            position(worst + ExhibitCells.under(table.headings(), ExhibitLayout.POSITION, row)));
    radios.computeIfAbsent(ExhibitCells.key(line.radio()), any -> new ArrayList<>()).add(line);
  }

  /** Takes a radio's cell of the matrix. Its results are those of the radio's worst channel. */
  void addOfMatrix(String radio, String item, String position, Cell cell) {
    if (ExhibitCells.is(item, DeclaredColumn.DISTANCE.label())) {
      distances.put(
          List.of(radio, position), ExhibitCells.value(item, cell, Notation.DISTANCE::read));
    } else if (ExhibitCells.is(item, DeclaredColumn.EXPOSURE.label())) {
      exposures.put(
          List.of(radio, position), ExhibitCells.value(item, cell, Keywords::exposure).value());
    } else {
      ExhibitCells.claim("", item, position, cell)
          .forEach(shared.computeIfAbsent(radio, any -> new ArrayList<>())::add);
    }
  }

  /**
   * The radios between plus signs, of which a name may hold some itself. None if one is unknown.
   */
  List<String> radiosIn(String printed) {
    List<ResultLine> whole = radios.get(ExhibitCells.key(printed));
    for (int plus = printed.indexOf('+');
        whole == null && plus >= 0;
        plus = printed.indexOf('+', plus + 1)) {
      List<ResultLine> first = radios.get(ExhibitCells.key(printed.substring(0, plus)));
      List<String> rest = first == null ? List.of() : radiosIn(printed.substring(plus + 1));
      if (first != null && !rest.isEmpty()) {
        return Stream.concat(Stream.of(first.get(0).radio()), rest.stream()).toList();
      }
    }
    return whole == null ? List.of() : List.of(whole.get(0).radio());
  }

  Stream<ResultLine> lines() {
    return radios.values().stream().flatMap(List::stream);
  }

  List<Transmitter> transmitters(Map<String, Location> locations) {
    return radios.values().stream()
        .map(
            lines ->
                new Transmitter(
                    lines.get(0).radio(), locations.get(lines.get(0).radio()), channels(lines)))
        .toList();
  }

  private List<Channel> channels(List<ResultLine> lines) {
    String radio = lines.get(0).radio();
    int each = worstOnly ? 1 : Math.max(1, positions.size());
    List<Channel> channels = new ArrayList<>();
    for (int at = 0; at < lines.size(); at += each) {
      List<ResultLine> own = lines.subList(at, Math.min(lines.size(), at + each));
      Channel first = own.get(0).channel();
      channels.add(
          new Channel(
              first.name(),
              first.mode(),
              first.frequencyMhz(),
              first.power(),
              positions.isEmpty()
                  ? first.placements()
                  : positions.values().stream()
                      .map(position -> placed(radio, own, position))
                      .toList(),
              Stream.concat(
                      own.stream().flatMap(line -> line.channel().claimed().stream()),
                      shared.getOrDefault(radio, List.of()).stream())
                  .toList(),
              List.of(),
              first.origin()));
    }
    positions
        .values()
        .forEach(
            position ->
                requireSameDistance(lines, position, distances.get(List.of(radio, position))));
    return channels;
  }

  private Placement placed(String radio, List<ResultLine> own, String position) {
    Declared<Double> inMatrix = worstOnly ? distances.get(List.of(radio, position)) : null;
    return own.stream()
        .filter(line -> position.equals(line.placement().position()) && line.isLike(own.get(0)))
        .map(ResultLine::placement)
        .findFirst()
        .or(
            () ->
                Optional.ofNullable(inMatrix)
                    .map(
                        mm ->
                            new Placement(
                                position,
                                exposures.getOrDefault(
                                    List.of(radio, position), Exposure.HEAD_BODY),
                                mm,
                                null)))
        .orElseThrow(
            () ->
                ExhibitCells.refusal(
                    own.get(0).channel().origin(),
                    "This channel has no row for the position %s, with the same frequency and powers. Mend the rows, or write the exhibit again."
                        .formatted(Spelling.quoted(position))));
  }

  private static void requireSameDistance(
      List<ResultLine> lines, String position, @Nullable Declared<Double> inMatrix) {
    List<Double> inRows =
        lines.stream()
            .map(ResultLine::placement)
            .filter(at -> position.equals(at.position()))
            .map(at -> at.distanceMm().value())
            .toList();
    if (inMatrix != null && !inRows.isEmpty() && !inRows.contains(inMatrix.value())) {
      throw ExhibitCells.refusal(
          inMatrix.origin(),
          Spelling.quoted(inMatrix.text())
              + " is not the distance that the results give for this position. Correct one of the two.");
    }
  }
}
