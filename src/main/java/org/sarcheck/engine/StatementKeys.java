package org.sarcheck.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sarcheck.claim.ClaimKey;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Device;
import org.sarcheck.device.Statement;
import org.sarcheck.device.Transmitter;
import org.sarcheck.problem.Nearest;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.rulebook.Rulebook;

/** Refuses a key of a {@code claimed} or {@code expect} block that would never be checked. */
public final class StatementKeys {
  private static final List<String> WORDS =
      List.of(
          Statement.VERDICT, Statement.CLAUSE, Statement.FINDINGS, Statement.SAYS, Statement.LIMIT);

  private final Rulebook rulebook;

  public StatementKeys(Rulebook rulebook) {
    this.rulebook = rulebook;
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
                    + Nearest.hint(
                        statement.key(),
                        Stream.concat(rulebook.figures().keySet().stream(), WORDS.stream())
                            .toList())));
      }
    }
  }

  private boolean isKnown(String key, boolean claimed) {
    if (!claimed) {
      return isName(key);
    }
    ClaimKey claim = ClaimKey.of(key);
    return (claim.market().isEmpty()
            || rulebook.markets().values().stream()
                .anyMatch(market -> market.id().equals(claim.market())))
        && (key.equals(Statement.UNREAD)
            || ClaimKey.ofHeadings().contains(claim.name())
            || isName(claim.name())
            || rulebook.figures().values().stream().anyMatch(claim::isLabelOf));
  }

  private boolean isName(String name) {
    return WORDS.contains(name) || rulebook.hasFigure(name);
  }
}
