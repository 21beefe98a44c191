package org.sarcheck.rulebook.syntax;

import org.sarcheck.io.ShippedText;

/** The version that the build put into the jar. */
public final class Build {
  private static final String VERSION =
      ShippedText.of("org/sarcheck/build.properties").strip().replace("version=", "");

  private Build() {}

  public static String version() {
    return VERSION;
  }
}
