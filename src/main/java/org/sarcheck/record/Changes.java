package org.sarcheck.record;

import java.util.ArrayList;
import java.util.List;
import org.sarcheck.decision.Numbers;
import org.sarcheck.record.Decided.Ruling;

/** Lists how two runs' decisions on a device differ. */
final class Changes {
  /** A result holds twelve digits, and the last of them may differ from one Java to another. */
  private static final double SAME = 1e-9;

  private Changes() {}

  /** A figure that only the later run has is no change: releases add to their results. */
  static List<String> between(Decided then, Decided now) {
    List<String> changes = new ArrayList<>();
    then.subjects()
        .forEach(
            (subject, before) -> {
              Ruling after = now.subjects().get(subject);
              if (after == null) {
                changes.add(subject + ": was " + before.show() + ", now not judged");
              } else {
                between(before, after).forEach(change -> changes.add(subject + ": " + change));
              }
            });
    now.subjects()
        .forEach(
            (subject, after) -> {
              if (!then.subjects().containsKey(subject)) {
                changes.add(subject + ": was not judged, now " + after.show());
              }
            });
    if (changes.isEmpty() && then.passes() != null && !then.passes().equals(now.passes())) {
      changes.add(
          "over all its markets, the device "
              + ("true".equals(now.passes())
                  ? "did not pass, and now does"
                  : "passed, and now does not"));
    }
    if (!changes.isEmpty() && then.modified() && !now.modified()) {
      changes.add("the record was made under modified rules");
    }
    return changes;
  }

  private static List<String> between(Ruling before, Ruling after) {
    List<String> changes = new ArrayList<>();
    if (!before.show().equals(after.show())) {
      changes.add("was " + before.show() + ", now " + after.show());
    }
    before
        .figures()
        .forEach(
            (figure, was) -> {
              Double is = after.figures().get(figure);
              if (is == null) {
                changes.add(figure + " was " + Numbers.brief(was, 0) + ", now not worked");
              } else if (!(Math.abs(is - was) <= SAME * Math.abs(is))) {
                changes.add(
                    "%s was %s, now %s"
                        .formatted(
                            figure, Numbers.apartFrom(was, is, 0), Numbers.apartFrom(is, was, 0)));
              }
            });
    return changes;
  }
}
