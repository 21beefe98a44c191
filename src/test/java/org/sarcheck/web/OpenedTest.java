package org.sarcheck.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test the workbench of "sarcheck open" on an empty folder, with one fixture. */
abstract class OpenedTest {
  /** At 100 MHz the limit is 0.2 mW/cm², and 1,500 mW at 20 cm give 1500 / (4π × 400) = 0.298. */
  static final String MOBILE =
      """
      id: Mobile
      guidance: kdb447498-d01
      expect: {verdict: exceeds-limit}
      transmitters:
        - {name: VHF, frequency: 100 MHz, power: 1500 mW, gain: 0 dBi, distance: 20 cm}
      """;

  /** No heading is known. Row 4 should print 3 / 5 × √2.441 = 0.9; the others are right. */
  static final String STRANGE =
      """
      Widget RF check
      Ref,Carrier,Lvl,Dst,Outcome
      A,2402,4.77,5,0.9
      B,2441,4.77,5,0.3
      C,2480,6.02,5,1.3
      """;

  @TempDir Path folder;
  Served served;

  @BeforeEach
  void start() throws IOException {
    Path fixtures = Files.createDirectory(folder.resolve("fixtures"));
    Files.writeString(fixtures.resolve("mobile.yaml"), MOBILE);
    served = new Served(folder, fixtures);
  }

  @AfterEach
  void stop() {
    served.close();
  }
}
