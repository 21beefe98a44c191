package org.sarcheck.authoring;

import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.GroupResult;

/** Names what a decision is about. */
final class Subjects {
  private Subjects() {}

  static String of(ChannelResult result) {
    String mode = result.channel().mode();
    return result.transmitter().name()
        + (mode == null ? " " : " " + mode + " ")
        + result.channel().name()
        + at(result.placement().position());
  }

  static String of(GroupResult group) {
    return String.join(" + ", group.transmitters()) + at(group.position());
  }

  static String device(@Nullable String position) {
    return "device" + at(position);
  }

  private static String at(@Nullable String position) {
    return position == null ? "" : " at " + position;
  }
}
