package org.sarcheck.device;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A radio whose own channels never transmit together. Its name is unique in the device. */
public record Transmitter(String name, @Nullable Location location, List<Channel> channels) {
  public Transmitter {
    channels = List.copyOf(channels);
    if (channels.isEmpty()) {
      throw new IllegalArgumentException("Transmitter " + name + " needs a channel");
    }
  }
}
