package org.sarcheck.decision;

import java.util.List;
import org.sarcheck.device.Origin;

/**
 * One firing of a rule.
 *
 * @param subject the channel, transmitter, pair, group or device that it concerns
 * @param text the worked formula or comparison, with its numbers and units
 * @param inputs the declared values that it read
 */
public record Step(RuleInfo rule, String subject, String text, List<Input> inputs) {
  /** A declared value: its key in a device file, its text and its place. */
  public record Input(String key, String text, Origin origin) {}
}
