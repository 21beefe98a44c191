package org.sarcheck.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Device;
import org.sarcheck.device.Transmitter;

/** The channels that a user named. A null part chooses all. */
public record ChannelChoice(@Nullable String channel, @Nullable String position) {
  private static final Pattern PUNCTUATION = Pattern.compile("[ /(),]");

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

  /** Every name by which a channel can be chosen. */
  private static List<String> namesOf(Transmitter transmitter, Channel channel) {
    String name = channel.name();
    String mode = Objects.toString(channel.mode(), "");
    double megahertz = channel.frequencyMhz().value().low();
    List<String> names = new ArrayList<>();
    for (String prefix : List.of("", transmitter.name())) {
      Stream.of(name, name + mode, mode + name, mode, "").forEach(own -> names.add(prefix + own));
    }
    names.add(channel.frequencyMhz().text());
    names.add(Wording.frequency(megahertz));
    names.add(Numbers.exact(megahertz));
    names.removeIf(String::isEmpty);
    return names;
  }

  public boolean at(@Nullable String other) {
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
    return PUNCTUATION.matcher(name).replaceAll("");
  }

  /** The chosen channels, the groups that they are in, and the device. */
  public Predicate<ResultRow> rowsOf(ResultView view) {
    Set<String> transmitters =
        view.assessment().channels().stream()
            .filter(this::includes)
            .map(result -> result.transmitter().name())
            .collect(Collectors.toSet());
    return row ->
        switch (row.kind()) {
          case CHANNEL -> includes(row.result());
          case GROUP ->
              at(row.position()) && !Collections.disjoint(transmitters, row.transmitters());
          case DEVICE -> true;
        };
  }
}
