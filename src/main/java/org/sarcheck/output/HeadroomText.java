package org.sarcheck.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.decision.Headroom;
import org.sarcheck.decision.Numbers;

/** Each channel's greatest power and least distance, then in words wherever numbers fall short. */
final class HeadroomText {
  private static final int WIDEST_NAME = 44;

  private HeadroomText() {}

  static void write(Page page, List<Headroom> headroom) {
    if (headroom.isEmpty()) {
      return;
    }
    TextTable table =
        new TextTable()
            .wrapping("Channel", WIDEST_NAME)
            .right("Greatest power")
            .right("Spare")
            .right("Least distance")
            .wrapping("Bound by", WIDEST_NAME);
    headroom.forEach(each -> row(table, each));
    table.writeTo(page.heading(2, "Headroom"), 4);
    List<String> quantities =
        headroom.stream()
            .map(Headroom::power)
            .filter(Objects::nonNull)
            .map(Headroom.GreatestPower::quantity)
            .distinct()
            .toList();
    if (!quantities.isEmpty()) {
      page.paragraph(
          4,
          Tone.FAINT.on(
              "Power: "
                  + String.join(" or ", quantities)
                  + ", as declared. Each bound holds with everything else unchanged."));
    }
    for (Headroom each : headroom) {
      if (needsWords(each)) {
        page.hanging(
            4,
            (each.remedy() ? Tone.STRONG : Tone.PLAIN).on(Wording.subject(each.result()) + ": "),
            Span.plain(Wording.ended(each.sentence())));
      }
    }
  }

  private static boolean needsWords(Headroom headroom) {
    Headroom.LeastDistance distance = headroom.distance();
    return headroom.remedy()
        || headroom.power() == null
        || distance == null
        || !distance.gaps().isEmpty()
        || distance.wholeTransmitter()
        || !headroom.unmetGroups().isEmpty();
  }

  private static void row(TextTable table, Headroom headroom) {
    Headroom.GreatestPower power = headroom.power();
    Headroom.LeastDistance distance = headroom.distance();
    String boundBy =
        Stream.of(
                power == null ? null : power.boundBy(),
                distance == null ? null : distance.boundBy())
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.joining("; "));
    table.row(
        Span.plain(Wording.subject(headroom.result())),
        Span.plain(power == null ? "–" : power.show()),
        power == null ? Span.EMPTY : spare(power.spareDb()),
        Span.plain(distance == null ? "–" : distance.show()),
        Span.plain(boundBy));
  }

  private static Span spare(double decibels) {
    BigDecimal safe =
        new BigDecimal(Numbers.exact(Numbers.round(decibels, 6))).setScale(1, RoundingMode.FLOOR);
    return safe.signum() < 0 ? Tone.BAD.on(safe + " dB") : Span.plain("+" + safe + " dB");
  }
}
