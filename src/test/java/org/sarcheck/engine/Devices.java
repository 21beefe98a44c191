package org.sarcheck.engine;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.sarcheck.device.Device;
import org.sarcheck.input.DeviceReader;
import org.sarcheck.input.DeviceSink;
import org.sarcheck.input.ReadOptions;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/** Small devices from YAML. */
final class Devices {
  private Devices() {}

  /** A device of one transmitter, R, with these channels. */
  static Device withChannels(String... channels) {
    return of("transmitters: [{name: R, channels: [{" + String.join("}, {", channels) + "}]}]");
  }

  static Device of(String yaml) {
    List<Device> devices = new ArrayList<>();
    DeviceReader.read(
        "d.yaml",
        new ByteArrayInputStream(yaml.getBytes(StandardCharsets.UTF_8)),
        ReadOptions.NONE,
        new DeviceSink() {
          @Override
          public void device(Device device) {
            devices.add(device);
          }

          @Override
          public void refused(Problem problem) {
            throw new RefusedException(problem);
          }
        });
    return devices.get(0);
  }
}
