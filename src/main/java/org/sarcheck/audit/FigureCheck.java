package org.sarcheck.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sarcheck.claim.ClaimKey;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.Finding;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.Severity;

/** Checks one printed figure. */
final class FigureCheck {
  private static final String LIKELY = " Likely cause: ";
  private static final String IMPLIED = " The figure implies that ";

  private final Guidance pack;
  private final ClaimWording wording;
  private final Claim claim;
  private final AuditSubject subject;
  private final Printed printed;

  FigureCheck(Guidance pack, ClaimWording wording, Claim claim, AuditSubject subject) {
    this.pack = pack;
    this.wording = wording;
    this.claim = claim;
    this.subject = subject;
    this.printed = Printed.of(claim.statement());
  }

  /** Empty when the figure is right, and was worked as the guidance says. */
  Optional<Finding> run() {
    List<String> meant = new MeantFigures(pack, subject).of(ClaimKey.of(claim.statement().key()));
    if (meant.isEmpty()) {
      return Optional.of(
          claim.finding(
              Auditor.CLAIMS_UNREAD,
              Finding.Level.ERROR,
              wording.unknownHeading(claim),
              null,
              Map.of()));
    }
    for (String figure : meant) {
      Optional<Decision> agreeing = agreeing(figure);
      if (agreeing.isPresent()) {
        return note(figure, FairValue.all(agreeing.get(), figure));
      }
    }
    return explained(meant, Causes::specific, LIKELY)
        .or(() -> explained(meant, Causes::general, LIKELY))
        .or(() -> explained(meant, Causes::implied, IMPLIED))
        .or(() -> Optional.of(differs(likeliest(meant), null, "")));
  }

  private Optional<Finding> explained(
      List<String> meant, Function<Causes, Optional<Cause>> kind, String lead) {
    for (String figure : meant) {
      Optional<Cause> cause = kind.apply(new Causes(pack, subject, figure, printed));
      if (cause.isPresent()) {
        return Optional.of(differs(figure, cause.get(), lead));
      }
    }
    return Optional.empty();
  }

  /**
   * The first figure, unless another lies between it and the printed number. That one is likelier
   * to have been meant, and the slip serves the same side against both.
   */
  private String likeliest(List<String> meant) {
    String best = meant.get(0);
    for (String figure : meant) {
      double share = excess(figure) / excess(best);
      best = share > 0 && share < 1 ? figure : best;
    }
    return best;
  }

  /** How far the printed number is above ours; NaN where we have none. */
  private double excess(String figure) {
    List<FairValue> ours = FairValue.all(subject.decision(), figure);
    return ours.isEmpty() ? Double.NaN : printed.value() - ours.get(0).value();
  }

  /** The subject's own decision, or one for a place that is no milder, if the figure agrees. */
  private Optional<Decision> agreeing(String figure) {
    if (agrees(subject.decision(), figure)) {
      return Optional.of(subject.decision());
    }
    return subject.elsewhere().stream()
        .flatMap(place -> place.decision().get().stream())
        .filter(other -> agrees(other, figure) && noMilder(other, figure))
        .findFirst();
  }

  private boolean agrees(Decision decision, String figure) {
    return FairValue.all(decision, figure).stream()
        .anyMatch(way -> printed.agreesWith(way.value()));
  }

  private boolean noMilder(Decision other, String figure) {
    List<FairValue> ours = FairValue.all(subject.decision(), figure);
    double theirs = FairValue.all(other, figure).get(0).value();
    return ours.isEmpty()
        || Severity.ORDER.compare(other, subject.decision()) >= 0
        || Trend.effect(pack, subject, figure, theirs, ours.get(0).value()) == Effect.AGAINST;
  }

  /** A note where the figure is nearest to an accepted way that is not the guidance's own. */
  private Optional<Finding> note(String figure, List<FairValue> readings) {
    double own = readings.get(0).value();
    if (printed.within(0, own) || printed.atMost() || readings.get(0).way() != null) {
      return Optional.empty();
    }
    return FairValue.nearest(readings, printed, way -> printed.agreesWith(way.value()))
        .map(FairValue::way)
        .map(
            way ->
                claim.finding(
                    Auditor.ROUNDING_SKIPPED,
                    Finding.Level.NOTE,
                    wording.accepted(claim, figure, own, way),
                    way.rule(),
                    Map.of("figure", figure, "claimed", printed.value(), "computed", own)));
  }

  private Finding differs(String figure, @Nullable Cause cause, String lead) {
    Map<String, Object> details = new HashMap<>();
    details.put("figure", figure);
    details.put("claimed", printed.value());
    details.put("passes", claim.decision().verdict().passes());
    List<FairValue> ours = FairValue.all(subject.decision(), figure);
    Effect effect = Effect.UNKNOWN;
    String opening;
    if (ours.isEmpty()) {
      opening = wording.unused(claim, figure, subject.decision());
    } else {
      FairValue alike = alike(ours, cause);
      effect = Trend.effect(pack, subject, figure, printed.value(), alike.value());
      opening = wording.differs(claim, figure, subject.decision(), ours.get(0), alike);
      details.put("computed", ours.get(0).value());
    }
    if (effect != Effect.UNKNOWN) {
      details.put("flatters", effect == Effect.FLATTERS);
    }
    if (cause != null) {
      details.put("cause", cause.words());
    }
    String message =
        opening
            + (cause == null ? "" : lead + cause.words() + ".")
            + effect.sentence()
            + wording.outcome(claim);
    return claim.finding(
        Auditor.CLAIM_DIFFERS,
        effect.level(),
        message,
        cause == null ? null : cause.rule(),
        details);
  }

  /** Our value as the lab would have worked it, so that rounding does not hide whom it serves. */
  private static FairValue alike(List<FairValue> ours, @Nullable Cause cause) {
    FairValue way = cause == null ? null : cause.way();
    return way == null ? ours.get(0) : way.counterpart(ours).orElse(ours.get(0));
  }
}
