package org.sarcheck.rulebook.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** What the build put into the jar. */
public final class Build {
  private static final String VERSION =
      resource("org/sarcheck/build.properties").strip().replace("version=", "");

  private Build() {}

  public static String version() {
    return VERSION;
  }

  public static String resource(String name) {
    try (InputStream in = Build.class.getResourceAsStream("/" + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
