package org.sarcheck.cli;

/** What the process tells a script. Of several, the greatest counts. */
final class ExitStatus {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int REFUSED = 2;

  private ExitStatus() {}
}
