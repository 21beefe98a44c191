package org.sarcheck.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sarcheck.device.Location;
import org.sarcheck.device.Transmitter;

/**
 * A transmitter at one position, as a group sees it.
 *
 * @param channels each of its channels at that position
 */
record Member(Transmitter transmitter, List<Model.JudgedChannel> channels) {
  /** Any one channel's: they share the population, being mobile and, if located, the exposure. */
  Situation situation() {
    return channels.get(0).situation();
  }

  boolean anyPoint(Predicate<Outcome> test) {
    return points().anyMatch(test);
  }

  /** The highest term. Every point must have one. */
  double term() {
    return points().mapToDouble(point -> point.term).max().orElseThrow();
  }

  /** Whether every point that brings the highest term passes the test. */
  boolean termAlways(Predicate<Outcome> test) {
    double highest = term();
    return points().filter(point -> Ties.atMost(highest, point.term)).allMatch(test);
  }

  double powerMw() {
    return channels.stream()
        .mapToDouble(channel -> channel.situation().emission().powerMw())
        .max()
        .orElseThrow();
  }

  boolean located() {
    return transmitter.location() != null;
  }

  double millimetresTo(Member other) {
    Location a = transmitter.location();
    Location b = other.transmitter.location();
    double x = a.xMm() - b.xMm();
    double y = a.yMm() - b.yMm();
    double z = a.zMm() - b.zMm();
    return Math.sqrt(x * x + y * y + z * z);
  }

  static List<List<Member>> pairs(List<Member> members) {
    List<List<Member>> pairs = new ArrayList<>();
    for (int second = 1; second < members.size(); second++) {
      for (int first = 0; first < second; first++) {
        pairs.add(List.of(members.get(first), members.get(second)));
      }
    }
    return pairs;
  }

  private Stream<Outcome> points() {
    return channels.stream().flatMap(channel -> channel.points().stream());
  }
}
