package org.sarcheck.decision;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Origin;

/**
 * One firing of a rule.
 *
 * @param subject the channel, transmitter, pair, group or device that it concerns
 * @param text the worked formula or comparison, with its numbers and units
 * @param inputs the declared values that it read
 * @param terms its formula or comparison, if it has one. It says what the text says, and so does
 *     not count for equality
 */
public record Step(
    RuleInfo rule, String subject, String text, List<Input> inputs, List<Term> terms) {

  /** A step with no formula. */
  public Step(RuleInfo rule, String subject, String text, List<Input> inputs) {
    this(rule, subject, text, inputs, List.of());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Step step
        && text.equals(step.text)
        && subject.equals(step.subject)
        && rule.equals(step.rule)
        && inputs.equals(step.inputs);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rule, subject, text, inputs);
  }

  /** A declared value: its key in a device file, its text and its place. */
  public record Input(String key, String text, Origin origin) {}
}
