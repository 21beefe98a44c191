package org.sarcheck.decision;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far one channel's power or distance may move, with the rest of the device as declared. Each
 * bound was run through the rules at the value shown.
 *
 * @param remedy true when the channel must change, for its own sake or a group's
 * @param power null when no power passes, or a measurement decides
 * @param distance null when no distance passes, or a measurement decides
 * @param unmetGroups groups that pass at no power of this channel, and that the bounds leave out
 * @param sentence all of this in words, to follow the channel's name; it begins in lower case
 */
public record Headroom(
    ChannelResult result,
    boolean remedy,
    @Nullable GreatestPower power,
    @Nullable LeastDistance distance,
    List<String> unmetGroups,
    String sentence) {

  /**
   * The greatest power at which the channel passes, at every position.
   *
   * @param quantity the declared value that it bounds, such as "tune-up limit"
   * @param level rounded down, in {@code unit}
   * @param spareDb the level less the declared one: negative when the power must come down
   * @param boundBy the group that fails first; null when the channel itself does
   */
  public record GreatestPower(
      String quantity, double level, String unit, double spareDb, @Nullable String boundBy) {
    /** Such as "9.7 dBm". */
    public String show() {
      return Numbers.exact(level) + " " + unit;
    }
  }

  /**
   * The least distance at which the channel passes at this position: where the stretch that holds
   * the declared distance begins, or else the next one out.
   *
   * @param mm rounded up
   * @param gaps for a remedy, the stretches farther out in which it does not pass
   * @param wholeTransmitter true when the transmitter's other channels must keep it too
   * @param boundBy the group that fails first; null when the channel itself does
   */
  public record LeastDistance(
      double mm, List<Gap> gaps, boolean wholeTransmitter, @Nullable String boundBy) {
    /** Such as "7 mm". */
    public String show() {
      return Numbers.exact(mm) + " mm";
    }
  }

  /**
   * Distances that do not pass, both ends included.
   *
   * @param toMm null when no greater distance passes
   */
  public record Gap(double fromMm, @Nullable Double toMm) {}
}
