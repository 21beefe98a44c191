package org.sarcheck.input.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A line that is drawn across or down a page.
 *
 * @param at its y if it runs across, and else its x
 */
record Ruling(boolean across, double at, double from, double to) {
  /** Lines nearer than so many points touch, or are one. */
  static final double NEAR = 3;

  boolean covers(double place) {
    return from - NEAR <= place && place <= to + NEAR;
  }

  boolean meets(Ruling other) {
    return across != other.across && covers(other.at) && other.covers(at);
  }

  /**
   * Word draws each side of each cell by itself. This makes one line of those that touch. It stays
   * where it was drawn, and is not moved to that of another table, since small type is close to it.
   */
  static List<Ruling> joined(List<Ruling> pieces) {
    List<Ruling> sorted = new ArrayList<>(pieces);
    sorted.sort(Comparator.comparing(Ruling::across).thenComparingDouble(Ruling::at));
    List<Ruling> joined = new ArrayList<>();
    for (int start = 0, end = 0; start < sorted.size(); start = end) {
      Ruling first = sorted.get(start);
      while (end < sorted.size()
          && sorted.get(end).across == first.across
          && sorted.get(end).at - first.at <= NEAR) {
        end++;
      }
      int before = joined.size();
      for (Ruling next :
          sorted.subList(start, end).stream()
              .sorted(Comparator.comparingDouble(Ruling::from))
              .toList()) {
        Ruling last = joined.size() == before ? null : joined.get(joined.size() - 1);
        if (last != null && last.covers(next.from)) {
          joined.set(
              joined.size() - 1,
              new Ruling(
                  last.across, Math.min(last.at, next.at), last.from, Math.max(last.to, next.to)));
        } else {
          joined.add(next);
        }
      }
    }
    joined.removeIf(line -> line.to - line.from < 2 * NEAR);
    return joined;
  }
}
