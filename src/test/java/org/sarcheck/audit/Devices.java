package org.sarcheck.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sarcheck.Sarcheck;
import org.sarcheck.device.Device;
import org.sarcheck.input.DeviceReader;
import org.sarcheck.input.DeviceSink;
import org.sarcheck.input.ReadOptions;
import org.sarcheck.problem.Problem;

/** Devices from text, and the shipped rules to judge them by. */
final class Devices {
  static final Sarcheck RULES = Sarcheck.load(Path.of("rules"));
  static final String D01 = "kdb447498-d01";
  static final String D04 = "kdb447498-d04";

  private Devices() {}

  static Device of(String yaml) {
    return named("device.yaml", yaml);
  }

  static Device named(String source, String text) {
    List<Device> devices = new ArrayList<>();
    DeviceReader.read(
        source,
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        ReadOptions.NONE,
        new DeviceSink() {
          @Override
          public void device(Device device) {
            devices.add(device);
          }

          @Override
          public void refused(Problem problem) {
            throw new AssertionError(problem.describe() + "\n" + text);
          }
        });
    return devices.get(0);
  }

  /** One transmitter, whose channels are written as flow maps without their braces. */
  static Device radio(String... channels) {
    return of("transmitters: [{name: Radio, channels: [{" + String.join("}, {", channels) + "}]}]");
  }

  /** The shipped rules with one passage of one file replaced. */
  static Sarcheck edited(String file, String old, String replacement) {
    Map<String, String> files = new HashMap<>(RULES.ruleFiles());
    assertThat(files.get(file)).contains(old);
    files.put(file, files.get(file).replace(old, replacement));
    return Sarcheck.of(files);
  }
}
