package org.sarcheck.rulebook;

import java.util.List;

/** A rule's message: its texts in order, with a value between each two. */
public record Words(List<String> texts, List<Formula.Variable> values) {}
