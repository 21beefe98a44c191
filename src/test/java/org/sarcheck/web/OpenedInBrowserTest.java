package org.sarcheck.web;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Gives each test the workbench's first screen in a browser, reached as "sarcheck open" reaches it.
 */
abstract class OpenedInBrowserTest extends OpenedTest {
  static final String US = "[data-market=us]";
  static final String KEPT = "draft kept";

  @RegisterExtension static final InBrowser PAGE = new InBrowser();
  Browser browser;

  @BeforeEach
  void open() throws IOException {
    browser = PAGE.at(served.invitation());
  }
}
