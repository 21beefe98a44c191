package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One browser for a class of tests. A test fails if the page reported an error. */
final class InBrowser implements AfterEachCallback, AfterAllCallback {
  private Browser browser;
  private Path downloads;

  /**
   * Started by a test, and not before all, where a missing browser would leave no skipped test to
   * be counted.
   */
  Browser at(String address) throws IOException {
    if (browser == null) {
      downloads = Files.createTempDirectory("downloads");
      browser = new Browser(downloads);
    }
    browser.driver.get(address);
    return browser;
  }

  /** The page is left first, so that it does not complain of its server's end. */
  void leave() {
    browser.driver.get("about:blank");
    assertThat(browser.complaints()).isEmpty();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (browser != null) {
      leave();
    }
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (browser != null) {
      browser.close();
      browser = null;
      WorkFolder.remove(downloads);
    }
  }
}
