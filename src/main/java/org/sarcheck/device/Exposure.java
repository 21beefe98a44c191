package org.sarcheck.device;

/** The part of the body that is exposed. */
public enum Exposure {
  HEAD_BODY("head-body"),
  EXTREMITY("extremity");

  private final String word;

  Exposure(String word) {
    this.word = word;
  }

  /** The spelling in device files and rules. */
  public String word() {
    return word;
  }
}
