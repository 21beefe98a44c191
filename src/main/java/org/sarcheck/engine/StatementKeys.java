package org.sarcheck.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sarcheck.claim.ClaimKey;
import org.sarcheck.decision.Guidance;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Device;
import org.sarcheck.device.Statement;
import org.sarcheck.device.Transmitter;
import org.sarcheck.problem.Nearest;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/** Refuses a key of a {@code claimed} or {@code expect} block that would never be checked. */
public final class StatementKeys {
  private final Set<String> known = new LinkedHashSet<>();

  public StatementKeys(List<Guidance> packs) {
    packs.forEach(pack -> known.addAll(pack.figures().keySet()));
    known.addAll(
        List.of(
            Statement.VERDICT,
            Statement.CLAUSE,
            Statement.FINDINGS,
            Statement.SAYS,
            Statement.LIMIT));
  }

  public void check(Device device) {
    List<Problem> problems = new ArrayList<>(0);
    check(device.claimed(), true, problems);
    check(device.expected(), false, problems);
    for (Transmitter transmitter : device.transmitters()) {
      for (Channel channel : transmitter.channels()) {
        check(channel.claimed(), true, problems);
        check(channel.expected(), false, problems);
      }
    }
    if (!problems.isEmpty()) {
      throw new RefusedException(problems.stream().distinct().toList());
    }
  }

  private void check(List<Statement> statements, boolean claimed, List<Problem> problems) {
    for (Statement statement : statements) {
      // A sheet's keys are the reader's own, and no slip of the user's.
      if (statement.origin().column() == null && !isKnown(statement.key(), claimed)) {
        problems.add(
            Problem.at(
                statement.origin(),
                "\""
                    + statement.key()
                    + "\" is no figure of any pack. "
                    + Nearest.hint(statement.key(), known)));
      }
    }
  }

  private boolean isKnown(String key, boolean claimed) {
    ClaimKey claim = ClaimKey.of(key);
    return known.contains(key)
        || (claimed
            && (ClaimKey.ofHeadings().contains(claim.name())
                || known.contains(claim.name())
                || key.equals(Statement.UNREAD)));
  }
}
