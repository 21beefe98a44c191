package org.sarcheck.decision;

import java.util.List;
import java.util.Map;
import org.sarcheck.problem.Problem;

/**
 * What a pack's rules rest on.
 *
 * @param sources each source's citation, by the id that rules give
 * @param warnings what may mislead a reader of the rules, though they run
 */
public record Evidence(Standing standing, Map<String, String> sources, List<Problem> warnings) {
  public static final Evidence NONE = new Evidence(Standing.OWN, Map.of(), List.of());

  /** Whether the pack is sarcheck's. */
  public enum Standing {
    RELEASED,
    /** It bears a shipped pack's id, and is not as in any release. */
    MODIFIED,
    OWN
  }
}
