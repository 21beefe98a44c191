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

  /** Such as "WLAN CH01: exclusion_value expected 2.8, actual 2.9". */
  public String describe() {
    String text = expected.text().isEmpty() ? Statement.ABSENT : expected.text();
    return subject + ": " + expected.key() + " expected " + text + ", actual " + actual;
  }
}
