package org.sarcheck.output;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Device;
import org.sarcheck.device.Transmitter;

/** The channels that a user named. A null part chooses all. */
public record ChannelChoice(@Nullable String channel, @Nullable String position) {
  public boolean isEverything() {
    return channel == null && position == null;
  }

  public boolean includes(ChannelResult result) {
    return includes(result.transmitter(), result.channel()) && at(result.placement().position());
  }

  public boolean findsAnyIn(Device device) {
    return device.transmitters().stream()
        .anyMatch(
            transmitter ->
                transmitter.channels().stream()
                    .filter(each -> includes(transmitter, each))
                    .flatMap(each -> each.placements().stream())
                    .anyMatch(placement -> at(placement.position())));
  }

  /** Every name by which a channel can be chosen, the plainest first. */
  public static List<String> namesOf(Transmitter transmitter, Channel channel) {
    return List.of(
        channel.name(),
        Wording.channel(channel),
        transmitter.name() + " " + channel.name(),
        transmitter.name() + " " + Wording.channel(channel),
        channel.frequencyMhz().text(),
        Wording.frequency(channel.frequencyMhz().value().low()),
        Numbers.exact(channel.frequencyMhz().value().low()),
        Objects.toString(channel.mode(), channel.name()),
        transmitter.name());
  }

  boolean at(@Nullable String other) {
    return position == null || (other != null && same(position, other));
  }

  private boolean includes(Transmitter transmitter, Channel other) {
    String wanted = channel;
    return wanted == null
        || namesOf(transmitter, other).stream().anyMatch(name -> same(wanted, name));
  }

  private static boolean same(String typed, String name) {
    return bare(typed).equalsIgnoreCase(bare(name));
  }

  private static String bare(String name) {
    return name.replace(" ", "").replace("/", "");
  }
}
