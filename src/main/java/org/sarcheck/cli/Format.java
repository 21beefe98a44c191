package org.sarcheck.cli;

import java.util.Locale;

/** The values of {@code --format}. */
enum Format {
  TEXT,
  JSON,
  CSV;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
