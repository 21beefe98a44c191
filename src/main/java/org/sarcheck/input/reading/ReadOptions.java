package org.sarcheck.input.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user supplies for a lab sheet or a document, each as typed after its flag. Device files
 * need none.
 *
 * @param columns each {@code Heading=field}
 * @param simultaneous each {@code A+B}, or {@code none}
 * @param allowLocked whether to read a PDF whose author has switched copying off
 */
public record ReadOptions(
    @Nullable String distance,
    @Nullable String gain,
    List<String> sheets,
    List<String> columns,
    List<String> simultaneous,
    @Nullable String frequency,
    @Nullable String power,
    @Nullable String exposure,
    @Nullable String population,
    boolean allowLocked) {
  public static final ReadOptions NONE =
      new ReadOptions(null, null, List.of(), List.of(), List.of());

  /** Nothing but the leave to read a locked PDF. */
  public static final ReadOptions UNLOCKED =
      new ReadOptions(null, null, List.of(), List.of(), List.of(), null, null, null, null, true);

  public ReadOptions(
      @Nullable String distance,
      @Nullable String gain,
      List<String> sheets,
      List<String> columns,
      List<String> simultaneous) {
    this(distance, gain, sheets, columns, simultaneous, null, null, null, null, false);
  }

  public ReadOptions(
      @Nullable String distance,
      @Nullable String gain,
      List<String> sheets,
      List<String> columns,
      List<String> simultaneous,
      @Nullable String frequency,
      @Nullable String power,
      @Nullable String exposure,
      @Nullable String population) {
    this(
        distance,
        gain,
        sheets,
        columns,
        simultaneous,
        frequency,
        power,
        exposure,
        population,
        false);
  }

  public ReadOptions withColumns(List<String> others) {
    return new ReadOptions(
        distance,
        gain,
        sheets,
        others,
        simultaneous,
        frequency,
        power,
        exposure,
        population,
        allowLocked);
  }

  public boolean suppliesAnything() {
    return !equals(NONE) && !equals(UNLOCKED);
  }
}
