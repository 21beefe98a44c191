package org.sarcheck.render.exhibit;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sarcheck.Sarcheck;
import org.sarcheck.audit.Auditor;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.Finding;
import org.sarcheck.decision.Guidance;
import org.sarcheck.input.lab.LabProfile;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.rulebook.Rulebook;
import org.sarcheck.rulebook.syntax.RuleFiles;
import org.sarcheck.rulebook.syntax.SyntaxCache;
import org.sarcheck.view.JudgedDevice;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.Wording;

/**
 * The exhibit under the pack that serves a device best.
 *
 * @param alsoPassing the ids of the market's other packs that pass the device
 */
public record ExhibitChoice(Exhibit exhibit, List<String> alsoPassing) {
  /** About a hundred pages, which an audit can still read back. */
  private static final int MOST_RESULTS = 4_000;

  /**
   * Of the packs that judged it: one that passes with nothing to settle, one that passes, or the
   * most telling.
   */
  public static ExhibitChoice of(
      Sarcheck rules,
      Evaluation judged,
      LabProfile lab,
      Map<String, String> details,
      String inputHash) {
    List<ResultView> markets = JudgedDevice.of(judged).tellingByMarket();
    ResultView telling = markets.get(0);
    if (markets.size() > 1) {
      throw refusal(
          judged,
          "An exhibit is for one market, and this device is judged for several. Write one at a time, with "
              + markets.stream()
                  .map(ResultView::pack)
                  .map(
                      pack ->
                          pack.market().id().isEmpty()
                              ? "--guidance " + pack.id()
                              : "--market " + pack.market().id())
                  .collect(Collectors.joining(" or "))
              + ".");
    }
    if (telling.rows().count() > MOST_RESULTS) {
      throw refusal(
          judged,
          "This device gives more than the %s that an exhibit holds. Give each mode as a band, or keep only its lowest, middle and highest channels."
              .formatted(Wording.count(MOST_RESULTS, "result")));
    }
    Rulebook rulebook = Rulebook.check(new RuleFiles("", rules.ruleFiles()), SyntaxCache.ofUser());
    List<Finding> slips = telling.passes() ? worseAsPrinted(rules, judged) : List.of();
    Exhibit exhibit =
        judged.assessments().stream()
            .filter(
                each ->
                    telling.passes()
                        ? each.passes()
                        : each.guidance().id().equals(telling.pack().id()))
            .map(each -> new Exhibit(rulebook, each, slips, lab, details, inputHash))
            .min(Comparator.comparing(each -> each.openPoints().isDraft()))
            .orElseThrow();
    return new ExhibitChoice(exhibit, othersPassing(rules, judged, exhibit.view()));
  }

  /**
   * Where the input prints a worse result than its own values give, a value may be mistyped or
   * misread. The audit finds the pack that the results were printed for.
   */
  private static List<Finding> worseAsPrinted(Sarcheck rules, Evaluation judged) {
    if (Auditor.claimCount(judged.device()) == 0) {
      return List.of();
    }
    Set<String> ids =
        new LinkedHashSet<>(rules.usualGuidance().stream().map(Guidance::id).toList());
    judged.assessments().forEach(each -> ids.add(each.guidance().id()));
    return new Auditor(rules)
        .audit(judged.device(), List.copyOf(ids)).assessments().stream()
            .flatMap(each -> each.findings().stream())
            .filter(
                found ->
                    Auditor.isSlip(found) && Boolean.FALSE.equals(found.details().get("flatters")))
            .toList();
  }

  /** A test costs much, so where the named pack fails, the others of its market are tried. */
  private static List<String> othersPassing(Sarcheck rules, Evaluation judged, ResultView chosen) {
    String market = chosen.pack().market().id();
    Evaluation all =
        chosen.passes() || market.isEmpty()
            ? judged
            : rules.evaluate(
                judged.device(), rules.market(market).stream().map(Guidance::id).toList());
    return JudgedDevice.of(all).passedBy().stream()
        .filter(id -> !id.equals(chosen.pack().id()))
        .toList();
  }

  private static RefusedException refusal(Evaluation judged, String message) {
    return new RefusedException(new Problem(judged.device().origin().source(), 0, message));
  }
}
