package org.sarcheck.decision;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule as an officer knows it.
 *
 * @param file relative to the rules folder
 * @param line where the rule begins
 * @param sentence the comment above the rule
 * @param reading how the rule settles a point that the guidance leaves open
 * @param unconfirmed which of its figures no source confirms
 * @param sources the ids of the pack's sources that give it
 */
public record RuleInfo(
    String name,
    String clause,
    String file,
    int line,
    String sentence,
    @Nullable String reading,
    @Nullable String unconfirmed,
    List<String> sources) {

  /** A rule that cites no source. */
  public RuleInfo(
      String name,
      String clause,
      String file,
      int line,
      String sentence,
      @Nullable String reading,
      @Nullable String unconfirmed) {
    this(name, clause, file, line, sentence, reading, unconfirmed, List.of());
  }
}
