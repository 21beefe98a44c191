package org.sarcheck.decision;

import java.util.List;
import java.util.Map;

/**
 * A rule pack.
 *
 * @param sha256 of the pack's files, those it includes among them
 * @param figures by name, in the order of {@code pack.yaml}
 * @param rules in reading order: the included files, then the pack's own. The rows of tables and
 *     the named numbers are among them
 * @param headings for each kind of result column in a sheet, the figures that it can stand for
 */
public record Guidance(
    String id,
    String title,
    String edition,
    String sha256,
    Map<String, FigureKind> figures,
    List<Table> tables,
    List<RuleInfo> rules,
    Map<String, List<String>> headings,
    Market market,
    Evidence evidence,
    Presentation presentation) {

  public Guidance(
      String id,
      String title,
      String edition,
      String sha256,
      Map<String, FigureKind> figures,
      List<Table> tables,
      List<RuleInfo> rules,
      Map<String, List<String>> headings) {
    this(
        id,
        title,
        edition,
        sha256,
        figures,
        tables,
        rules,
        headings,
        Market.NONE,
        Evidence.NONE,
        Presentation.PLAIN);
  }

  /** A pack that declares no headings. */
  public Guidance(
      String id,
      String title,
      String edition,
      String sha256,
      Map<String, FigureKind> figures,
      List<Table> tables,
      List<RuleInfo> rules) {
    this(id, title, edition, sha256, figures, tables, rules, Map.of());
  }

  /** True when it bears a shipped pack's id, and is not as in any release. */
  public boolean modified() {
    return evidence.standing() == Evidence.Standing.MODIFIED;
  }

  /** A threshold table that the pack asks for: one figure over a grid. */
  public record Table(
      String title, FigureKind figure, List<Double> frequenciesMhz, List<Double> distancesMm) {}
}
