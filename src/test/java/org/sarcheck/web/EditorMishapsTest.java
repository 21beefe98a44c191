package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarcheck.web.Browser.cell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WindowType;

/**
 * What else happens while a device is edited: other tabs, changed files, faults and old addresses.
 */
class EditorMishapsTest extends OpenedInBrowserTest {

  @Test
  void aSecondTabFindsTheDraftAndAChangedFileIsNotOverwritten() throws IOException {
    Path file = Files.writeString(served.devices.resolve("over.yaml"), Served.OVER);
    browser.click("a", "over.yaml");
    browser.click(".tabs a", "Edit");
    browser.click(cell(1, 5), "10 mW");
    browser.keys("5 mW\n");
    browser.sees(".heading", KEPT);
    String first = browser.driver.getWindowHandle();
    String address = browser.driver.getCurrentUrl();

    browser.driver.switchTo().newWindow(WindowType.TAB).get(address);
    browser.click(cell(1, 5), "5 mW");
    browser.keys("4 mW\n");
    browser.sees(".heading", KEPT);
    browser.driver.close();
    browser.driver.switchTo().window(first);
    browser.lists(cell(1, 5), "4 mW");

    String theirs = Served.OVER + "# checked\n";
    Files.writeString(file, theirs);
    browser.click("button", "Save under another name");
    browser.type("dialog [name=name]", "over\n");
    browser.sees("dialog", "is there already");
    browser.type("dialog [name=name]", "lower\n");
    browser.sees(".sub", "lower.yaml");
    assertThat(file).hasContent(theirs);
    assertThat(served.devices.resolve("lower.yaml"))
        .hasContent(Served.OVER.replace("10 mW", "4 mW"));
  }

  @Test
  void aSheetBecomesADeviceWithItsTypedDetailsOnceItsWarningsAreConfirmed() throws IOException {
    String sheet =
        "Frequency (MHz),Tune-up power (dBm),Gain (dBi),Distance (mm),Qx\n2402,4,0,5,17\n";
    browser.upload("[name=file]", Files.writeString(folder.resolve("lab.csv"), sheet));
    browser.click("a.button", "Exhibit");
    browser.type("[name=report_number]", "R-777");
    browser.sees(".preview[aria-busy=false]", "stamped DRAFT", "Qx");
    browser.click(".tabs a", "Edit");
    browser.click(cell(2, 4), "");
    browser.keys("5800\t9\n");
    // 9 dBm rounds to 8 mW, and 8 / 5 × √5.8 = 3.85.
    browser.sees(US, "Evaluation required", "3.9 > 3.0");
    browser.click(".tabs a", "Exhibit");
    browser.sees(".notice", "Save this device first");
    browser.click("button", "Save");
    browser.click("dialog [name=checked]", "");
    browser.click("dialog button", "Save");
    browser.sees(".sub", "lab.yaml");
    assertThat(served.devices.resolve("lab.yaml")).content().contains("R-777", "5800 MHz", "Qx");
  }

  @Test
  void aRefusedDeviceNeverShowsTheVerdictOfItsNeighbourAndCanBeMended() throws IOException {
    String two =
        Served.PAIR + "---\n" + Served.OVER.replace("10 mW", "10").replace("gain:", "gian:");
    Path file = Files.writeString(served.devices.resolve("two.yaml"), two);
    browser.click("a", "two.yaml");
    browser.click("a", "Mend it in the editor");
    browser.sees(".channels .notice", "Row 1", "no unit");
    browser.sees(".market", "Not judged");
    browser.click(cell(1, 5), "10");
    browser.keys("10 mW\n");
    browser.click("button", "Edit as text");
    browser.script(
        "document.querySelector('textarea').value = document.querySelector('textarea').value.replace('gian', 'gain')");
    browser.click("dialog button", "Use this text");
    browser.sees(US, "Evaluation required");
    browser.click("button", "Save");
    browser.sees(".toast", "Saved");
    assertThat(file).hasContent(Served.PAIR + "---\n" + Served.OVER);
  }

  @Test
  void neitherAHalfTypedValueNorAWhatIfOutlastsWhatItWasAbout() throws IOException {
    Files.writeString(served.devices.resolve("over.yaml"), Served.OVER);
    browser.click("a", "over.yaml");
    browser.type("[name='power.0.0']", "1 mW\n");
    browser.click(".tabs a", "Edit");
    browser.click(cell(1, 5), "10 mW");
    browser.keys("1");
    browser.sees(US, "Exempt");
    browser.driver.navigate().refresh();
    browser.sees(US, "Evaluation required");
    browser.click(".tabs a", "Results");
    browser.sees("[data-row=c0]", "3.1 > 3.0");
  }

  @Test
  void editsOfASheetThatHasSinceChangedGiveNoExhibit() throws IOException {
    String sheet = "Frequency (MHz),Tune-up power (dBm),Gain (dBi),Distance (mm)\n2402,3,0,5\n";
    Path file = Files.writeString(served.devices.resolve("lab.csv"), sheet);
    browser.click("a", "lab.csv");
    browser.click(".tabs a", "Edit");
    browser.type("[name=model]", "M1");
    browser.sees(".heading", KEPT);
    Files.writeString(file, sheet.replace(",3,", ",23,"));

    browser.sees(".notice.error", "has changed since you began");
    browser.click(".tabs a", "Exhibit");
    browser.sees(".notice", "Save or discard your edits first");
    browser.click("button", "Discard");
    browser.click("dialog button", "Discard");
    browser.sees(".preview", "does not qualify");
  }

  @Test
  void neitherAnOpenCellNorAnOldWhatIfLandsOnAnotherChannel() throws IOException {
    Path file = Files.writeString(served.devices.resolve("pair.yaml"), Served.PAIR);
    browser.click("a", "pair.yaml");
    browser.type("[name='power.0.0']", "1 mW\n");
    String whatIf = browser.driver.getCurrentUrl();
    browser.click(".tabs a", "Edit");
    browser.click(cell(1, 5), "2 mW");
    browser.keys("3");
    Files.writeString(file, Served.PAIR.replace("{name: Low, power: 2 mW}, ", ""));

    browser.sees(".toast", "Type that value again");
    browser.lists(cell(1, 5), "8 mW");
    browser.driver.get(whatIf);
    // At 1 GHz the exclusion value is 8 mW / 5 mm.
    browser.sees("[data-row=c0]", "1.6 ≤ 3.0");
    browser.lists(".what-if");
  }

  @Test
  void aGridOf3000ChannelsDrawsOnlyWhatIsInSight() throws IOException {
    browser.click("button", "New device");
    browser.click(cell(1, 1), "");
    browser.paste(
        IntStream.rangeClosed(1, 3000)
            .mapToObj(n -> "BLE\tCH%d\t\t2450\t%d\t0\t5".formatted(n, n == 2999 ? 12 : 0))
            .collect(Collectors.joining("\n")));
    browser.sees(US, "Evaluation required", "CH2999");
    assertThat(browser.texts(".tabulator-row")).hasSizeLessThan(100);
    browser.click("[name=failing]", "");
    browser.lists(".tabulator-row [tabulator-field='1']", "CH2999", "");
  }
}
