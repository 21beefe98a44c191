package org.sarcheck.device;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One frequency or band of a transmitter, with every inherited value filled in.
 *
 * @param placements one for each of the device's positions, in the same order on every channel
 */
public record Channel(
    String name,
    @Nullable String mode,
    Declared<Range> frequencyMhz,
    Power power,
    List<Placement> placements,
    List<Statement> claimed,
    List<Statement> expected,
    Origin origin) {
  public Channel {
    placements = List.copyOf(placements);
    claimed = List.copyOf(claimed);
    expected = List.copyOf(expected);
    if (placements.isEmpty()) {
      throw new IllegalArgumentException("Channel " + name + " needs a distance");
    }
  }
}
