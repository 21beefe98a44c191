package org.sarcheck.rulebook.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.RuleInfo;

/**
 * A checked pack.
 *
 * @param manifest the path of its {@code pack.yaml}
 * @param folders those that its files lie in
 * @param rules in reading order
 * @param firingOrder the same rules, each after all that derive what it reads
 * @param tables the rows of each table, by its path
 * @param powerOptional whether its rules provide for a channel with a measured SAR and no power
 */
public record Pack(
    Guidance guidance,
    String manifest,
    List<String> folders,
    List<Rule> rules,
    List<Rule> firingOrder,
    Map<String, List<RowScope>> tables,
    String unconfirmedWords,
    boolean powerOptional,
    ExhibitWords exhibit) {
  public static final String FIGURE = "{figure}";
  static final String CLAUSE = "{clause}";
  public static final String UNCONFIRMED_WORDS =
      "The verdict rests on "
          + FIGURE
          + ", which no source confirms. Check it against "
          + CLAUSE
          + " before filing.";

  /** The warning on a pass that rests on this rule's unconfirmed figure. */
  public String warningOf(RuleInfo rule) {
    return unconfirmedWords
        .replace(CLAUSE, rule.clause())
        .replace(FIGURE, String.valueOf(rule.unconfirmed()));
  }

  public FigureKind figure(String name) {
    return Objects.requireNonNull(guidance.figures().get(name));
  }
}
