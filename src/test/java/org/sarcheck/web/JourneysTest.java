package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarcheck.web.Served.D01;
import static org.sarcheck.web.Served.D04;
import static org.sarcheck.web.Served.RAISED;
import static org.sarcheck.web.Served.THRESHOLD;
import static org.sarcheck.web.Served.THRESHOLDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** Finding devices, following a trace and editing a rule's text, in a real browser. */
class JourneysTest extends ServedTest {
  private static final String NAMES = "table.devices th.name";
  private static final String D01_CARD = "[data-pack='" + D01 + "'] .opens";
  private static final String EDITOR = "ace.edit(document.querySelector('.editor'))";

  @RegisterExtension static final InBrowser PAGE = new InBrowser();
  private Browser browser;

  @BeforeEach
  void open() throws IOException {
    browser = PAGE.at(served.address() + "#/devices");
  }

  @Test
  void devices() throws IOException {
    sortAndFilter();
    pasteCells();
    addFiles();
    judgeOneChannel();

    browser.click("nav a", "Devices");
    Files.writeString(served.devices.resolve("over.yaml"), Served.OVER.replace("10 mW", "10"));
    browser.sees(".notice.error", "over.yaml:8", "no unit");
  }

  private void sortAndFilter() throws IOException {
    browser.lists(NAMES, "ZNFHBS760", "Over", "Pair");
    browser.inspect("devices");
    browser.press("button.sort", Keys.ENTER);
    browser.lists(NAMES, "Over", "Pair", "ZNFHBS760");
    browser.choose("[name=verdict]", "exempt");
    browser.lists(NAMES, "Pair", "ZNFHBS760");
    browser.choose("[name=finding]", "claim-differs");
    browser.driver.navigate().refresh();
    browser.lists(NAMES, "ZNFHBS760");
    browser.type("[name=q]", "nothing");
    browser.sees(".state", "No device matches");
    browser.click("a", "Clear filters");
    browser.lists(NAMES, "ZNFHBS760", "Over", "Pair");
    browser.choose("[name=clause]", "groups");
    browser.lists(NAMES, "Pair");
  }

  private void pasteCells() {
    browser.click("button", "Paste cells");
    String cells = "Radio\tFreq. (MHz)\tTune-up power (mW)\tRemark\nBT\t1000\t6\tfine\n";
    browser.driver.executeScript("document.querySelector('textarea').value = arguments[0]", cells);
    browser.click("dialog button", "Read them");
    browser.lists("[data-choice$=' B'] :checked", "Frequency", "MHz");
    browser.sees(".questions", "no distance");
    browser.click(".questions button", "Separation distance");
    browser.keys("5 mm\n");
    browser.sees("table.devices tr", "pasted cells", "Exempt", "60.0%");
  }

  private void addFiles() throws IOException {
    String markup = "<img src=x> & <b>bold</b>";
    browser.driver.executeScript(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[0]], "dropped.yaml"));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
        """,
        Served.OVER.replace("id: Over", "id: '" + markup + "'"));
    browser.lists(NAMES, markup);

    browser.click("nav a", "Devices");
    browser.upload("[name=file]", Path.of("fixtures/sheets/tablet.xlsx"));
    browser.sees("h1", "tablet.xlsx");
    browser.sees(".use.input", "2412", "input: frequency");
    browser.inspect("workbook");

    browser.click("nav a", "Devices");
    browser.upload("[name=file]", Path.of("fixtures/documents/headset.pdf"));
    browser.click(".questions a", "table 4, row 3, column F");
    browser.sees("td.pointed", "2.8");
    browser.inspect("document");
  }

  private void judgeOneChannel() throws IOException {
    browser.click("nav a", "One channel");
    browser.type("[name=frequency]", "2450 MHz");
    browser.type("[name=power]", "10 mW");
    browser.type("[name=distance]", "10\n");
    browser.sees(".mistake", "no unit");
    browser.type("[name=distance]", "10 mm\n");
    browser.sees(".worst", "1.6 ≤ 3.0");
    browser.driver.navigate().refresh();
    browser.sees(D01_CARD, "Exempt");
    browser.inspect("one-channel");
  }

  @Test
  void aDevice() throws IOException {
    browser.click("a", "ZNFHBS760");
    browser.lists(".pack h2", D01, D04);
    browser.click(".tabs a", "Findings");
    browser.sees("table.findings", "0.209 is the estimated SAR");
    browser.click(".tabs a", "Chart");
    browser.until(
        () -> "a drawn chart",
        () -> browser.script("document.querySelector('.chart')?.naturalWidth > 0").equals(true));

    browser.click("a", "Devices");
    browser.click("a", "Over");
    browser.sees(D01_CARD, "Evaluation required");
    browser.click(".tabs a", "Headroom");
    // 10 / 6 × √2.45 = 2.6
    browser.sees("table.headroom tr", "must change", "6 mm");
    browser.click(".tabs a", "Results");
    followTheTrace();

    browser.type("[name='power.0.0']", "11 mW\t6 mm\n");
    browser.sees(D01_CARD, "Exempt");
    browser.driver.navigate().refresh();
    // 11 / 6 × √2.45 = 2.87
    browser.sees("[data-row=c0]", "2.9 ≤ 3.0");
    browser.click("button.download", "YAML");
    assertThat(browser.downloaded("Over-what-if.yaml")).content().contains("distance: 6 mm");
    browser.type("[name='power.0.0']", "plenty\n");
    browser.sees(".what-if", "No result", "plenty");
    browser.lists(D01_CARD, "");
    browser.click("button", "Back to declared values");
    browser.sees(D01_CARD, "Evaluation required");
    assertThat(served.devices.resolve("over.yaml")).hasContent(Served.OVER);

    browser.type("[name='distance.0.0.0']", "6 mm\n");
    browser.click("button", "Keep these values");
    browser.sees(".toast", "Saved");
    browser.sees(D01_CARD, "Exempt");
    browser.lists(".what-if");
    assertThat(served.devices.resolve("over.yaml")).hasContent(Served.OVER.replace("5 mm", "6 mm"));
  }

  private void followTheTrace() throws IOException {
    browser.press("[data-row=c0] button.opens", Keys.ENTER);
    browser.sees(".trace", "3.1 > 3.0");
    browser.inspect("trace");
    browser.keys(Keys.ESCAPE);
    browser.lists(".trace");
    browser.keys(Keys.ENTER);
    browser.sees(".trace li:last-child", "3.1 > 3.0");
    browser.sees(".panel .beside", "Headroom", "6 mm");
    browser.click("button.clause", "4.3.1(c)(2)");
    browser.driver.navigate().refresh();
    browser.sees(".why-not", "below 100 MHz", "2450 MHz");
    browser.click(".trace a", THRESHOLDS);
    browser.sees(".rules .chosen", "Numeric threshold for head and body");
    assertThat(browser.script(EDITOR + ".getCursorPosition().row + 1"))
        .isEqualTo((long) served.lineOf(THRESHOLDS, "rule \"Numeric threshold for head"));
    browser.driver.navigate().back();
  }

  @Test
  void rules() throws IOException {
    browser.click("nav a", "Rules");
    browser.click(".files a", "standalone.drl");
    browser.lists(".chosen .fixtures a", "ZNFHBS760", "Over");
    browser.sees(".ace_keyword", "when");

    replace("\"3.0\"", "3.0 * powr_mw");
    int line = served.lineOf(THRESHOLDS, THRESHOLD);
    browser.sees(".status", THRESHOLDS + ":" + line, "powr_mw", "power_mw");
    browser.lists(".ace_gutter-cell.ace_error", String.valueOf(line));
    browser.click(".toolbar button", "Save");
    browser.sees(".toast", "Mend them first");
    browser.inspect("rule-text");

    replace("\"3.0 * powr_mw\"", "3.5");
    browser.click("button", "Try draft");
    browser.sees(".trial details", "Would newly pass", "Over", "Evaluation required", "Exempt");
    browser.sees(".trial .summary", "1 of 2 fixtures would fail");
    assertThat(served.verdictOfOver()).isEqualTo("evaluation-required");
    browser.click(".toolbar button", "Save");
    browser.click("dialog button", "Save");
    browser.sees(".toast", "Saved");
    assertThat(served.ruleText(THRESHOLDS)).contains(RAISED);

    someoneElseSavesFirst();
    browser.click("nav a", "Devices");
    browser.sees("table.devices tr", "Over", "Exempt");
  }

  private void someoneElseSavesFirst() throws IOException {
    replace("\"3.5\"", "2.5");
    Files.writeString(
        served.rules.resolve(THRESHOLDS), served.ruleText(THRESHOLDS) + "rule oops\n");
    browser.sees(".notices", "changed on disk");
    browser.sees("#alerts", "last working rules stay in use");
    browser.click(".toolbar button", "Discard");
    browser.click("dialog button", "Discard");
    browser.until(
        () -> "their text",
        () -> browser.script(EDITOR + ".getValue()").toString().contains("oops"));
  }

  /** Selects what stands between the quotes, and types over it. */
  private void replace(String quoted, String typed) {
    browser.driver.executeScript(
        "const editor = %s, found = editor.find(arguments[0]);".formatted(EDITOR)
            + "found.start.column++; found.end.column--; editor.selection.setRange(found); editor.focus()",
        quoted);
    browser.keys(typed);
  }
}
