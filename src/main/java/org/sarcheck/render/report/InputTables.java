package org.sarcheck.render.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Assumption;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Device;
import org.sarcheck.device.Location;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Power;
import org.sarcheck.device.Transmitter;
import org.sarcheck.view.Tabulation;
import org.sarcheck.view.Wording;

/** What was declared, in the words of the input. */
final class InputTables {
  private record Declaration(Transmitter transmitter, Channel channel) {
    String name() {
      return transmitter.name() + " " + Wording.channel(channel);
    }
  }

  private record PlacementRow(String name, @Nullable Location location, Placement placement) {}

  private InputTables() {}

  /** Where the transmitters are, then what their channels put out. */
  static List<ReportTable> of(Device device) {
    return List.of(ReportTable.of(placements(device)), ReportTable.of(channels(device)));
  }

  /** A transmitter stands for its channels where they are all placed alike. */
  private static Tabulation<PlacementRow> placements(Device device) {
    List<PlacementRow> rows = new ArrayList<>();
    for (Transmitter transmitter : device.transmitters()) {
      boolean alike =
          transmitter.channels().stream().map(InputTables::placing).distinct().count() == 1;
      for (Channel channel :
          alike ? transmitter.channels().subList(0, 1) : transmitter.channels()) {
        String name = alike ? transmitter.name() : new Declaration(transmitter, channel).name();
        channel
            .placements()
            .forEach(
                placement -> rows.add(new PlacementRow(name, transmitter.location(), placement)));
      }
    }
    return new Tabulation<>(rows)
        .text("Transmitter", PlacementRow::name)
        .text("Position", row -> row.placement().position())
        .number("Distance", row -> text(row.placement().distanceMm()))
        .text("Exposure", row -> row.placement().exposure().word())
        .number("Measured SAR", row -> text(row.placement().sarWKg()))
        .number("SAR over 10 g", row -> text(row.placement().sar10gWKg()))
        .text("Location", row -> location(row.location()));
  }

  private static List<List<String>> placing(Channel channel) {
    return channel.placements().stream()
        .map(
            at ->
                List.of(
                    text(at.distanceMm()),
                    at.exposure().word(),
                    text(at.sarWKg()),
                    text(at.sar10gWKg())))
        .toList();
  }

  private static Tabulation<Declaration> channels(Device device) {
    List<Declaration> rows = new ArrayList<>();
    device
        .transmitters()
        .forEach(each -> each.channels().forEach(one -> rows.add(new Declaration(each, one))));
    return new Tabulation<>(rows)
        .text("Channel", Declaration::name)
        .number("Frequency", row -> row.channel().frequencyMhz().text())
        .number("Tune-up power", declared(Power::tuneUpMw))
        .number("Measured", declared(Power::measuredMw))
        .number("EIRP", declared(Power::eirpMw))
        .number("ERP", declared(Power::erpMw))
        .number("Field strength", declared(Power::field))
        .number("Gain", declared(Power::gainDbi))
        .number("Cable loss", declared(Power::lossDb))
        .number("Duty", declared(Power::duty))
        .text("Short antenna", row -> row.channel().power().shortAntenna() ? "yes" : "")
        .text("From", row -> row.channel().origin().place());
  }

  private static Function<Declaration, @Nullable String> declared(
      Function<Power, @Nullable Declared<?>> part) {
    return row -> text(part.apply(row.channel().power()));
  }

  private static String text(@Nullable Declared<?> declared) {
    return declared == null
        ? ""
        : declared.text()
            + (declared.origin().source().equals(Assumption.WHAT_IF) ? " (what-if)" : "");
  }

  private static String location(@Nullable Location at) {
    return at == null
        ? ""
        : DoubleStream.of(at.xMm(), at.yMm(), at.zMm())
            .mapToObj(Numbers::exact)
            .collect(Collectors.joining(", ", "x, y, z = ", " mm"));
  }
}
