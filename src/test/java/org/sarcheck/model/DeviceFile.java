package org.sarcheck.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Device;
import org.sarcheck.device.FieldStrength;
import org.sarcheck.device.Location;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Power;
import org.sarcheck.device.Range;
import org.sarcheck.device.Transmitter;

/** Writes a generated device as a device file, so that a failure can be run again as it is. */
public final class DeviceFile {
  private final StringBuilder text = new StringBuilder();

  private DeviceFile() {}

  public static String of(Device device) {
    DeviceFile file = new DeviceFile();
    file.entry("id", device.id());
    file.entry("population", device.population().word());
    file.text.append("transmitters:\n");
    device.transmitters().forEach(file::transmitter);
    List<List<String>> groups = device.simultaneous();
    file.entry("simultaneous", groups != null && groups.isEmpty() ? "none" : groups);
    return file.text.toString();
  }

  private void transmitter(Transmitter transmitter) {
    entry("  - name", transmitter.name());
    Location at = transmitter.location();
    if (at != null) {
      entry(
          "    location",
          "{x: %s mm, y: %s mm, z: %s mm}"
              .formatted(plain(at.xMm()), plain(at.yMm()), plain(at.zMm())));
    }
    text.append("    channels:\n");
    transmitter.channels().forEach(this::channel);
  }

  private void channel(Channel channel) {
    Power power = channel.power();
    entry("      - name", channel.name());
    field("frequency", range(channel.frequencyMhz(), " MHz"));
    field("power", range(power.tuneUpMw(), " mW"));
    field("measured", number(power.measuredMw(), " mW"));
    field("eirp", number(power.eirpMw(), " mW"));
    field("erp", number(power.erpMw(), " mW"));
    if (power.field() != null) {
      FieldStrength field = power.field().value();
      double decibels = 20 * Math.log10(field.voltsPerMetre() * 1e6);
      field("field", plain(decibels) + " dBuV/m at " + plain(field.distanceM()) + " m");
    }
    field("gain", number(power.gainDbi(), " dBi"));
    field("loss", number(power.lossDb(), " dB"));
    field("duty", number(power.duty(), ""));
    field("short_antenna", power.shortAntenna() ? "true" : null);
    field("exposure", byPosition(channel, at -> at.exposure().word()));
    field("distance", byPosition(channel, at -> number(at.distanceMm(), " mm")));
    field("sar", byPosition(channel, at -> number(at.sarWKg(), " W/kg")));
    field("sar_10g", byPosition(channel, at -> number(at.sar10gWKg(), " W/kg")));
  }

  private void field(String key, String value) {
    entry("        " + key, value);
  }

  private void entry(String key, Object value) {
    if (value != null) {
      text.append(key).append(": ").append(value).append('\n');
    }
  }

  private static String byPosition(Channel channel, Function<Placement, String> value) {
    if (channel.placements().get(0).position() == null) {
      return value.apply(channel.placements().get(0));
    }
    List<String> entries =
        channel.placements().stream()
            .filter(at -> value.apply(at) != null)
            .map(at -> at.position() + ": " + value.apply(at))
            .toList();
    return entries.isEmpty() ? null : "{" + String.join(", ", entries) + "}";
  }

  private static String range(Declared<Range> declared, String unit) {
    if (declared == null) {
      return null;
    }
    Range range = declared.value();
    return (range.isSingle() ? "" : plain(range.low()) + " to ") + plain(range.high()) + unit;
  }

  private static String number(Declared<Double> declared, String unit) {
    return declared == null ? null : plain(declared.value()) + unit;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
