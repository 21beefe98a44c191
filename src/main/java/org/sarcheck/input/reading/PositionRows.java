package org.sarcheck.input.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Origin;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Power;
import org.sarcheck.device.Statement;
import org.sarcheck.device.Transmitter;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.io.SizeLimit;

/**
 * Gathers the rows that give one channel at several positions. A device has the same positions for
 * all of its channels; where a sheet's differ, each row stays a channel, named by its position.
 */
public final class PositionRows {
  private PositionRows() {}

  static List<Transmitter> gather(List<Transmitter> rows) {
    if (channels(rows).allMatch(row -> row.placements().get(0).position() == null)) {
      return rows;
    }
    Map<String, String> positions = new LinkedHashMap<>();
    channels(rows)
        .flatMap(row -> row.placements().stream())
        .forEach(at -> positions.putIfAbsent(key(at.position()), String.valueOf(at.position())));
    List<Transmitter> gathered = new ArrayList<>();
    for (Transmitter radio : rows) {
      Map<List<Object>, List<Channel>> same =
          radio.channels().stream()
              .collect(
                  Collectors.groupingBy(
                      PositionRows::identity, LinkedHashMap::new, Collectors.toList()));
      if (positions.containsKey("")
          || positions.size() > SizeLimit.POSITIONS.most()
          || !same.values().stream().allMatch(one -> hasEachOnce(one, positions.keySet()))) {
        return rows.stream()
            .map(
                each ->
                    new Transmitter(
                        each.name(),
                        null,
                        each.channels().stream().flatMap(PositionRows::apart).toList()))
            .toList();
      }
      gathered.add(
          new Transmitter(
              radio.name(),
              null,
              same.values().stream().map(one -> together(one, positions)).toList()));
    }
    return gathered;
  }

  private static Stream<Channel> channels(List<Transmitter> radios) {
    return radios.stream().flatMap(radio -> radio.channels().stream());
  }

  private static String key(@Nullable String position) {
    return position == null ? "" : Spelling.fold(position);
  }

  /** Rows are one channel only if all their inputs are the same, but for those of a position. */
  public static List<Object> identity(Channel row) {
    Power power = row.power();
    Stream<Object> values =
        Arrays.<Declared<?>>asList(
                row.frequencyMhz(),
                power.tuneUpMw(),
                power.measuredMw(),
                power.eirpMw(),
                power.erpMw(),
                power.field(),
                power.gainDbi(),
                power.duty(),
                power.lossDb())
            .stream()
            .map(input -> input == null ? "" : input.value());
    return Stream.concat(
            Stream.of(row.name(), String.valueOf(row.mode()), power.shortAntenna()), values)
        .toList();
  }

  private static boolean hasEachOnce(List<Channel> rows, Set<String> positions) {
    List<String> own =
        rows.stream()
            .flatMap(row -> row.placements().stream())
            .map(at -> key(at.position()))
            .toList();
    return own.size() == positions.size() && own.containsAll(positions);
  }

  private static Channel together(List<Channel> rows, Map<String, String> positions) {
    List<String> order = List.copyOf(positions.keySet());
    List<Placement> placements =
        rows.stream()
            .flatMap(row -> row.placements().stream())
            .sorted(Comparator.comparing(at -> order.indexOf(key(at.position()))))
            .map(at -> named(at, positions.get(key(at.position()))))
            .toList();
    List<Statement> claims =
        rows.stream()
            .flatMap(row -> row.claimed().stream())
            .map(claim -> Claims.at(claim, positions.get(key(claim.position()))))
            .toList();
    // One cell beside several positions is for the worst of them.
    Map<Origin, Long> spread =
        claims.stream()
            .collect(
                Collectors.groupingBy(
                    Statement::origin,
                    Collectors.collectingAndThen(
                        Collectors.mapping(claim -> key(claim.position()), Collectors.toSet()),
                        names -> (long) names.size())));
    return with(
        rows.get(0),
        rows.get(0).name(),
        placements,
        claims.stream()
            .map(
                claim ->
                    spread.getOrDefault(claim.origin(), 1L) > 1 ? Claims.at(claim, null) : claim)
            .distinct()
            .toList());
  }

  private static Stream<Channel> apart(Channel row) {
    return row.placements().stream()
        .map(
            at ->
                with(
                    row,
                    at.position() == null ? row.name() : row.name() + " (" + at.position() + ")",
                    List.of(named(at, null)),
                    row.claimed().stream()
                        .filter(claim -> claim.holdsAt(at.position()))
                        .map(claim -> Claims.at(claim, null))
                        .toList()));
  }

  private static Placement named(Placement at, @Nullable String position) {
    return new Placement(position, at.exposure(), at.distanceMm(), at.sarWKg(), at.sar10gWKg());
  }

  private static Channel with(
      Channel row, String name, List<Placement> placements, List<Statement> claims) {
    return new Channel(
        name,
        row.mode(),
        row.frequencyMhz(),
        row.power(),
        placements,
        claims,
        List.of(),
        row.origin());
  }
}
