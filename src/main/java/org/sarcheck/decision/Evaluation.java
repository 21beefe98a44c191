package org.sarcheck.decision;

import java.util.List;
import org.sarcheck.device.Device;

/**
 * A device judged under one or more packs, side by side and never mixed.
 *
 * @param assessments one for each pack
 */
public record Evaluation(Device device, List<Assessment> assessments) {
  /** True when one pack passes the whole device. */
  public boolean passes() {
    return assessments.stream().anyMatch(Assessment::passes);
  }
}
