package org.sarcheck.authoring.mutation;

import org.sarcheck.decision.RuleInfo;

/**
 * The rules with one small slip in them.
 *
 * @param line where the slip is, in the rule's file
 * @param change the slip in words
 * @param fileText the rule's whole file, with the slip
 */
public record Mutant(RuleInfo rule, int line, Kind kind, String change, String fileText) {

  /** The slips that are made. */
  public enum Kind {
    COMPARISON("comparison changed"),
    CONSTANT("constant nudged"),
    CELL("table cell nudged"),
    CONDITION("condition dropped"),
    RULE("rule or row dropped");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }
}
