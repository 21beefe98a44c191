package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarcheck.web.Browser.cell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Something else happens before a step has ended. */
class OverlappingStepsTest extends OpenedInBrowserTest {
  private static final String LATE = MOBILE.replace("Mobile", "Late");

  @Test
  void aChoiceThatIsMadeWhileAnotherIsSentCounts() throws IOException {
    browser.upload("[name=file]", Files.writeString(folder.resolve("widget.csv"), STRANGE));
    browser.whileWaitingFor(
        "PUT source",
        () -> browser.choose("[data-choice='Role B']", "frequency"),
        () -> {
          browser.choose("[data-choice='Role C']", "power");
          assertThat(warnsOnLeaving()).isTrue();
        });

    browser.sees(".questions", "Lvl: maximum tune-up power in dBm");
    browser.sees(".supplied .points", "frequency", "maximum tune-up power");
    browser.until(() -> "no warning on leaving", () -> !warnsOnLeaving());
  }

  private boolean warnsOnLeaving() {
    return browser
        .script("dispatchEvent(new Event('beforeunload', {cancelable: true}))")
        .equals(false);
  }

  @Test
  void aHalfTypedValueEndsWithItsRowThoughTheChangedFileIsSlowToArrive() throws IOException {
    Path file = Files.writeString(served.devices.resolve("pair.yaml"), Served.PAIR);
    browser.click("a", "pair.yaml");
    browser.click(".tabs a", "Edit");
    browser.click(cell(1, 5), "2 mW");
    browser.keys("30");
    browser.sees(US, "Evaluation required");
    browser.whileWaitingFor(
        "GET device/text",
        () -> Files.writeString(file, Served.PAIR.replace("{name: Low, power: 2 mW}, ", "")),
        // Gives a verdict, if one was asked for, the time to arrive first.
        () -> served.get("devices").ok());

    browser.sees(".toast", "Type that value again");
    browser.lists(cell(1, 5), "8 mW");
    // At 1 GHz the exclusion value is 8 mW / 5 mm.
    browser.sees(US, "1.6 ≤ 3.0");
    browser.lists(".heading .unsaved");
  }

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
    browser.whileWaitingFor(
        "POST rules/try",
        () -> browser.click(".toolbar button", "Save"),
        () -> Files.writeString(served.devices.resolve("late.yaml"), LATE));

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
