package org.sarcheck.decision;

import java.util.List;
import org.sarcheck.device.Device;

/**
 * A device judged under one or more packs, side by side and never mixed.
 *
 * @param assessments one for each pack
 */
public record Evaluation(Device device, List<Assessment> assessments) {
  /** True when, in every market that it was judged for, one pack passes the whole device. */
  public boolean passes() {
    return !assessments.isEmpty()
        && assessments.stream().allMatch(each -> passesIn(each.guidance().market().id()));
  }

  /** Whether one of a market's packs passes the whole device. */
  public boolean passesIn(String market) {
    return assessments.stream()
        .anyMatch(each -> each.passes() && each.guidance().market().id().equals(market));
  }
}
