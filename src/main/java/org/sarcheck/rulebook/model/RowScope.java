package org.sarcheck.rulebook.model;

import java.util.List;
import java.util.Map;

/** Where one row of a table holds. */
public record RowScope(int line, Map<String, String> words, List<Bound> bounds) {
  /** One end of a range, such as frequency_mhz ≥ 300. */
  public record Bound(String quantity, Relation relation, double value) {}
}
