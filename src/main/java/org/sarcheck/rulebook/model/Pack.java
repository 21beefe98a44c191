package org.sarcheck.rulebook.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Guidance;

/**
 * A checked pack.
 *
 * @param manifest the path of its {@code pack.yaml}
 * @param rules in reading order
 * @param firingOrder the same rules, each after all that derive what it reads
 * @param tables the rows of each table, by its path
 */
public record Pack(
    Guidance guidance,
    String manifest,
    List<Rule> rules,
    List<Rule> firingOrder,
    Map<String, List<RowScope>> tables) {

  public FigureKind figure(String name) {
    return Objects.requireNonNull(guidance.figures().get(name));
  }
}
