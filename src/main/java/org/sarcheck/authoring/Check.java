package org.sarcheck.authoring;

import org.sarcheck.device.Statement;

/**
 * One expectation against what the rules gave.
 *
 * @param subject the channel at its position, or the device
 * @param guidance the id of the pack that judged it
 */
public record Check(
    String subject, String guidance, Statement expected, String actual, boolean holds) {

  /** As written, or "none" for an empty list. */
  public String expectedText() {
    return expected.text().isEmpty() ? Statement.ABSENT : expected.text();
  }

  /** Such as "WLAN CH01: verdict expected exempt, actual undecided". */
  public String describe() {
    return subject + ": " + expected.key() + " expected " + expectedText() + ", actual " + actual;
  }
}
