package org.sarcheck.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sarcheck.claim.ClaimKey;
import org.sarcheck.decision.Comparison;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Statement;

/** Finds the figures that a printed result can stand for. It agrees if one of them does. */
final class MeantFigures {
  private final Guidance pack;
  private final AuditSubject subject;
  private final Decision decision;

  MeantFigures(Guidance pack, AuditSubject subject) {
    this.pack = pack;
    this.subject = subject;
    this.decision = subject.decision();
  }

  /** The likeliest first. Empty if the pack has no way to check such a heading. */
  List<String> of(ClaimKey key) {
    boolean mapped = key.isHeading() || pack.headings().containsKey(key.name());
    if (!mapped || pack.figures().containsKey(key.name())) {
      return List.of(has(key.name()) ? key.name() : byLabel(key));
    }
    List<String> declared = pack.headings().getOrDefault(key.name(), List.of());
    Comparison comparison = decision.comparison();
    boolean decides = comparison != null && comparison.figure().name().endsWith(key.unit());
    Set<String> meant = new LinkedHashSet<>();
    if (key.mayBeLimit()) {
      meant.addAll(limits(key.unit(), decides ? comparison : null));
    }
    declared.stream()
        .filter(figure -> !FairValue.all(decision, figure).isEmpty())
        .forEach(meant::add);
    if (comparison != null && decides && key.term().equals(ClaimKey.RESULT)) {
      meant.add(comparison.figure().name());
    }
    if (meant.isEmpty()) {
      // The finding then says that the guidance gives no such figure here.
      return key.name().equals(ClaimKey.LIMIT)
          ? List.of(Statement.LIMIT)
          : declared.stream().limit(1).toList();
    }
    return List.copyOf(meant);
  }

  private boolean has(String figure) {
    return decision.figures().containsKey(figure) || !FairValue.all(decision, figure).isEmpty();
  }

  /** Of several figures with one label, it is the one that the decision has. */
  private String byLabel(ClaimKey key) {
    return pack.figures().values().stream()
        .filter(key::isLabelOf)
        .map(FigureKind::name)
        .filter(
            name -> !pack.figures().containsKey(key.name()) || decision.figures().containsKey(name))
        .min(Comparator.comparing(name -> !decision.figures().containsKey(name)))
        .orElse(key.name());
  }

  /** The deciding limit first, then the threshold of any other clause that is open. */
  private List<String> limits(String unit, @Nullable Comparison deciding) {
    List<String> limits = new ArrayList<>();
    boolean decidingIsNamed = false;
    for (FigureKind kind : pack.figures().values()) {
      Double value = decision.figures().get(kind.name());
      if (value != null
          && kind.reported()
          && kind.name().endsWith(unit)
          && Trend.isLimit(pack, subject, kind.name())) {
        boolean decides = deciding != null && Numbers.compare(value, deciding.limit()) == 0;
        limits.add(decides ? 0 : limits.size(), kind.name());
        decidingIsNamed |= decides;
      }
    }
    if (deciding != null && !decidingIsNamed) {
      limits.add(0, Statement.LIMIT);
    }
    return limits;
  }
}
