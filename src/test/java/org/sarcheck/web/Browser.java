package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementClickInterceptedException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.sarcheck.io.ShippedText;

/** Headless Chromium. Every step waits for its condition, and none for a time. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  /** Held, since Java forgets the level of a logger that nobody holds. */
  private static final java.util.logging.Logger SELENIUM =
      java.util.logging.Logger.getLogger("org.openqa.selenium");

  final ChromeDriver driver;
  private final Path downloads;

  /** Both programs are named to Selenium, so it never starts its manager to fetch one. */
  Browser(Path downloads) {
    this.downloads = downloads;
    File chromium = find("sarcheck.chromium", "chromium", "chromium-browser", "google-chrome");
    File chromedriver = find("sarcheck.chromedriver", "chromedriver");
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium)
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.toString()))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1366,768");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
    int delay = Integer.getInteger("sarcheck.delay", 0);
    if (delay > 0) {
      delayRequests(delay);
    }
  }

  /** Answers then arrive in any order. Most delays are short, so that a run still ends soon. */
  private void delayRequests(int mostMillis) {
    String script =
        """
        const [send, wait] = [fetch, () => new Promise((go) => setTimeout(go, Math.random() ** 3 * %d))];
        window.fetch = (...request) => wait().then(() => send(...request)).finally(wait);
        """
            .formatted(mostMillis);
    driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
  }

  /** The program that a system property names, or else the first of these on the PATH. */
  private static File find(String setting, String... names) {
    String chosen = System.getProperty(setting);
    Stream<File> onPath =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)));
    Optional<File> found =
        (chosen == null ? onPath : Stream.of(new File(chosen)))
            .filter(file -> file.isFile() && file.canExecute())
            .findFirst();
    if (found.isEmpty()) {
      String why = names[0] + " was not found. Put it on the PATH, or give -D" + setting + "=FILE.";
      assertThat(System.getenv("CI"))
          .as("CI must run the browser tests, but " + why)
          .isNotEqualTo("true");
      System.err.println("The browser tests are SKIPPED: " + why);
      assumeTrue(false, why);
    }
    return found.orElseThrow();
  }

  void until(Supplier<String> wanted, BooleanSupplier condition) {
    new WebDriverWait(driver, PATIENCE, Duration.ofMillis(40))
        .ignoring(StaleElementReferenceException.class, ElementClickInterceptedException.class)
        .withMessage(() -> wanted.get() + " on a page that reads " + texts("body"))
        .until(any -> condition.getAsBoolean());
  }

  List<String> texts(String css) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText)";
    return ((List<?>) driver.executeScript(script, css))
        .stream().map(text -> String.valueOf(text).replaceAll("\\s+", " ").strip()).toList();
  }

  /** Waits until one such element holds all of these words. */
  void sees(String css, String... words) {
    until(
        () -> css + " with " + List.of(words),
        () -> texts(css).stream().anyMatch(text -> Stream.of(words).allMatch(text::contains)));
  }

  /** Waits until such elements are exactly these, in order. */
  void lists(String css, String... texts) {
    until(() -> css + " as " + List.of(texts), () -> texts(css).equals(List.of(texts)));
  }

  void click(String css, String words) {
    act(
        css,
        words,
        element -> {
          // The driver's own scrolling leaves it under a bar that stays in sight.
          driver.executeScript(
              "arguments[0].scrollIntoView({block: 'nearest', inline: 'nearest'})", element);
          element.click();
        });
  }

  /** Types over what a field holds. */
  void type(String css, String keys) {
    act(css, "", field -> field.sendKeys(Keys.chord(Keys.CONTROL, "a") + keys));
  }

  void press(String css, Keys key) {
    act(css, "", control -> control.sendKeys(key));
  }

  void choose(String css, String value) {
    act(css, "", list -> new Select(list).selectByValue(value));
  }

  void act(String css, String words, Consumer<WebElement> action) {
    until(
        () -> css + " with " + words,
        () -> {
          Optional<WebElement> found =
              driver.findElements(By.cssSelector(css)).stream()
                  .filter(
                      element ->
                          element.isEnabled()
                              && !"true".equals(element.getDomAttribute("aria-disabled"))
                              && element.getText().contains(words))
                  .findFirst();
          found.ifPresent(action);
          return found.isPresent();
        });
  }

  /** Types into whatever has the focus. */
  void keys(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void withControl(String key) {
    new Actions(driver).keyDown(Keys.CONTROL).sendKeys(key).keyUp(Keys.CONTROL).perform();
  }

  /** A headless browser has no clipboard, so the event is made. */
  void paste(String text) {
    driver.executeScript(
        """
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", arguments[0]);
        document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
        """,
        text);
  }

  void upload(String css, Path file) {
    act(css, "", chooser -> chooser.sendKeys(file.toAbsolutePath().toString()));
  }

  /** Does something while the page waits for the answer of a route, as on a slow computer. */
  void whileWaitingFor(String route, Step asking, Step meanwhile) throws IOException {
    driver.executeScript(
        """
        const [route, real] = [arguments[0], window.fetch];
        window.release = null;
        window.fetch = async (address, options) => {
          if (!`${options.method} ${address}`.replace("api/v1/", "").startsWith(route)) return real(address, options);
          window.fetch = real;
          const answer = await real(address, options);
          await new Promise((go) => (window.release = go));
          return answer;
        };
        """,
        route);
    asking.run();
    until(() -> "a request to " + route, () -> script("window.release !== null").equals(true));
    meanwhile.run();
    // The page learns of any change in the folder before it gets the answer.
    script("import('./assets/app/world.js').then((it) => it.poll()).then(window.release)");
  }

  interface Step {
    void run() throws IOException;
  }

  /** A cell of the grid, both counted from 1. */
  static String cell(int row, int column) {
    return ".tabulator-row:nth-child(%d) [tabulator-field='%d']".formatted(row, column - 1);
  }

  Object script(String expression) {
    return driver.executeScript("return " + expression);
  }

  void width(int pixels) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", pixels, "height", 768, "deviceScaleFactor", 1, "mobile", false));
  }

  /**
   * At both widths: no fault of accessibility, no flag, no sideways scroll. Leaves a screenshot of
   * each.
   */
  void inspect(String name) throws IOException {
    driver.executeScript("if (!window.axe) {" + ShippedText.of("axe.min.js") + "}");
    for (int pixels : List.of(683, 1366)) {
      width(pixels);
      Path picture =
          Files.createDirectories(Path.of("target/screenshots"))
              .resolve(name + "-" + pixels + ".png");
      Files.write(picture, driver.getScreenshotAs(OutputType.BYTES));
      assertThat(
              (List<?>)
                  script(
                      "axe.run().then(r => r.violations.map(v => v.id + ': ' + v.nodes[0].html))"))
          .as(picture.toString())
          .isEmpty();
      assertThat(script("document.querySelector('main').scrollWidth <= innerWidth"))
          .as(picture.toString())
          .isEqualTo(true);
    }
    assertThat(texts("body").get(0)).doesNotContainPattern("--[a-z]|\\bflags?\\b");
  }

  Path downloaded(String name) {
    Path file = downloads.resolve(name);
    until(() -> "the download " + name, () -> file.toFile().length() > 0);
    return file;
  }

  /** Script errors and breaches of the content security policy, since the last call. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !(message.contains("/api/v1/") && message.contains("Failed to load")))
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
