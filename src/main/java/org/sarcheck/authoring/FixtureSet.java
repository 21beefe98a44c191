package org.sarcheck.authoring;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.sarcheck.device.Device;
import org.sarcheck.input.DeviceReader;
import org.sarcheck.input.DeviceSink;
import org.sarcheck.input.ReadOptions;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/**
 * The devices that say what they expect.
 *
 * @param files every file that was read
 * @param passedOver the lab sheets and devices that expect nothing
 * @param refused what could not be read
 */
public record FixtureSet(
    List<Device> fixtures, List<Path> files, int passedOver, List<Problem> refused) {
  private static final Pattern DEVICE_FILE = Pattern.compile("(?is).*\\.(ya?ml|json)");

  /** The fixtures among devices that are already read. */
  public static FixtureSet of(List<Device> devices) {
    List<Device> fixtures = devices.stream().filter(FixtureSet::expectsSomething).toList();
    return new FixtureSet(fixtures, List.of(), devices.size() - fixtures.size(), List.of());
  }

  /** Reads files and folders. A sheet cannot hold an expectation, so a folder's are left unread. */
  public static FixtureSet read(List<Path> paths) {
    List<Device> devices = new ArrayList<>();
    List<Problem> refused = new ArrayList<>();
    DeviceSink sink =
        new DeviceSink() {
          @Override
          public void device(Device device) {
            devices.add(device);
          }

          @Override
          public void refused(Problem problem) {
            refused.add(problem);
          }
        };
    Set<Path> files = new LinkedHashSet<>();
    int sheets = 0;
    for (Path path : paths) {
      try {
        for (Path file : Files.isDirectory(path) ? DeviceReader.filesAt(path) : List.of(path)) {
          if (file.equals(path) || DEVICE_FILE.matcher(file.toString()).matches()) {
            files.add(file);
          } else {
            sheets++;
          }
        }
      } catch (RefusedException refusal) {
        refused.addAll(refusal.problems());
      }
    }
    files.forEach(file -> DeviceReader.read(file, ReadOptions.NONE, sink));
    FixtureSet read = of(devices);
    return new FixtureSet(
        read.fixtures, List.copyOf(files), read.passedOver + sheets, List.copyOf(refused));
  }

  private static boolean expectsSomething(Device device) {
    return !device.expected().isEmpty()
        || device.transmitters().stream()
            .flatMap(transmitter -> transmitter.channels().stream())
            .anyMatch(channel -> !channel.expected().isEmpty());
  }
}
