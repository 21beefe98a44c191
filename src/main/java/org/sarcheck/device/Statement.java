package org.sarcheck.device;

import org.jspecify.annotations.Nullable;

/**
 * One entry of a {@code claimed} or {@code expect} block.
 *
 * @param key a figure's name, or one of the constants here
 * @param position null when it holds at every position
 * @param text as written, since the last digit sets the tolerance; a number is in the figure's own
 *     unit, in plain ASCII with a decimal point
 */
public record Statement(String key, @Nullable String position, String text, Origin origin) {
  public static final String VERDICT = "verdict";
  public static final String CLAUSE = "clause";

  /** Expected finding codes, joined by commas; empty for none. */
  public static final String FINDINGS = "findings";

  /** Words that are expected in the decision's reason, its trace or one of its findings. */
  public static final String SAYS = "says";

  /** The limit of whichever comparison decides the channel. */
  public static final String LIMIT = "limit";

  /** The text of a figure that is expected not to be derived. */
  public static final String ABSENT = "none";

  public boolean holdsAt(@Nullable String otherPosition) {
    return position == null || position.equals(otherPosition);
  }
}
