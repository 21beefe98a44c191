package org.sarcheck.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.Finding;
import org.sarcheck.device.Device;

/** Judges a device, then checks the figures that a lab printed. Safe to share among threads. */
public final class Auditor {
  /** The code of a finding that a claim does not follow from the inputs. */
  static final String CLAIM_DIFFERS = "claim-differs";

  static final String ROUNDING_SKIPPED = "rounding-skipped";
  private static final String NOT_CHECKED = "claims-not-checked";

  /**
   * Fewest claims with nothing to be held against, then fewest that differ, then fewest with no
   * cause.
   */
  private static final Comparator<List<Finding>> FIT =
      Comparator.<List<Finding>>comparingLong(found -> lacking("computed", found))
          .thenComparingLong(found -> differing(found).count())
          .thenComparingLong(found -> lacking("cause", found));

  private final Sarcheck rules;
  private final Sarcheck auditRules;

  public Auditor(Sarcheck rules) {
    this.rules = rules;
    this.auditRules = rules.withAuditRules();
  }

  public static int claimCount(Device device) {
    return device.claimed().size()
        + device.transmitters().stream()
            .flatMap(transmitter -> transmitter.channels().stream())
            .mapToInt(channel -> channel.claimed().size())
            .sum();
  }

  /** How many claims differ. Packs that fit the claims equally well find the same number. */
  public static long differingCount(Evaluation audited) {
    return audited.assessments().stream()
        .mapToLong(assessment -> differing(assessment.findings()).count())
        .max()
        .orElse(0);
  }

  /** True when the audit found a claim that differs. */
  public static boolean differs(Evaluation audited) {
    return differingCount(audited) > 0;
  }

  /**
   * As {@link Sarcheck#evaluate(Device, List)}, with the audit's findings added. A filing follows
   * one pack, so among several the claims are held against those that fit them best.
   */
  public Evaluation audit(Device device, List<String> guidanceIds) {
    if (claimCount(device) == 0) {
      return rules.evaluate(device, guidanceIds);
    }
    List<Assessment> assessments = auditRules.evaluate(device, guidanceIds).assessments();
    List<List<Finding>> found =
        assessments.stream().map(each -> new DeviceAudit(auditRules, each).findings()).toList();
    List<Finding> best = Collections.min(found, FIT);
    String followed = assessments.get(found.indexOf(best)).guidance().id();
    List<Assessment> audited = new ArrayList<>();
    for (int i = 0; i < assessments.size(); i++) {
      boolean fits = FIT.compare(found.get(i), best) == 0;
      audited.add(assessments.get(i).withFindings(fits ? found.get(i) : notChecked(followed)));
    }
    return new Evaluation(device, List.copyOf(audited));
  }

  private static List<Finding> notChecked(String followed) {
    String message =
        "The printed figures fit %s better, so they are checked there. To check them here, name"
                .formatted(followed)
            + " this guidance alone.";
    return List.of(
        new Finding(NOT_CHECKED, Finding.Level.NOTE, null, null, null, message, null, Map.of()));
  }

  private static Stream<Finding> differing(List<Finding> findings) {
    return findings.stream().filter(finding -> finding.code().equals(CLAIM_DIFFERS));
  }

  private static long lacking(String detail, List<Finding> findings) {
    return differing(findings).filter(it -> !it.details().containsKey(detail)).count();
  }
}
