package org.sarcheck.whatif;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Exposure;
import org.sarcheck.device.FieldStrength;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Power;
import org.sarcheck.device.Range;
import org.sarcheck.view.Decibels;

/** Copies of a channel with one input changed. */
public final class ChannelEdits {
  /** So far under any declared power that the channel no longer counts. */
  public static final double SILENT_DB = -100;

  private ChannelEdits() {}

  public static Channel withPower(Channel channel, Power power) {
    return copy(channel, channel.frequencyMhz(), power, channel.placements());
  }

  public static Channel withFrequency(Channel channel, double mhz) {
    Declared<Range> frequency =
        new Declared<>(Range.of(mhz), Numbers.exact(mhz) + " MHz", channel.origin());
    return copy(channel, frequency, channel.power(), channel.placements());
  }

  static Channel withPlacements(Channel channel, List<Placement> placements) {
    return copy(channel, channel.frequencyMhz(), channel.power(), placements);
  }

  public static Channel withEachPlacement(Channel channel, UnaryOperator<Placement> edit) {
    return withPlacements(channel, channel.placements().stream().map(edit).toList());
  }

  static Placement withDistance(Placement placement, double mm) {
    Declared<Double> distance =
        new Declared<>(mm, Numbers.exact(mm) + " mm", placement.distanceMm().origin());
    return new Placement(
        placement.position(),
        placement.exposure(),
        distance,
        placement.sarWKg(),
        placement.sar10gWKg());
  }

  public static Placement unmeasured(Placement placement) {
    return new Placement(placement.position(), placement.exposure(), placement.distanceMm(), null);
  }

  /** The channel with every declared power moved by so many decibels. */
  public static Channel shifted(Channel channel, double db) {
    double factor = Decibels.factor(db);
    Power power = channel.power();
    return withPower(
        channel,
        new Power(
            edit(power.tuneUpMw(), mw -> new Range(mw.low() * factor, mw.high() * factor)),
            edit(power.measuredMw(), mw -> mw * factor),
            edit(power.eirpMw(), mw -> mw * factor),
            edit(power.erpMw(), mw -> mw * factor),
            edit(
                power.field(),
                at -> new FieldStrength(at.voltsPerMetre() * Math.sqrt(factor), at.distanceM())),
            power.gainDbi(),
            power.duty(),
            power.shortAntenna(),
            power.lossDb()));
  }

  private static <T> @Nullable Declared<T> edit(@Nullable Declared<T> old, UnaryOperator<T> edit) {
    return old == null ? null : new Declared<>(edit.apply(old.value()), old.text(), old.origin());
  }

  private static Channel copy(
      Channel channel, Declared<Range> frequency, Power power, List<Placement> placements) {
    return new Channel(
        channel.name(),
        channel.mode(),
        frequency,
        power,
        placements,
        List.of(),
        List.of(),
        channel.origin());
  }

  public static Channel withExposure(Channel channel, Exposure exposure) {
    return withEachPlacement(
        channel,
        at -> new Placement(at.position(), exposure, at.distanceMm(), at.sarWKg(), at.sar10gWKg()));
  }
}
