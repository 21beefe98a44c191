package org.sarcheck.engine.facts;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Exposure;
import org.sarcheck.device.Location;
import org.sarcheck.rulebook.model.FactField;
import org.sarcheck.rulebook.model.FactType;

/** Transmitters that overlap, at one position. */
public final class GroupFact extends Subject {
  final List<PlacedTransmitter> sources;
  public final @Nullable String position;
  private final Exposure exposure;
  private final boolean located;

  GroupFact(Run run, List<PlacedTransmitter> sources, @Nullable String position) {
    super(run, FactType.GROUP);
    this.sources = sources;
    this.position = position;
    boolean extremity = true;
    boolean allLocated = true;
    for (PlacedTransmitter source : sources) {
      extremity &= source.onlyAtExtremity;
      allLocated &= source.transmitter.location() != null;
    }
    exposure = extremity ? Exposure.EXTREMITY : Exposure.HEAD_BODY;
    located = allLocated;
  }

  @Override
  public FactType type() {
    return FactType.GROUP;
  }

  public List<String> transmitters() {
    return sources.stream().map(source -> source.transmitter.name()).toList();
  }

  @Override
  public String name() {
    return String.join(" + ", transmitters()) + (position == null ? "" : ", " + position);
  }

  @Override
  public String example() {
    List<Location> places =
        sources.stream()
            .map(source -> source.transmitter.location())
            .filter(Objects::nonNull)
            .toList();
    String channels =
        run.channels.stream()
            .filter(channel -> sources.contains(channel.placed.source))
            .limit(2)
            .map(ChannelFact::example)
            .collect(Collectors.joining(" with "));
    return "a group that holds "
        + channels
        + (places.size() == 2
            ? ", " + Numbers.brief(places.get(0).distanceMm(places.get(1)), 0) + " mm apart"
            : "");
  }

  @Override
  public Object value(FactField field) {
    return switch (field) {
      case EXPOSURE -> exposure.word();
      case POPULATION -> run.device.population().word();
      default -> located;
    };
  }
}
