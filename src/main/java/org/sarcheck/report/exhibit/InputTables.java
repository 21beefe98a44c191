package org.sarcheck.report.exhibit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Device;
import org.sarcheck.device.Exposure;
import org.sarcheck.device.Location;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Power;
import org.sarcheck.device.Range;
import org.sarcheck.device.Transmitter;
import org.sarcheck.output.Wording;

/** What was declared, in the words of the input. */
final class InputTables {
  private record Declaration(Transmitter transmitter, Channel channel) {}

  private InputTables() {}

  static Table transmitters(Device device) {
    return new TableOf<>(device.transmitters())
        .text("Transmitter", 16, Transmitter::name)
        .number("Channels", 9, each -> Integer.toString(each.channels().size()))
        .text("Frequencies", 18, InputTables::frequencies)
        .text("Distance", 28, each -> shared(each, InputTables::distances))
        .text("Exposure", 14, each -> shared(each, InputTables::exposures))
        .text("Location (x, y, z)", 16, each -> location(each.location()))
        .build();
  }

  static Table channels(Device device) {
    List<Declaration> rows = new ArrayList<>();
    device
        .transmitters()
        .forEach(each -> each.channels().forEach(one -> rows.add(new Declaration(each, one))));
    TableOf<Declaration> table =
        new TableOf<>(rows)
            .text(
                "Channel",
                22,
                row -> row.transmitter().name() + " " + Wording.channel(row.channel()))
            .number("Frequency", 13, row -> row.channel().frequencyMhz().text())
            .number("Tune-up power", 13, declared(Power::tuneUpMw))
            .number("Measured", 12, declared(Power::measuredMw))
            .number("EIRP", 11, declared(Power::eirpMw))
            .number("ERP", 11, declared(Power::erpMw))
            .number("Field strength", 14, declared(Power::field))
            .number("Gain", 9, declared(Power::gainDbi))
            .number("Duty", 8, declared(Power::duty))
            .text("Short antenna", 9, row -> row.channel().power().shortAntenna() ? "yes" : "");
    if (varies(device, InputTables::distances)) {
      table.text("Distance", 20, row -> distances(row.channel()));
    }
    if (varies(device, InputTables::exposures)) {
      table.text("Exposure", 13, row -> exposures(row.channel()));
    }
    return table
        .text("Measured SAR", 15, row -> byPosition(row.channel(), at -> text(at.sarWKg())))
        .text("From", 13, row -> row.channel().origin().place())
        .build();
  }

  private static Function<Declaration, @Nullable String> declared(
      Function<Power, @Nullable Declared<?>> part) {
    return row -> text(part.apply(row.channel().power()));
  }

  private static String text(@Nullable Declared<?> declared) {
    return declared == null ? "" : declared.text();
  }

  private static String frequencies(Transmitter transmitter) {
    List<Range> all =
        transmitter.channels().stream().map(each -> each.frequencyMhz().value()).toList();
    double low = all.stream().mapToDouble(Range::low).min().orElseThrow();
    double high = all.stream().mapToDouble(Range::high).max().orElseThrow();
    return (low == high ? "" : Numbers.frequency(low) + " to ") + Wording.frequency(high);
  }

  private static String location(@Nullable Location at) {
    return at == null
        ? ""
        : DoubleStream.of(at.xMm(), at.yMm(), at.zMm())
            .mapToObj(Numbers::exact)
            .collect(Collectors.joining(", ", "", " mm"));
  }

  private static String distances(Channel channel) {
    return byPosition(channel, at -> at.distanceMm().text());
  }

  private static String exposures(Channel channel) {
    List<Exposure> kinds =
        channel.placements().stream().map(Placement::exposure).distinct().toList();
    return kinds.size() == 1
        ? kinds.get(0).word()
        : byPosition(channel, at -> at.exposure().word());
  }

  private static String byPosition(Channel channel, Function<Placement, String> value) {
    return channel.placements().stream()
        .filter(at -> !value.apply(at).isEmpty())
        .map(at -> (at.position() == null ? "" : at.position() + ": ") + value.apply(at))
        .collect(Collectors.joining("; "));
  }

  private static String shared(Transmitter transmitter, Function<Channel, String> value) {
    return varies(transmitter, value) ? "by channel" : value.apply(transmitter.channels().get(0));
  }

  private static boolean varies(Device device, Function<Channel, String> value) {
    return device.transmitters().stream().anyMatch(each -> varies(each, value));
  }

  private static boolean varies(Transmitter transmitter, Function<Channel, String> value) {
    return transmitter.channels().stream().map(value).distinct().count() > 1;
  }
}
