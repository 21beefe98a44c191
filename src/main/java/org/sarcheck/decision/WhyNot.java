package org.sarcheck.decision;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether one rule fired for one subject, and what stopped it.
 *
 * @param subject the channel, group or device, as a trace names it
 * @param transmitters the channel's transmitter or the group's members; empty for the device
 * @param channel null for a group or the device
 * @param reasons empty if it fired; else the failed condition, then each cause behind it
 * @param index the subject's place among the assessment's channel results, or among its groups
 */
public record WhyNot(
    RuleInfo rule,
    String subject,
    List<String> transmitters,
    @Nullable String channel,
    @Nullable String position,
    List<Reason> reasons,
    int index) {

  public WhyNot(
      RuleInfo rule,
      String subject,
      List<String> transmitters,
      @Nullable String channel,
      @Nullable String position,
      List<Reason> reasons) {
    this(rule, subject, transmitters, channel, position, reasons, 0);
  }

  public boolean fired() {
    return reasons.isEmpty();
  }

  /** A condition that failed, with the value it failed on and its line in the rule's file. */
  public record Reason(RuleInfo rule, int line, String text) {}
}
