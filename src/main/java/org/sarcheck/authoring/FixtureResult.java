package org.sarcheck.authoring;

import java.util.List;
import java.util.stream.Stream;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.device.Device;
import org.sarcheck.problem.Problem;

/**
 * One fixture after its run.
 *
 * @param refused why it could not be judged; it then has no checks
 * @param packs the ids of the packs that judged it
 */
public record FixtureResult(
    Device device,
    List<Check> checks,
    List<Problem> refused,
    List<String> packs,
    List<RuleInfo> firedRules) {

  public boolean passes() {
    return !checks.isEmpty() && checks.stream().allMatch(Check::holds);
  }

  public List<Check> failures() {
    return checks.stream().filter(check -> !check.holds()).toList();
  }

  /** Each refusal and each failed check, with its place. */
  public List<Problem> problems() {
    return Stream.concat(refused.stream(), failures().stream().map(this::located)).toList();
  }

  /** A check at its line, with its pack where the fixture has several. */
  public Problem located(Check check) {
    String pack = packs.size() > 1 ? " (" + check.guidance() + ")" : "";
    return Problem.at(check.expected().origin(), check.describe() + pack);
  }
}
