package org.sarcheck.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sarcheck.Devices;
import org.sarcheck.Sarcheck;
import org.sarcheck.cli.Run;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Step;
import org.sarcheck.device.Device;

class ResultViewTest {
  @Test
  void theWorstRowIsTheOneThatGaveTheDeviceItsVerdict() {
    for (Device device : Sarcheck.read(Path.of("fixtures/clauses"))) {
      for (Assessment assessment : Devices.RULES.evaluate(device).assessments()) {
        List<Step> trace = assessment.decision().trace();

        assertThat(ResultView.of(assessment).worst().decision().trace())
            .as(device.id())
            .isEqualTo(trace.subList(0, trace.size() - 1));
      }
    }
  }

  @Test
  void ofChannelsThatRoundAlikeTheReportWorksTheWorse(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("tablet.html");
    Run.sarcheck("report", "fixtures/sheets/tablet.xlsx", "--guidance", Devices.D01, "-o", page);

    // Both give 0.3; unrounded, 2480 MHz gives more than 2402 MHz.
    assertThat(Files.readString(page)).contains("<h4>BT 78: ").doesNotContain("<h4>BT 0: ");
  }

  @Test
  void theTerminalAndTheReportNameOneWorstCase(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("tablet.html");
    Run.sarcheck("report", "fixtures/sheets/tablet.xlsx", "--guidance", Devices.D04, "-o", page);

    assertThat(Files.readString(page)).contains("The worst case is WLAN + BT");
    assertThat(
            Run.sarcheck("evaluate", "fixtures/sheets/tablet.xlsx", "--guidance", Devices.D04)
                .out())
        .contains("Worst case: WLAN + BT");
  }
}
