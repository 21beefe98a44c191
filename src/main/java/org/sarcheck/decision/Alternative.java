package org.sarcheck.decision;

/**
 * Another way in which a lab may have worked a figure, according to an audit rule.
 *
 * @param figure the name under which a lab would claim it
 * @param accepted true for a fair way, false for a slip
 * @param text the rule's words for it
 * @param worked the formula with its numbers
 */
public record Alternative(
    String figure, boolean accepted, double value, String text, String worked, RuleInfo rule) {}
