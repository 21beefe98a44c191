package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarcheck.web.Browser.cell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.sarcheck.Sarcheck;
import org.sarcheck.device.Device;

/**
 * An officer's whole jobs in a real browser, with no terminal and no YAML, and a restart in each.
 */
class WholeJobTest extends OpenedInBrowserTest {

  private void restart() throws IOException {
    PAGE.leave();
    served.restart();
    open();
  }

  @Test
  void aNewProductIsTypedInAndBecomesAWordExhibit() throws IOException {
    browser.sees("main", "Nothing yet");
    browser.inspect("start");
    browser.click("button", "New device");
    browser.type("[name=id]", "Tag 7");
    browser.click(cell(1, 1), "");
    browser.keys("BLE\tCH39\t1M\t2480\t3±1\t1.5\t5\n");
    // 4 dBm rounds to 3 mW, and 3 / 5 × √2.48 = 0.94.
    browser.sees(cell(1, 8), "Exempt, 0.9 ≤ 3.0");
    browser.paste("WLAN\tCH1\t11b\t2412\t12\t0\t5\r\n\tCH6\t11b\t2437\t8\t0\t5\r\n");
    browser.sees(US, "Evaluation required", "WLAN CH1");
    browser.sees(".heading", KEPT);

    restart();
    browser.click("table.recent a", "Tag 7");
    // 12 dBm rounds to 16 mW, and 16 / 5 × √2.412 = 4.97.
    browser.sees(cell(2, 8), "5.0 > 3.0");
    mendWhatFails();
    browser.choose("[name=simultaneous]", "none");
    browser.click("[name=market-us]", "");
    browser.click("[name=market-eu]", "");
    browser.sees("[data-market=eu]", "Exempt");
    browser.sees(US, "Exempt");
    browser.inspect("editor");

    browser.click(".tabs a", "Exhibit");
    browser.type("[name=fcc_id]", "2XAMP-TAG7");
    browser.type("[name=lab-name]", "Example Lab");
    browser.sees(".preview[aria-busy=false]", "Left blank: Product");
    browser.withControl("s");
    browser.click("dialog button", "Save");
    browser.sees(".sub", "Tag 7.yaml");
    browser.click("button", "Download a letterhead");
    browser.downloaded("letterhead.docx");
    browser.click("button.download", "Word");
    browser.inspect("exhibit");
    try (XWPFWordExtractor word =
        new XWPFWordExtractor(
            new XWPFDocument(Files.newInputStream(browser.downloaded("Tag-7-exhibit-us.docx"))))) {
      assertThat(word.getText())
          .contains("2XAMP-TAG7", "Example Lab", "CH39", "1.9")
          .doesNotContain("DRAFT");
    }
    Device saved = Sarcheck.read(served.devices.resolve("Tag 7.yaml")).get(0);
    assertThat(saved.details()).containsEntry("fcc_id", "2XAMP-TAG7");
    assertThat(saved.simultaneous()).isEmpty();
    assertThat(saved.transmitters()).extracting(it -> it.channels().size()).containsExactly(1, 2);
    assertThat(served.get("recent").ok().get("drafts")).isEmpty();
  }

  private void mendWhatFails() throws IOException {
    browser.click("[name=failing]", "");
    browser.lists(".tabulator-row [tabulator-field='1']", "CH1", "");
    browser.click(cell(1, 7), "");
    browser.keys(Keys.ARROW_RIGHT, Keys.ENTER);
    browser.sees("dialog .trace", "5.0 > 3.0");
    browser.inspect("editor-trace");
    browser.keys(Keys.ESCAPE);
    browser.lists("dialog");
    browser.keys(Keys.ARROW_LEFT, Keys.ARROW_LEFT, Keys.ARROW_LEFT, "8");
    // The verdict follows before Enter. 8 dBm rounds to 6 mW, and 6 / 5 × √2.412 = 1.86.
    browser.sees(cell(1, 8), "Exempt, 1.9 ≤ 3.0");
    browser.keys(" watz\n");
    browser.sees(".channels .notice", "Row 2", "8 watz");
    browser.sees(US, "Not judged");
    browser.withControl("z");
    browser.lists(cell(1, 5), "12 dBm");
    browser.keys(Keys.ARROW_UP, "8\n", Keys.ESCAPE, Keys.TAB);
    browser.lists(".tabulator:focus-within");
    browser.click("[name=failing]", "");
  }

  @Test
  void aStrangeSheetIsMappedByChoicesAndAudited() throws IOException {
    browser.upload("[name=file]", Files.writeString(folder.resolve("widget.csv"), STRANGE));
    browser.sees(".questions", "Choose what each column holds");
    browser.choose("[data-choice='Role B']", "frequency");
    browser.choose("[data-choice='Role C']", "power");
    browser.click(".questions button", "Carrier: frequency in MHz");
    browser.click(".questions button", "Lvl: maximum tune-up power in dBm");
    browser.until(
        () -> "no question about a unit",
        () -> !browser.texts(".questions").toString().contains("has no unit"));
    browser.sees(".use.input", "6.02");
    browser.inspect("mapping");

    restart();
    browser.click("table.recent a", "widget.csv");
    browser.choose("[data-choice='Role D']", "distance");
    browser.choose("[data-choice='Unit D']", "mm");
    browser.choose("[data-choice='Role E']", "result");
    browser.sees(".notice", "3 printed results, 1 differs");
    browser.click(".questions a", "row 4, column E");
    browser.sees("td.pointed.faulty .printed", "0.3");
    browser.inspect("audit");

    browser.click("nav a", "Start");
    browser.upload(
        "[name=file]",
        Files.writeString(folder.resolve("next.csv"), STRANGE.replace(",0.3", ",0.9")));
    browser.sees(".notice", "Your choices for widget.csv were applied");
    browser.sees(".notice", "3 printed results, all agree");
    browser.click("a", "Results");
    browser.click("button.download", "Record");
    Path record = browser.downloaded("next.record.zip");
    browser.click("nav a", "Start");
    browser.upload("[name=file]", record);
    browser.sees(".notice", "Every decision is the same");
    browser.inspect("record");
  }

  @Test
  void aTableCellIsEditedTriedSavedAndRestored() throws IOException {
    Path table = served.rules.resolve("common/mpe-limits.csv");
    String released = Files.readString(Path.of("rules/common/mpe-limits.csv"));
    browser.click("nav a", "Rules");
    browser.click(".files a", "mpe-limits.csv");
    browser.click(cell(4, 4), "0.2");
    browser.keys("0.4\n");
    browser.sees(".status", "passes the check");
    browser.until(() -> "a kept draft", () -> served.get("recent").ok().get("drafts").size() == 1);

    restart();
    browser.click("table.recent a", "Edits to the rules");
    browser.lists(cell(4, 4), "0.4");
    browser.click("button", "Try draft");
    browser.sees(".trial details", "Would newly pass", "Mobile");
    browser.inspect("rule-table");
    assertThat(table).doesNotExist();
    browser.click(".toolbar button", "Save");
    browser.click("dialog button", "Save");
    browser.sees(".toast", "Saved");
    assertThat(table).hasContent(released.replace("general,30,300,0.2", "general,30,300,0.4"));
    browser.click(".tabs a", "Fixtures");
    browser.sees(".notice", "1 of 1 fixture fail");
    browser.inspect("fixtures");

    restart();
    browser.click("nav a", "Rules");
    browser.click(".tabs a", "History");
    browser.sees(".version", "Save 1", "general,30,300,0.2", "general,30,300,0.4");
    browser.inspect("history");
    browser.click("button", "Go back to the released packs");
    browser.click("dialog button", "Save");
    browser.sees(".toast", "Saved");
    assertThat(table).hasContent(released);
    browser.click(".tabs a", "History");
    browser.sees(".version", "are as released");
  }

  @Test
  void aNewPackJudgesADeviceThatBecomesItsFixture() throws IOException {
    Files.writeString(
        served.devices.resolve("over.yaml"),
        Served.OVER.replaceAll("(?m)^(guidance|expect).*\n", ""));
    browser.click("nav a", "Rules");
    browser.click("button", "New pack");
    browser.type("dialog [name=title]", "House rule");
    browser.type("dialog [name=id]", "house\n");
    browser.sees(".status", "passes the check", "3 files");
    browser.click(".toolbar button", "Save");
    browser.click("dialog button", "Save");
    browser.sees(".toast", "Saved");

    browser.click("nav a", "Start");
    browser.click("a", "over.yaml");
    browser.choose("[name=guidance]", "market house");
    browser.sees("[data-pack=house]", "Evaluation required", "10 > 1 mW");
    browser.click("button", "Make this a fixture");
    browser.inspect("pin");
    browser.click("dialog [name=checked]", "");
    browser.type("dialog [name=by]", "QA\n");
    browser.sees(".toast", "The fixture is made");
    browser.click("nav a", "Rules");
    browser.click(".tabs a", "Fixtures");
    browser.sees("table.fixture-run tr", "Over", "yours", "5 checks hold");
  }
}
