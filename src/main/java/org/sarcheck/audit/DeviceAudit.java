package org.sarcheck.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sarcheck.Sarcheck;
import org.sarcheck.claim.ClaimKey;
import org.sarcheck.claim.SharedClaims;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.Finding;
import org.sarcheck.decision.GroupResult;
import org.sarcheck.decision.Severity;
import org.sarcheck.decision.Verdict;
import org.sarcheck.device.Statement;
import org.sarcheck.problem.Nearest;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.whatif.ResultsByChannel;

/** Checks every claim of one device under one pack. */
final class DeviceAudit {
  private final Assessment assessment;
  private final DeviceContext context;
  private final ClaimWording wording;

  DeviceAudit(Sarcheck rules, Assessment assessment) {
    this.assessment = assessment;
    this.context = new DeviceContext(rules, assessment);
    this.wording = new ClaimWording(rules, assessment);
  }

  /** In the order of the channels, and then for the device. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    SharedClaims shared = new SharedClaims(assessment.device());
    IdentityHashMap<Statement, List<List<ChannelResult>>> beside = new IdentityHashMap<>();
    List<Statement> inOrder = new ArrayList<>();
    for (List<ChannelResult> positions : ResultsByChannel.byChannel(assessment)) {
      for (Statement claim : own(positions.get(0).channel().claimed())) {
        if (beside.putIfAbsent(shared.first(claim), new ArrayList<>()) == null) {
          inOrder.add(shared.first(claim));
        }
        Objects.requireNonNull(beside.get(shared.first(claim))).add(positions);
      }
    }
    inOrder.forEach(
        claim ->
            ofWorst(
                    Printed.inUnitOf(assessment.guidance(), claim),
                    Objects.requireNonNull(beside.get(claim)))
                .ifPresent(findings::add));
    own(assessment.device().claimed()).forEach(each -> ofDevice(each).ifPresent(findings::add));
    return findings;
  }

  /** {@link OtherConditions} checks the rest. */
  private static List<Statement> own(List<Statement> claims) {
    return claims.stream().filter(claim -> ClaimKey.of(claim.key()).condition().isEmpty()).toList();
  }

  /** A claim on several channels speaks of the worst. Of several as bad, any one may be meant. */
  private Optional<Finding> ofWorst(Statement statement, List<List<ChannelResult>> channels) {
    Decision worst =
        worst(at(statement, channels.stream().flatMap(List::stream).toList())).decision();
    Optional<Finding> found = Optional.empty();
    for (List<ChannelResult> positions : channels) {
      if (Severity.ORDER.compare(worst(at(statement, positions)).decision(), worst) == 0) {
        found = ofChannel(statement, positions);
        if (found.filter(finding -> finding.level() != Finding.Level.NOTE).isEmpty()) {
          break;
        }
      }
    }
    return found;
  }

  /** A claim that names no position is held against the worst one that has the figure. */
  private Optional<Finding> ofChannel(Statement statement, List<ChannelResult> positions) {
    if (statement.key().equals(Statement.UNREAD)) {
      return ofDevice(statement);
    }
    List<ChannelResult> meant = at(statement, positions);
    ChannelResult worst = worst(meant);
    List<ChannelResult> having =
        meant.stream().filter(each -> has(each.decision(), statement)).toList();
    ChannelResult held = having.isEmpty() ? worst : worst(having);
    Claim claim = new Claim(statement, held, worst.decision());
    return statement.key().equals(Statement.VERDICT)
        ? verdict(claim)
        : figure(claim, new ChannelSubject(context, held, having));
  }

  /**
   * A figure that is claimed for the device is the highest among its groups, unless it names one.
   */
  private Optional<Finding> ofDevice(Statement written) {
    List<GroupResult> groups =
        assessment.groups().stream().filter(each -> written.holdsAt(each.position())).toList();
    int named = ClaimKey.groupIn(written.key());
    if (named < 0) {
      return ofGroups(
          written,
          groups,
          written.position() == null ? assessment.decision() : worstAt(written, groups));
    }
    List<List<String>> listed =
        Objects.requireNonNullElse(assessment.device().simultaneous(), List.of());
    List<GroupResult> own =
        groups.stream()
            .filter(
                each ->
                    named < listed.size()
                        && Set.copyOf(each.transmitters()).equals(Set.copyOf(listed.get(named))))
            .toList();
    return ofGroups(
        new Statement(
            ClaimKey.of(written.key()).key(),
            written.position(),
            written.text(),
            written.origin(),
            written.asPrinted()),
        own,
        own.stream()
            .map(GroupResult::decision)
            .max(Severity.ORDER)
            .orElseThrow(
                () ->
                    refusal(
                        written,
                        "\""
                            + written.key()
                            + "\" is for a group that simultaneous does not list. Groups are counted from 1.")));
  }

  private Optional<Finding> ofGroups(
      Statement statement, List<GroupResult> groups, Decision decision) {
    Claim claim = new Claim(statement, null, decision);
    if (statement.key().equals(Statement.VERDICT)) {
      return verdict(claim);
    }
    if (statement.key().equals(Statement.UNREAD)) {
      return Optional.of(
          claim.finding(
              Auditor.CLAIMS_UNREAD, Finding.Level.ERROR, statement.text(), null, Map.of()));
    }
    if (groups.isEmpty()) {
      Map<String, Object> details = Map.of("claimed", Printed.of(statement).value());
      return Optional.of(
          claim.finding(
              Auditor.CLAIM_DIFFERS, Finding.Level.ERROR, wording.noGroups(claim), null, details));
    }
    GroupResult highest =
        Collections.max(
            groups,
            Comparator.comparingDouble(
                    (GroupResult each) ->
                        FairValue.all(each.decision(), statement.key()).stream()
                            .mapToDouble(FairValue::value)
                            .findFirst()
                            .orElse(Double.NEGATIVE_INFINITY))
                .thenComparing(GroupResult::decision, Severity.ORDER));
    return figure(
        claim,
        new GroupSubject(
            context, isBelowAnother(statement) ? nearest(statement, groups) : highest, groups));
  }

  /** Of several sums, the highest is for the highest group, and each other for one of its own. */
  private boolean isBelowAnother(Statement claim) {
    return assessment.device().claimed().stream()
        .anyMatch(
            other ->
                other.key().equals(claim.key())
                    && Objects.equals(other.position(), claim.position())
                    && Printed.of(other).value() > Printed.of(claim).value());
  }

  private static GroupResult nearest(Statement claim, List<GroupResult> groups) {
    return Collections.min(
        groups,
        Comparator.comparingDouble(
            group ->
                FairValue.all(group.decision(), claim.key()).stream()
                    .mapToDouble(ours -> Printed.of(claim).miss(ours.value()))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY)));
  }

  private Optional<Finding> figure(Claim claim, AuditSubject subject) {
    return new FigureCheck(assessment.guidance(), wording, claim, subject).run();
  }

  private Optional<Finding> verdict(Claim claim) {
    Verdict printed = printedVerdict(claim.statement());
    Verdict ours = claim.decision().verdict();
    if (printed.passes() == ours.passes()) {
      return Optional.empty();
    }
    Effect effect = Effect.flattersIf(printed.passes());
    return Optional.of(
        claim.finding(
            Auditor.CLAIM_DIFFERS,
            effect.level(),
            wording.verdict(claim, printed) + effect.sentence(),
            null,
            Map.of(
                "claimed", printed.word(),
                "computed", ours.word(),
                "flatters", printed.passes(),
                "passes", ours.passes())));
  }

  private static Verdict printedVerdict(Statement statement) {
    String text = statement.text();
    List<String> words = Arrays.stream(Verdict.values()).map(Verdict::word).toList();
    return Verdict.of(text.strip().toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                refusal(statement, "\"" + text + "\" is no verdict. " + Nearest.hint(text, words)));
  }

  private Decision worstAt(Statement statement, List<GroupResult> groups) {
    return Stream.concat(
            at(statement, assessment.channels()).stream().map(ChannelResult::decision),
            groups.stream().map(GroupResult::decision))
        .max(Severity.ORDER)
        .orElseThrow();
  }

  private static List<ChannelResult> at(Statement statement, List<ChannelResult> results) {
    List<ChannelResult> meant =
        results.stream().filter(each -> statement.holdsAt(each.placement().position())).toList();
    if (meant.isEmpty()) {
      throw refusal(
          statement,
          "A claim is made for the position \"%s\", which has no distance. Name one that has."
              .formatted(statement.position()));
    }
    return meant;
  }

  private static ChannelResult worst(List<ChannelResult> results) {
    return Collections.max(results, Comparator.comparing(ChannelResult::decision, Severity.ORDER));
  }

  private boolean has(Decision decision, Statement statement) {
    return Stream.concat(
            Stream.of(statement.key()),
            assessment.guidance().headings().getOrDefault(statement.key(), List.of()).stream())
        .anyMatch(figure -> !FairValue.all(decision, figure).isEmpty());
  }

  private static RefusedException refusal(Statement statement, String message) {
    return new RefusedException(Problem.at(statement.origin(), message));
  }
}
