package org.sarcheck.engine.sweep;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.sarcheck.rulebook.model.Constraint;
import org.sarcheck.rulebook.model.Formula;
import org.sarcheck.rulebook.model.Pack;
import org.sarcheck.rulebook.model.Rule;

/** The frequencies, distances and powers at which a pack's own conditions change their answer. */
final class Boundaries {
  private static final double BESIDE = 1e-6;

  /** Steps to either side of a distance: within the rounding to whole mm, and past it. */
  private static final double[] DISTANCE_STEPS = {-0.4, 0.4, -1, 1};

  private final SortedSet<Double> frequencies = new TreeSet<>();
  private final SortedSet<Double> distances = new TreeSet<>();
  private final SortedSet<Double> powers = new TreeSet<>();

  Boundaries(Pack pack) {
    pack.rules().stream()
        .filter(rule -> !rule.isAudit())
        .flatMap(Rule::comparisons)
        .forEach(this::note);
  }

  private void note(Constraint.Compare compare) {
    if (compare.limit() instanceof Formula.Constant limit && limit.number() > 0) {
      switch (compare.figure().unit()) {
        case "MHz" -> frequencies.add(limit.number());
        case "GHz" -> frequencies.add(limit.number() * 1000);
        case "mm" -> distances.add(limit.number());
        case "cm" -> distances.add(limit.number() * 10);
        case "m" -> distances.add(limit.number() * 1000);
        case "mW" -> powers.add(limit.number());
        case "W" -> powers.add(limit.number() * 1000);
        default -> {}
      }
    }
  }

  /** The plainest values come first, as they make the clearest examples. */
  List<Double> frequencies(boolean fine) {
    Set<Double> values = atAndBetween(frequencies);
    if (fine) {
      frequencies.forEach(at -> values.addAll(List.of(at * (1 - BESIDE), at * (1 + BESIDE))));
    }
    return List.copyOf(values);
  }

  List<Double> distances(boolean fine) {
    Set<Double> values = atAndBetween(distances);
    values.add(0.0);
    for (double step : fine ? DISTANCE_STEPS : new double[0]) {
      distances.forEach(at -> values.add(Math.max(0, at + step)));
    }
    return List.copyOf(values);
  }

  /** With one that no threshold should allow. */
  List<Double> powers() {
    Set<Double> values = atAndBetween(powers);
    values.add(1e7);
    return List.copyOf(values);
  }

  /** Each boundary, a value between each two, and one beyond either end. */
  private static Set<Double> atAndBetween(SortedSet<Double> boundaries) {
    List<Double> rising = boundaries.isEmpty() ? List.of(1.0, 1000.0) : List.copyOf(boundaries);
    Set<Double> values = new LinkedHashSet<>(rising);
    for (int i = 1; i < rising.size(); i++) {
      values.add((rising.get(i - 1) + rising.get(i)) / 2);
    }
    values.add(rising.get(0) / 2);
    values.add(rising.get(rising.size() - 1) * 2);
    return values;
  }
}
