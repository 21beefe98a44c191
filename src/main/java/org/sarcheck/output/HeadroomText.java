package org.sarcheck.output;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.decision.Headroom;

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
            .filling("Groups");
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
        page.line(4, (each.remedy() ? Tone.STRONG : Tone.PLAIN).on(Wording.subject(each.result())));
        page.paragraph(6, Span.plain(Wording.sentence(each.sentence())));
      }
    }
  }

  private static boolean needsWords(Headroom headroom) {
    Headroom.LeastDistance distance = headroom.distance();
    return headroom.remedy()
        || headroom.power() == null
        || distance == null
        || !distance.gaps().isEmpty()
        || distance.wholeTransmitter();
  }

  private static void row(TextTable table, Headroom headroom) {
    Headroom.GreatestPower power = headroom.power();
    Headroom.LeastDistance distance = headroom.distance();
    Stream<String> binding =
        Stream.of(
                power == null ? null : power.boundBy(),
                distance == null ? null : distance.boundBy())
            .filter(Objects::nonNull)
            .distinct()
            .map(group -> "bound by " + group);
    Stream<String> unmet = headroom.unmetGroups().stream().map(group -> group + " still fails");
    table.row(
        Span.plain(Wording.subject(headroom.result())),
        Span.plain(power == null ? "–" : power.show()),
        power == null ? Span.EMPTY : spare(power.spareDb()),
        Span.plain(distance == null ? "–" : distance.show()),
        Span.plain(Stream.concat(binding, unmet).collect(Collectors.joining("; "))));
  }

  private static Span spare(double decibels) {
    String words = Wording.spare(decibels);
    return (words.startsWith("-") ? Tone.BAD : Tone.PLAIN).on(words);
  }
}
