package org.sarcheck.model;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sarcheck.decision.Verdict;

/** KDB 447498 D04 and 47 CFR 1.1307(b)(3). */
final class D04 implements Pack {
  /** The threshold ERP in watts at one metre. */
  private static final List<Limits.Row> ERP_TABLE =
      List.of(
          new Limits.Row(0.3, 1.34, f -> 1920),
          new Limits.Row(1.34, 30, f -> 3450 / (f * f)),
          new Limits.Row(30, 300, f -> 3.83),
          new Limits.Row(300, 1500, f -> 0.0128 * f),
          new Limits.Row(1500, 100_000, f -> 19.2));

  /** λ/2π in mm at 1 MHz. */
  static final double NEAR_FIELD_MM_MHZ = 299_792.458 / (2 * Math.PI);

  private static final double EXTREMITY_FACTOR = 2.5;

  @Override
  public String id() {
    return "kdb447498-d04";
  }

  @Override
  public Stream<Double> pointsOfInterestMhz(Situation at) {
    return Stream.concat(
        Limits.ends(ERP_TABLE), Stream.of(6000.0, NEAR_FIELD_MM_MHZ / at.distanceMm()));
  }

  @Override
  public void judgeChannel(Situation at, double mhz, Outcome outcome) {
    if (at.distanceMm() < 5) {
      outcome.open.add("distance_mm");
    } else {
      outcome.figure("distance_mm", at.distanceMm());
    }
    Double pth = sarBasedThreshold(at, mhz, outcome);
    Double erpThreshold = mpeBasedThreshold(at, mhz, outcome);
    if (Limits.judgeBySar(at, mhz, outcome)) {
      return;
    }
    double power = at.emission().powerMw();
    Double erp = at.emission().erpMw();
    if (erp == null && at.emission().shortAntenna()) {
      erp = power;
      outcome.open.add("erp_mw");
    }
    Double bySar = erp == null || pth == null ? null : Math.max(power, erp) / pth;
    Double byErp = erp == null || erpThreshold == null ? null : erp / erpThreshold;
    Double byMpe = at.mobile() ? Limits.mpeRatio(at, mhz, outcome) : null;
    outcome.term =
        Stream.of(bySar, byErp, byMpe).filter(Objects::nonNull).min(Double::compare).orElse(null);
    boolean raised = bySar != null && hasExtremityFactor(at);
    outcome.termUnconfirmed = raised && bySar.equals(outcome.term);
    if (raised) {
      outcome.open.add("unconfirmed-clause");
    }

    if (Ties.atMost(power, 1)) {
      exempt(outcome, "1.1307(b)(3)(i)(A)", power);
    } else if (bySar != null && Ties.atMost(bySar, 1)) {
      exempt(outcome, "1.1307(b)(3)(i)(B)", bySar);
      if (raised) {
        outcome.findings.add("unconfirmed-clause");
      }
    } else if (byErp != null && Ties.atMost(byErp, 1)) {
      exempt(outcome, "1.1307(b)(3)(i)(C)", byErp);
    } else if (at.mobile()) {
      Limits.judgeByMpe(byMpe, outcome);
    } else if (erp != null) {
      outcome.decide(Verdict.EVALUATION_REQUIRED, null);
    }
  }

  private static void exempt(Outcome outcome, String clause, double usage) {
    outcome.decide(Verdict.EXEMPT, clause);
    outcome.usage = usage;
  }

  private static boolean hasExtremityFactor(Situation at) {
    return at.extremity() && !at.mobile();
  }

  private static Double sarBasedThreshold(Situation at, double mhz, Outcome outcome) {
    if (mhz < 300 || mhz > 6000 || at.distanceMm() > 400) {
      return null;
    }
    double ghz = mhz / 1000;
    double cm = Math.max(at.distanceMm(), 5) / 10;
    double at20Cm = ghz < 1.5 ? 2040 * ghz : 3060;
    double exponent = -Math.log10(60 / (at20Cm * Math.sqrt(ghz)));
    double pth = cm <= 20 ? at20Cm * Math.pow(cm / 20, exponent) : at20Cm;
    return outcome.figure("pth_mw", hasExtremityFactor(at) ? pth * EXTREMITY_FACTOR : pth);
  }

  private static Double mpeBasedThreshold(Situation at, double mhz, Outcome outcome) {
    Double wattsAtOneMetre = Limits.lookUp(ERP_TABLE, mhz);
    if (wattsAtOneMetre == null || Ties.below(at.distanceMm(), NEAR_FIELD_MM_MHZ / mhz)) {
      return null;
    }
    double metres = at.distanceMm() / 1000;
    return outcome.figure("erp_threshold_mw", wattsAtOneMetre * metres * metres * 1000);
  }

  @Override
  public void exemptGroup(List<Member> members, Outcome group) {
    Double sum = group.figures.get("sum");
    if (members.stream().allMatch(member -> Ties.atMost(member.powerMw(), 1))
        && (Ties.below(members.stream().mapToDouble(Member::powerMw).sum(), 1)
            || antennasAreApart(members))) {
      group.decide(Verdict.EXEMPT, "1.1307(b)(3)(ii)(A)");
      group.figures.remove("sum");
      group.open.add("sum");
    } else if (sum != null && Ties.atMost(sum, 1)) {
      group.decide(Verdict.EXEMPT, "1.1307(b)(3)(ii)(B)");
    }
  }

  private static boolean antennasAreApart(List<Member> members) {
    return members.stream().allMatch(Member::located)
        && Member.pairs(members).stream()
            .allMatch(pair -> Ties.atMost(20, pair.get(0).millimetresTo(pair.get(1))));
  }
}
