package org.sarcheck.web;

import java.util.List;
import java.util.Map;
import org.sarcheck.Sarcheck;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/**
 * The rules at one moment.
 *
 * @param rules the last that passed the check
 * @param version names the text of {@code rules}
 * @param stored the text on disk, which is newer than {@code rules} when it has problems
 * @param problems why the stored text is not in use
 */
record RuleSet(Sarcheck rules, String version, Map<String, String> stored, List<Problem> problems) {
  static RuleSet of(Sarcheck rules) {
    return new RuleSet(rules, Digest.of(rules.ruleFiles()), rules.ruleFiles(), List.of());
  }

  /** The same working rules, beside a folder that cannot be used. */
  RuleSet despite(Map<String, String> broken, RefusedException refusal) {
    return new RuleSet(rules, version, broken, refusal.problems());
  }
}
