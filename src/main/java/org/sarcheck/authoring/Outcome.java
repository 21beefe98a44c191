package org.sarcheck.authoring;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Comparison;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.Finding;
import org.sarcheck.decision.GroupResult;
import org.sarcheck.decision.Step;
import org.sarcheck.decision.Verdict;
import org.sarcheck.device.Statement;
import org.sarcheck.output.Wording;

/**
 * What an {@code expect} block can see of a channel, or of a device.
 *
 * @param decisions the channel's own, or those of the device's groups
 * @param reasons the deciding rules' words
 */
record Outcome(
    String subject,
    Verdict verdict,
    List<Decision> decisions,
    List<String> reasons,
    List<Finding> findings) {

  static Outcome ofChannel(Assessment assessment, ChannelResult result) {
    Decision decision = result.decision();
    return new Outcome(
        Wording.subject(result),
        decision.verdict(),
        List.of(decision),
        List.of(decision.reason()),
        assessment.findings().stream().filter(finding -> concerns(finding, result)).toList());
  }

  /** The whole device, or with a position, what it comes to there. */
  static Outcome ofDevice(Assessment assessment, @Nullable String position) {
    List<Decision> groups =
        assessment.groups().stream()
            .filter(group -> meet(position, group.position()))
            .map(GroupResult::decision)
            .toList();
    Stream<Decision> own =
        position == null
            ? Stream.of(assessment.decision())
            : assessment.channels().stream()
                .filter(result -> position.equals(result.placement().position()))
                .map(ChannelResult::decision);
    List<Decision> all = Stream.concat(own, groups.stream()).toList();
    return new Outcome(
        position == null ? "device" : "device, " + position,
        Collections.max(all.stream().map(Decision::verdict).toList()),
        groups,
        all.stream().map(Decision::reason).toList(),
        assessment.findings().stream().filter(found -> meet(position, found.position())).toList());
  }

  /** The highest value of a figure, or of the deciding limit. */
  OptionalDouble figure(String name) {
    if (name.equals(Statement.LIMIT)) {
      return decisions.stream()
          .map(Decision::comparison)
          .filter(Objects::nonNull)
          .mapToDouble(Comparison::limit)
          .max();
    }
    return decisions.stream()
        .map(decision -> decision.figures().get(name))
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue)
        .max();
  }

  List<String> clauses() {
    List<String> clauses =
        decisions.stream()
            .map(decision -> Objects.requireNonNullElse(decision.clause(), Statement.ABSENT))
            .distinct()
            .toList();
    return clauses.isEmpty() ? List.of(Statement.ABSENT) : clauses;
  }

  /** The reasons, the findings, then the steps of the traces. */
  List<String> words() {
    Stream<String> steps = decisions.stream().flatMap(it -> it.trace().stream()).map(Step::text);
    return Stream.of(reasons.stream(), findings.stream().map(Finding::message), steps)
        .flatMap(texts -> texts)
        .toList();
  }

  private static boolean concerns(Finding finding, ChannelResult result) {
    return result.transmitter().name().equals(finding.transmitter())
        && meet(result.channel().name(), finding.channel())
        && meet(result.channel().mode(), (String) finding.details().get("mode"))
        && meet(result.placement().position(), finding.position());
  }

  /** Null stands for every one. */
  private static boolean meet(@Nullable String one, @Nullable String other) {
    return one == null || other == null || one.equals(other);
  }
}
