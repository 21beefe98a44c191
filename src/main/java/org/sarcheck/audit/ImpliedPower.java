package org.sarcheck.audit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sarcheck.decision.Numbers;
import org.sarcheck.view.Decibels;
import org.sarcheck.whatif.ChannelEdits;

/** Finds the power at which a figure would have its printed value. */
final class ImpliedPower {
  private static final int MOST_TRIES = 4;

  /** Under this slope, the figure has stopped following the power. */
  private static final double LEAST_SLOPE = 0.1;

  private final AuditSubject subject;
  private final String figure;
  private final Printed printed;
  private final Map<Double, List<FairValue>> byShift = new HashMap<>();

  ImpliedPower(AuditSubject subject, String figure, Printed printed) {
    this.subject = subject;
    this.figure = figure;
    this.printed = printed;
  }

  /** Tries each fair way of working, and prefers a level in whole tenths, as labs write them. */
  Optional<Cause> find(List<FairValue> ours) {
    List<FairValue> scalable =
        ours.stream()
            .filter(
                each ->
                    Math.abs(Decibels.of(printed.value() / each.value())) < -ChannelEdits.SILENT_DB)
            .toList();
    return Stream.of(1, 2)
        .flatMap(
            decimals ->
                scalable.stream()
                    .flatMap(way -> cause(way, rounded(shift(way), decimals)).stream())
                    .filter(cause -> printed.within(Printed.EXACT * decimals, cause.value()))
                    .min(Comparator.comparingDouble(cause -> printed.miss(cause.value())))
                    .stream())
        .findFirst();
  }

  /** The secant method, on decibels: one step is enough for a figure in proportion to power. */
  private double shift(FairValue way) {
    double wanted = Decibels.of(printed.value() / way.value());
    double shift = rounded(wanted, 2);
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      double slope =
          Decibels.of(cause(way, shift).map(Cause::value).orElse(0.0) / way.value()) / shift;
      if (!(slope > LEAST_SLOPE) || Double.isInfinite(slope)) {
        break;
      }
      shift = rounded(wanted / slope, 2);
    }
    return shift;
  }

  private Optional<Cause> cause(FairValue way, double shift) {
    AuditSubject.Variant variant = subject.shifted(shift);
    List<FairValue> readings =
        byShift.computeIfAbsent(
            shift,
            db -> variant.decision().get().map(it -> FairValue.all(it, figure)).orElse(List.of()));
    return way.counterpart(readings).map(it -> new Cause(variant.words(), it.value(), way, null));
  }

  private double rounded(double shift, int decimals) {
    return Numbers.round(subject.level() + shift, decimals) - subject.level();
  }
}
