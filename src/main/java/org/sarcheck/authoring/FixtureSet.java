package org.sarcheck.authoring;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.sarcheck.device.Device;
import org.sarcheck.input.CollectedDevices;
import org.sarcheck.input.DeviceReader;
import org.sarcheck.input.ReadOptions;
import org.sarcheck.problem.Problem;

/**
 * The devices that say what they expect.
 *
 * @param passedOver the lab sheets and devices that expect nothing
 * @param refused what could not be read
 */
public record FixtureSet(List<Device> fixtures, int passedOver, List<Problem> refused) {
  private static final Pattern DEVICE_FILE = Pattern.compile("(?is).*\\.(ya?ml|json)");

  /** The fixtures among devices that are already read. */
  public static FixtureSet of(List<Device> devices) {
    List<Device> fixtures = devices.stream().filter(FixtureSet::expectsSomething).toList();
    return new FixtureSet(fixtures, devices.size() - fixtures.size(), List.of());
  }

  /** Reads files and folders. A sheet cannot hold an expectation, so a folder's are left unread. */
  public static FixtureSet read(List<Path> paths) {
    CollectedDevices read = new CollectedDevices();
    List<Path> found =
        paths.stream().flatMap(path -> DeviceReader.filesAt(path).stream()).distinct().toList();
    List<Path> files =
        found.stream()
            .filter(file -> paths.contains(file) || DEVICE_FILE.matcher(file.toString()).matches())
            .toList();
    files.forEach(file -> DeviceReader.read(file, ReadOptions.NONE, read));
    FixtureSet set = of(read.devices());
    int sheets = found.size() - files.size();
    return new FixtureSet(set.fixtures, set.passedOver + sheets, List.copyOf(read.problems()));
  }

  private static boolean expectsSomething(Device device) {
    return !device.expected().isEmpty()
        || device.transmitters().stream()
            .flatMap(transmitter -> transmitter.channels().stream())
            .anyMatch(channel -> !channel.expected().isEmpty());
  }
}
