package org.sarcheck.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.Sarcheck;
import org.sarcheck.claim.SharedClaims;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.Finding;
import org.sarcheck.device.Device;
import org.sarcheck.device.Statement;

/** Judges a device, then checks the figures that a lab printed. Safe to share among threads. */
public final class Auditor {
  /** The code of a finding that a claim does not follow from the inputs. */
  public static final String CLAIM_DIFFERS = "claim-differs";

  static final String CLAIMS_UNREAD = "claims-unread";
  static final String ROUNDING_SKIPPED = "rounding-skipped";
  private static final String NOT_CHECKED = "claims-not-checked";

  /**
   * Fewest claims with nothing to be held against, then fewest that differ, then fewest with no
   * cause.
   */
  private static final Comparator<List<Finding>> FIT =
      Comparator.<List<Finding>>comparingLong(
              found -> lacking("computed", found) + coded(CLAIMS_UNREAD, found).count())
          .thenComparingLong(found -> coded(CLAIM_DIFFERS, found).count())
          .thenComparingLong(found -> lacking("cause", found));

  private final Sarcheck rules;
  private final Sarcheck auditRules;

  public Auditor(Sarcheck rules) {
    this.rules = rules;
    this.auditRules = rules.withAuditRules();
  }

  static Stream<Statement> claims(Device device) {
    return Stream.concat(
        device.claimed().stream(),
        device.transmitters().stream()
            .flatMap(transmitter -> transmitter.channels().stream())
            .flatMap(channel -> channel.claimed().stream()));
  }

  /** A cell that stands beside several channels counts once. */
  public static int claimCount(Device device) {
    return device.claimed().size() + new SharedClaims(device).count();
  }

  /** How many claims differ. */
  public static long differingCount(Evaluation audited) {
    return count(audited, CLAIM_DIFFERS);
  }

  /** How many printed results, or columns of them, went unchecked. */
  public static long unreadCount(Evaluation audited) {
    return count(audited, CLAIMS_UNREAD);
  }

  public static boolean isSlip(Finding finding) {
    return finding.code().equals(CLAIM_DIFFERS);
  }

  public static boolean differs(Evaluation audited) {
    return differingCount(audited) > 0;
  }

  /** True when every printed result was checked, and none differs. */
  public static boolean isClean(Evaluation audited) {
    return differingCount(audited) + unreadCount(audited) == 0
        && DocumentFaults.of(audited).isEmpty();
  }

  /** Packs that check the same claim count it once. */
  private static long count(Evaluation audited, String code) {
    Map<List<?>, Long> most = new HashMap<>();
    for (Assessment assessment : audited.assessments()) {
      coded(code, assessment.findings())
          .collect(
              Collectors.groupingBy(
                  it -> Arrays.asList(it.details().get("written_at"), it.details().get("printed")),
                  Collectors.counting()))
          .forEach((claim, count) -> most.merge(claim, count, Math::max));
    }
    return most.values().stream().mapToLong(Long::longValue).sum();
  }

  /**
   * As {@link Sarcheck#evaluate(Device, List)}, with the audit's findings added. A filing follows
   * one pack, so among several the claims are held against those that fit them best.
   */
  public Evaluation audit(Device device, List<String> guidanceIds) {
    if (claimCount(device) == 0) {
      return DocumentFaults.raised(rules.evaluate(device, guidanceIds));
    }
    Evaluation judged = auditRules.evaluate(device, guidanceIds);
    List<Assessment> assessments = judged.assessments();
    List<List<Finding>> general = assessments.stream().map(this::findings).toList();
    List<List<Finding>> ofMarket = assessments.stream().map(this::findingsOfItsMarket).toList();
    List<Finding> best = Collections.min(general, FIT);
    String followed = assessments.get(general.indexOf(best)).guidance().id();
    Map<String, List<Finding>> bestOfMarket = new HashMap<>();
    for (int i = 0; i < assessments.size(); i++) {
      bestOfMarket.merge(marketOf(assessments.get(i)), ofMarket.get(i), BinaryOperator.minBy(FIT));
    }
    List<Finding> unjudged = OtherConditions.unjudged(assessments);
    List<Assessment> audited = new ArrayList<>();
    for (int i = 0; i < assessments.size(); i++) {
      Assessment assessment = assessments.get(i);
      boolean fits = FIT.compare(general.get(i), best) == 0;
      boolean fitsItsMarket =
          FIT.compare(
                  ofMarket.get(i), Objects.requireNonNull(bestOfMarket.get(marketOf(assessment))))
              == 0;
      audited.add(
          assessment
              .withFindings(fits ? general.get(i) : notChecked(followed))
              .withFindings(fitsItsMarket ? ofMarket.get(i) : List.of())
              .withFindings(fits ? unjudged : List.of()));
    }
    return DocumentFaults.raised(new Evaluation(judged.device(), List.copyOf(audited)));
  }

  private List<Finding> findings(Assessment assessment) {
    List<Finding> findings = new ArrayList<>(new DeviceAudit(auditRules, assessment).findings());
    findings.addAll(OtherConditions.findings(auditRules, assessment, ""));
    return findings;
  }

  private List<Finding> findingsOfItsMarket(Assessment assessment) {
    String market = marketOf(assessment);
    return market.isEmpty() ? List.of() : OtherConditions.findings(auditRules, assessment, market);
  }

  private static String marketOf(Assessment assessment) {
    return assessment.guidance().market().id();
  }

  private static List<Finding> notChecked(String followed) {
    String message =
        "The printed figures fit %s better, so they are checked there. To check them here, name"
                .formatted(followed)
            + " this guidance alone.";
    return List.of(
        new Finding(NOT_CHECKED, Finding.Level.NOTE, null, null, null, message, null, Map.of()));
  }

  private static Stream<Finding> coded(String code, List<Finding> findings) {
    return findings.stream().filter(finding -> finding.code().equals(code));
  }

  private static long lacking(String detail, List<Finding> findings) {
    return coded(CLAIM_DIFFERS, findings).filter(it -> !it.details().containsKey(detail)).count();
  }
}
