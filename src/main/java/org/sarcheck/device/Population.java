package org.sarcheck.device;

import java.util.Locale;

/** Who is exposed. */
public enum Population {
  GENERAL,
  OCCUPATIONAL;

  /** The spelling in device files and rules. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
