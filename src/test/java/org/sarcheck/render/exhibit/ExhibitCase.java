package org.sarcheck.render.exhibit;

import static org.sarcheck.cli.Run.sarcheck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.sarcheck.cli.Run;

/** A folder to write exhibits in, and some devices. */
abstract class ExhibitCase {
  static final String TABLET =
      """
      guidance: kdb447498-d01
      simultaneous: none
      transmitters:
        - name: WLAN
          distance: {Back: 5 mm, Top: 25 mm, Bottom: 150 mm}
          channels:
            - {name: CH1, frequency: 2412 MHz, power: 40 mW}
            - {name: CH11, frequency: 2462 MHz, power: 40 mW}
        - name: BT
          distance: {Back: 5 mm, Top: 10 mm, Bottom: 10 mm}
          channels: [{frequency: 2480 MHz, power: 2 mW}]
      """;

  static final String MODULE =
      """
      distance: 25 cm
      simultaneous: [[LTE, WLAN]]
      transmitters:
        - {name: LTE, frequency: 750 MHz, power: 30 dBm, gain: 0 dBi}
        - {name: WLAN, frequency: 2450 MHz, power: 20 dBm, gain: 10 dBi}
      """;

  @TempDir Path folder;

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Path docx() {
    return folder.resolve("out.docx");
  }

  Path pdf() {
    return folder.resolve("out.pdf");
  }

  Run write(Path output, Object input, Object... flags) {
    return sarcheck(
        Stream.concat(Stream.of("exhibit", input, "-o", output), Stream.of(flags)).toArray());
  }

  /** The text of the Word exhibit of a device file. */
  String exhibitOf(String yaml, Object... flags) throws IOException {
    Run run = write(docx(), file("device.yaml", yaml), flags);
    if (run.status() == 2) {
      throw new AssertionError(run.err());
    }
    return Pages.text(docx());
  }

  static String radio(String keys) {
    return "transmitters: [{name: Radio, " + keys + "}]\n";
  }

  /** The shipped rules in a folder, with one text replaced. */
  Path rulesWith(String file, String old, String replacement) throws IOException {
    Path rules = folder.resolve("rules-" + Math.abs((old + replacement).hashCode() % 100_000));
    sarcheck("rules", "export", rules);
    String text = Files.readString(rules.resolve(file));
    if (!text.contains(old)) {
      throw new AssertionError(file + " lacks " + old);
    }
    Files.writeString(rules.resolve(file), text.replace(old, replacement));
    return rules;
  }
}
