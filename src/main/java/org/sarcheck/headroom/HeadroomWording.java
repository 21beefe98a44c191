package org.sarcheck.headroom;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Headroom;
import org.sarcheck.decision.Headroom.GreatestPower;
import org.sarcheck.decision.Headroom.LeastDistance;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Power;
import org.sarcheck.view.Decibels;
import org.sarcheck.view.HeadroomWords;
import org.sarcheck.whatif.PowerLevel;

/** Puts a channel's bounds into a sentence. */
final class HeadroomWording {
  private HeadroomWording() {}

  static Headroom measured(ChannelResult result) {
    return withoutBounds(
        result, "its measured SAR decides, so another power or distance needs a new measurement");
  }

  static Headroom withoutPower(ChannelResult result) {
    return withoutBounds(result, "declare its power to see the headroom");
  }

  private static Headroom withoutBounds(ChannelResult result, String sentence) {
    boolean remedy = !result.decision().verdict().passes();
    return new Headroom(result, remedy, null, null, List.of(), sentence);
  }

  static Headroom of(
      ChannelResult result,
      boolean remedy,
      @Nullable GreatestPower power,
      @Nullable LeastDistance distance,
      List<JointCuts.Cut> unmet) {
    List<String> clauses = new ArrayList<>();
    String alone = unmet.isEmpty() ? "" : "on its own it ";
    clauses.add(remedy ? remedies(result, power, distance) : alone + room(result, power, distance));
    if (distance != null && !distance.gaps().isEmpty()) {
      List<String> gaps = distance.gaps().stream().map(HeadroomWords::gap).toList();
      clauses.add("it does not pass " + String.join(" or ", gaps));
    }
    HeadroomWords.bindingGroups(power, distance)
        .forEach(group -> clauses.add("the group " + group + " sets the bound"));
    unmet.forEach(cut -> clauses.add(jointly(cut)));
    List<String> unmetGroups = unmet.stream().map(JointCuts.Cut::group).toList();
    boolean mustChange = remedy || unmet.stream().anyMatch(JointCuts.Cut::shared);
    return new Headroom(
        result, mustChange, power, distance, unmetGroups, String.join("; ", clauses));
  }

  private static String jointly(JointCuts.Cut cut) {
    Double db = cut.db();
    return "the group "
        + cut.group()
        + " needs more than a change to this channel"
        + (db == null ? "" : ", and passes with every member " + Decibels.show(db) + " dB lower");
  }

  private static String remedies(
      ChannelResult result, @Nullable GreatestPower power, @Nullable LeastDistance distance) {
    List<String> ways = new ArrayList<>();
    if (power != null) {
      ways.add(lower(result.channel().power(), power));
    }
    if (distance != null) {
      String all = " on every channel of " + result.transmitter().name();
      ways.add("keep " + distance.show() + (distance.wholeTransmitter() ? all : ""));
    }
    return ways.isEmpty()
        ? "neither less power nor more distance makes it pass"
        : String.join(", or ", ways);
  }

  /** Names each declared value that would hold the power up if it stayed. */
  private static String lower(Power declared, GreatestPower power) {
    Declared<Double> measured = declared.measuredMw();
    boolean measuredToo =
        declared.tuneUpMw() != null
            && measured != null
            && Decibels.of(measured.value()) > power.level();
    List<String> radiated =
        PowerLevel.radiated(declared).stream()
            .filter(other -> !other.quantity().equals(power.quantity()))
            .map(other -> " and the " + other.quantity() + " to " + lowered(other, declared, power))
            .toList();
    return "lower the "
        + power.quantity()
        + (measuredToo ? " (and the measured power)" : "")
        + " to "
        + power.show()
        + String.join("", radiated);
  }

  private static String lowered(PowerLevel other, Power declared, GreatestPower power) {
    double level = other.level() + power.level() - PowerLevel.of(declared).level();
    return Numbers.exact(Math.floor(Numbers.round(level * 10, 6)) / 10) + " " + other.unit();
  }

  private static String room(
      ChannelResult result, @Nullable GreatestPower power, @Nullable LeastDistance distance) {
    String nearer = distance == null ? "as declared" : "down to " + distance.show();
    if (power == null) {
      return "passes here " + nearer + ", but no power passes at every position";
    }
    if (power.spareDb() < 0) {
      return "passes here "
          + nearer
          + "; for another position, "
          + lower(result.channel().power(), power);
    }
    String spare = power.spareDb() > 0 ? Decibels.show(power.spareDb()) + " dB" : "nothing";
    return "passes with the %s up to %s (%s to spare), or %s"
        .formatted(power.quantity(), power.show(), spare, nearer);
  }
}
