package org.sarcheck.decision;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something an officer should know beside the verdict.
 *
 * @param position null when it holds at every position
 * @param rule the rule that raised it, if one did
 * @param details further fields for programs, each a String, Double or Boolean
 */
public record Finding(
    String code,
    Level level,
    @Nullable String transmitter,
    @Nullable String channel,
    @Nullable String position,
    String message,
    @Nullable RuleInfo rule,
    Map<String, Object> details) {

  /** From most to least serious. */
  public enum Level {
    ERROR,
    WARNING,
    NOTE;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
