package org.sarcheck.cli;

/** Starts Logback for {@code --verbose}. Otherwise logging is off, and costs no start-up time. */
final class Logging {
  private Logging() {}

  /** Must run before the first logger is made. */
  static void start(boolean verbose) {
    System.setProperty("slf4j.internal.verbosity", "WARN");
    if (verbose) {
      System.setProperty("logback.configurationFile", "org/sarcheck/cli/logback-verbose.xml");
    } else {
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    }
  }
}
