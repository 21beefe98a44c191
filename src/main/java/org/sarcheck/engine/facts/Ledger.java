package org.sarcheck.engine.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.sarcheck.decision.Numbers;
import org.sarcheck.rulebook.model.Action;
import org.sarcheck.rulebook.model.FactType;

/** Settles what firings offer for one figure, mark or verdict: the first, the best or the total. */
public final class Ledger {
  private final Faults faults;
  private final BiConsumer<Network.Target, Derived> settled;
  private final List<List<Derived>> waiting = new ArrayList<>();

  Ledger(int barriers, Faults faults, BiConsumer<Network.Target, Derived> settled) {
    this.faults = faults;
    this.settled = settled;
    while (waiting.size() < barriers) {
      waiting.add(new ArrayList<>());
    }
  }

  void offer(Network.Target target, Firing firing) {
    Subject subject = firing.subject();
    Action.Combine combine = combineOf(firing);
    Derived held = subject.derived[target.number()];
    if (held == null) {
      Derived fresh = Derived.from(subject, target.product(), firing);
      subject.derived[target.number()] = fresh;
      if (combine == Action.Combine.TOTAL) {
        fresh.addends = new ArrayList<>(List.of(firing));
      }
      if (target.barrier() < 0) {
        settle(target, fresh);
      } else {
        waiting.get(target.barrier()).add(fresh);
      }
      return;
    }
    held.offers++;
    int order = Numbers.compare(firing.value(), held.value);
    boolean secondVerdict =
        target.product().kind() == FactType.VERDICT && firing.action() != held.firing.action();
    if (combine == Action.Combine.TOTAL) {
      held.addends.add(firing);
    } else if ((combine == Action.Combine.SINGLE || combineOf(held.firing) == Action.Combine.SINGLE)
        && (order != 0 || secondVerdict)) {
      faults.conflict(held.firing, firing);
    } else if (order == 0
        ? firing.winsTieWith(held.firing)
        : (order > 0) == (combine == Action.Combine.HIGHEST)) {
      held.firing = firing;
      held.value = firing.value();
      held.restsOnUnconfirmed = firing.restsOnUnconfirmed();
    }
  }

  private static Action.Combine combineOf(Firing firing) {
    return firing.action() instanceof Action.Derive derive
        ? derive.combine()
        : Action.Combine.SINGLE;
  }

  /** Every offer for a highest, lowest or total is in, so other rules may read it now. */
  public void release(Network.Target target) {
    for (Derived figure : waiting.get(target.barrier())) {
      if (!figure.addends.isEmpty()) {
        Collections.sort(figure.addends);
        figure.firing = figure.addends.get(figure.addends.size() - 1);
        figure.value = figure.addends.stream().mapToDouble(Firing::value).sum();
      }
      if (Double.isFinite(figure.value)) {
        settle(target, figure);
      } else {
        faults.noNumber(
            figure.firing.rule(),
            Objects.requireNonNull(figure.firing.action().formula()),
            figure.firing,
            figure.of);
      }
    }
    waiting.get(target.barrier()).clear();
  }

  private void settle(Network.Target target, Derived fact) {
    fact.restsOnUnconfirmed = fact.firing.restsOnUnconfirmed();
    for (Firing addend : fact.addends) {
      fact.restsOnUnconfirmed |= addend.restsOnUnconfirmed();
    }
    settled.accept(target, fact);
  }
}
