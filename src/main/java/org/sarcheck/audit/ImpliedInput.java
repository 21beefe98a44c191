package org.sarcheck.audit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sarcheck.audit.Subject.Variant;
import org.sarcheck.decision.Numbers;

/** Finds the distance or frequency, nearest to the declared one, that gives a printed limit. */
final class ImpliedInput {
  private static final double STRIDE = 1.5;
  private static final int STRIDES = 24;
  private static final int HALVINGS = 16;
  private static final int MOST_DIGITS = 4;
  private static final double CLOSE = 0.02;

  private final DoubleFunction<Variant> at;
  private final String figure;
  private final Printed printed;
  private final int startingSide;

  private ImpliedInput(
      double declared, DoubleFunction<Variant> at, String figure, Printed printed) {
    this.at = at;
    this.figure = figure;
    this.printed = printed;
    this.startingSide = side(declared).orElse(0);
  }

  /** That input, if there is one. Nothing runs until the stream is read. */
  static Stream<Double> of(
      double declared, DoubleFunction<Variant> at, String figure, Printed printed) {
    return Stream.of(declared)
        .flatMap(from -> new ImpliedInput(from, at, figure, printed).nearestTo(from).stream());
  }

  /** The values close to an input that a lab might have written, the roundest first. */
  static Stream<Double> roundings(double input) {
    return IntStream.rangeClosed(1, MOST_DIGITS)
        .mapToObj(digits -> BigDecimal.valueOf(input).round(new MathContext(digits)).doubleValue())
        .filter(rounded -> Math.abs(rounded - input) <= CLOSE * input);
  }

  private Optional<Double> nearestTo(double declared) {
    for (int strides = 1; strides <= STRIDES && startingSide != 0; strides++) {
      for (double stride : new double[] {STRIDE, 1 / STRIDE}) {
        double far = declared * Math.pow(stride, strides);
        if (reached(far)) {
          return Optional.of(firstReached(far / stride, far));
        }
      }
    }
    return Optional.empty();
  }

  private double firstReached(double notYet, double already) {
    double near = notYet;
    double far = already;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (near + far) / 2;
      if (reached(middle)) {
        far = middle;
      } else {
        near = middle;
      }
    }
    return far;
  }

  private boolean reached(double input) {
    return side(input).filter(side -> side != startingSide).isPresent();
  }

  private Optional<Integer> side(double input) {
    return at.apply(input)
        .decision()
        .get()
        .flatMap(decision -> Reading.all(decision, figure).stream().findFirst())
        .map(own -> Numbers.compare(own.value(), printed.value()));
  }
}
