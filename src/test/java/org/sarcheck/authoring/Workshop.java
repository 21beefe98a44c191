package org.sarcheck.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A pack of three rules with a figure of its own, and devices for it, in a test's folder. */
record Workshop(Path folder) {
  static final String RULES =
      """
      // The load is twice the power. 3 < 4 in a comment is no test.
      rule "Load"
          @clause("H.1")
      when
          $channel : Channel( frequency_mhz < 9000, tune_up_mw != null )
      then
          derive($channel, "load", "tune_up_mw * 2");
      end

      // A load of 10 or less passes.
      rule "Light load"
          @clause("H.2(a)")
      when
          $channel : Channel()
          $load : Figure( of == $channel, name == "load", value <= 10 )
      then
          decide($channel, "exempt", $load, "within 1 house limit");
      end

      // The worst channel counts.
      rule "Worst" @clause("H.3") when $device : Device() then takeWorst($device); end
      """;

  /** Writes the pack with this text for its one rule file. */
  Path rules(String name, String text) throws IOException {
    write(
        name + "/house/pack.yaml",
        "format: 1\ntitle: House limit\nedition: first\nfigures:\n  load: {label: load, unit: W}\n");
    write(name + "/house/load.drl", text);
    return folder.resolve(name);
  }

  /** Writes a device of one channel. */
  Path device(String id, String power, String expect) throws IOException {
    return write(
        "devices/" + id + ".yaml",
        """
        transmitters:
          - name: Radio
            channels:
              - {name: CH1, frequency: 2450 MHz, distance: 5 mm, power: %s%s}
        """
            .formatted(power, expect.isEmpty() ? "" : ", expect: {" + expect + "}"));
  }

  Path devices() throws IOException {
    return Files.createDirectories(folder.resolve("devices"));
  }

  Path write(String path, String text) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
