package org.sarcheck.render.exhibit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Exposure;
import org.sarcheck.device.FieldStrength;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Power;
import org.sarcheck.device.Range;
import org.sarcheck.input.exhibit.DeclaredColumn;
import org.sarcheck.input.exhibit.ExhibitLayout;
import org.sarcheck.view.Decibels;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.Tabulation;

/**
 * The declared inputs of the results table. Each is printed with enough digits that whoever works
 * from the page gets our results.
 */
final class InputColumns {
  private static final int DIGITS = 7;
  private static final int MOST_TYPED = 10;
  private static final int MOST_DECIMALS = 3;

  /** 1 V/m, in dBµV/m. */
  private static final double VOLT = 120;

  private InputColumns() {}

  /** Returns whether each channel's conducted power was printed in dBm. */
  static boolean addTo(Tabulation<ResultRow> table) {
    boolean inDbm = false;
    table.under(ExhibitLayout.DECLARED);
    for (DeclaredColumn column : DeclaredColumn.values()) {
      List<Double> values =
          table.items().stream()
              .flatMap(row -> Stream.ofNullable(value(column, row.result())))
              .toList();
      DoubleUnaryOperator level = level(column);
      OptionalInt decimals =
          IntStream.rangeClosed(2, MOST_DECIMALS)
              .filter(
                  places ->
                      values.stream()
                          .allMatch(value -> isExact(level.applyAsDouble(value), places)))
              .findFirst();
      String unit =
          decimals.isEmpty() ? column.unit() : column == DeclaredColumn.FIELD ? "dBµV/m" : "dBm";
      table.number(
          ExhibitLayout.heading(column.label(), values.isEmpty() ? column.unit() : unit),
          row -> {
            Double value = value(column, row.result());
            return value == null
                ? words(column, row.result())
                : decimals.isEmpty()
                    ? plain(value)
                    : fixed(level.applyAsDouble(value), decimals.getAsInt());
          });
      inDbm |=
          (column == DeclaredColumn.TUNE_UP || column == DeclaredColumn.MEASURED)
              && decimals.isPresent()
              && values.size() == table.items().size();
    }
    return inDbm;
  }

  /** A number that was typed keeps every digit. One that was converted would have no end. */
  private static String plain(double value) {
    String exact = Numbers.exact(value);
    return new BigDecimal(exact).precision() <= MOST_TYPED
        ? exact
        : Numbers.digits(value, DIGITS, 0);
  }

  /** The value in decibels; not a number for a column that has no such form. */
  private static DoubleUnaryOperator level(DeclaredColumn column) {
    return switch (column) {
      case EIRP, ERP, MEASURED, TUNE_UP -> Decibels::of;
      case FIELD -> volts -> 2 * Decibels.of(volts) + VOLT;
      default -> any -> Double.NaN;
    };
  }

  private static boolean isExact(double level, int decimals) {
    return Math.abs(level - Numbers.round(level, decimals)) < 1e-9;
  }

  static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  private static @Nullable Double value(DeclaredColumn column, ChannelResult result) {
    Power power = result.channel().power();
    Placement at = result.placement();
    return switch (column) {
      case FREQUENCY, EXPOSURE, SHORT_ANTENNA -> null;
      case DISTANCE -> at.distanceMm().value();
      case SAR -> given(at.sarWKg(), sar -> sar);
      case SAR_10G -> given(at.sar10gWKg(), sar -> sar);
      case GAIN -> given(power.gainDbi(), gain -> gain);
      case LOSS -> given(power.lossDb(), loss -> loss);
      case DUTY -> given(power.duty(), duty -> duty * 100);
      case FIELD -> given(power.field(), FieldStrength::voltsPerMetre);
      case FIELD_DISTANCE -> given(power.field(), FieldStrength::distanceM);
      case EIRP -> given(power.eirpMw(), mw -> mw);
      case ERP -> given(power.erpMw(), mw -> mw);
      case MEASURED -> given(power.measuredMw(), mw -> mw);
      case TUNE_UP -> given(power.tuneUpMw(), Range::high);
    };
  }

  private static <T> @Nullable Double given(
      @Nullable Declared<T> declared, ToDoubleFunction<T> number) {
    return declared == null ? null : number.applyAsDouble(declared.value());
  }

  /** For a cell that holds no single number. Head and body is the rule, and is not printed. */
  private static String words(DeclaredColumn column, ChannelResult result) {
    Exposure exposure = result.placement().exposure();
    return switch (column) {
      case FREQUENCY -> frequency(result.channel());
      case EXPOSURE -> exposure == Exposure.HEAD_BODY ? "" : exposure.word();
      case SHORT_ANTENNA -> result.channel().power().shortAntenna() ? "yes" : "";
      default -> "";
    };
  }

  /** In MHz, without the unit. */
  static String frequency(Channel channel) {
    Range band = channel.frequencyMhz().value();
    return Numbers.exact(band.low()) + (band.isSingle() ? "" : " – " + Numbers.exact(band.high()));
  }
}
