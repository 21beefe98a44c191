package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarcheck.web.Browser.cell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The folder changes while edited rules are tried and saved. */
class RuleMishapsTest extends OpenedInBrowserTest {
  private static final String LATE = MOBILE.replace("Mobile", "Late");

  /** Twice the limit, so that the 0.298 mW/cm² of these devices would pass. */
  private Path raiseTheLimit() {
    browser.click("nav a", "Rules");
    browser.click(".files a", "mpe-limits.csv");
    browser.click(cell(4, 4), "0.2");
    browser.keys("0.4\n");
    browser.sees(".status", "passes the check");
    return served.rules.resolve("common/mpe-limits.csv");
  }

  @Test
  void aDeviceThatArrivesDuringTheTryIsTriedToo() throws IOException {
    Path table = raiseTheLimit();
    browser.driver.executeScript(
        """
        const real = window.fetch;
        window.fetch = async (address, options) => {
          const answer = await real(address, options);
          if (address.endsWith("rules/try") && !window.release) await new Promise(go => window.release = go);
          return answer;
        };
        """);
    browser.click(".toolbar button", "Save");
    browser.until(() -> "a held answer", () -> browser.script("!!window.release").equals(true));
    Files.writeString(served.devices.resolve("late.yaml"), LATE);
    browser.script("import('./assets/app/world.js').then(it => it.poll()).then(window.release)");

    browser.sees(".trial details", "Would newly pass", "Late");
    browser.click("dialog button", "Save");
    browser.sees(".toast", "Saved");
    assertThat(table).content().contains("general,30,300,0.4");
  }

  @Test
  void aDeviceThatArrivesAfterTheTryStopsTheSaveUntilItIsTried() throws IOException {
    Path table = raiseTheLimit();
    browser.click(".toolbar button", "Save");
    browser.sees("dialog", "Save 1 file?");
    Files.writeString(served.devices.resolve("late.yaml"), LATE);
    browser.click("dialog button", "Save");
    browser.sees("dialog", "Press Cancel, then Save");
    assertThat(table).doesNotExist();

    browser.click("dialog button", "Cancel");
    browser.click(".toolbar button", "Save");
    browser.sees(".trial details", "Would newly pass", "Late");
    browser.click("dialog button", "Save");
    browser.sees(".toast", "Saved");
    assertThat(table).content().contains("general,30,300,0.4");
  }
}
