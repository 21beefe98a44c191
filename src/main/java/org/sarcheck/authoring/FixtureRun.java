package org.sarcheck.authoring;

import java.util.List;
import java.util.stream.Stream;
import org.sarcheck.problem.Problem;

/** A fixture set after its run. */
public record FixtureRun(FixtureSet set, List<FixtureResult> results, Coverage coverage) {

  /** True when there are fixtures, all were read, and all hold. */
  public boolean passes() {
    return !results.isEmpty() && set.refused().isEmpty() && failed().isEmpty();
  }

  public List<FixtureResult> failed() {
    return results.stream().filter(result -> !result.passes()).toList();
  }

  /** Why files could not be read, then why fixtures could not be judged. */
  public List<Problem> refused() {
    return Stream.concat(
            set.refused().stream(), results.stream().flatMap(result -> result.refused().stream()))
        .toList();
  }
}
