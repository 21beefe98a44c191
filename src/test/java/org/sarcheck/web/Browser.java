package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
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
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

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
    act(css, words, WebElement::click);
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
                  .filter(element -> element.isEnabled() && element.getText().contains(words))
                  .findFirst();
          found.ifPresent(action);
          return found.isPresent();
        });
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
