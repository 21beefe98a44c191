package org.sarcheck.render.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sarcheck.authoring.diff.DeviceChange;
import org.sarcheck.authoring.diff.DeviceChange.Direction;
import org.sarcheck.authoring.diff.DeviceChange.Move;
import org.sarcheck.authoring.diff.DeviceChange.Shift;
import org.sarcheck.authoring.diff.RuleChange;
import org.sarcheck.authoring.diff.RulesDiff;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.device.Device;
import org.sarcheck.view.Wording;

/** Words a diff: the changed rules, the devices whose results move, then the totals. */
public final class DiffText {
  private static final int WIDEST_CELL = 36;

  private DiffText() {}

  public static String of(RulesDiff diff, boolean colour) {
    Page page = new Page(colour);
    rules(page, diff);
    for (Direction direction : Direction.values()) {
      List<DeviceChange> devices = diff.devices(direction);
      if (!devices.isEmpty()) {
        Tone tone = direction == Direction.NEWLY_PASSES ? Tone.BAD : Tone.STRONG;
        page.blank()
            .line(0, tone.on(title(direction) + ": " + Wording.count(devices.size(), "device")));
        devices.forEach(device -> device(page, device));
      }
    }
    String compared = Wording.count(diff.compared(), "device");
    String totals =
        diff.devices().isEmpty()
            ? "No result moves in " + compared + "."
            : "Results move in %s of %s. Newly passing: %s. Newly failing: %s."
                .formatted(
                    diff.devices().size(),
                    compared,
                    diff.devices(Direction.NEWLY_PASSES).size(),
                    diff.devices(Direction.NEWLY_FAILS).size());
    return page.blank().line(0, Tone.STRONG.on(totals)).toString();
  }

  private static String title(Direction direction) {
    return switch (direction) {
      case NEWLY_PASSES -> "Newly passing";
      case NEWLY_FAILS -> "Newly failing";
      case VERDICTS_MOVE -> "Other verdicts that move";
      case FIGURES_MOVE -> "Same verdicts, other figures or findings";
    };
  }

  private static void rules(Page page, RulesDiff diff) {
    boolean same = diff.rules().isEmpty() && diff.packFiles().isEmpty();
    page.line(0, Tone.STRONG.on(same ? "No rule changed." : "Rules that changed"));
    for (RuleChange change : diff.rules()) {
      page.line(2, Span.plain(change.kind().word() + " " + cite(change.rule())));
      change.removedLines().forEach(line -> page.hanging(4, Tone.BAD.on("- "), Tone.BAD.on(line)));
      change.addedLines().forEach(line -> page.hanging(4, Tone.GOOD.on("+ "), Tone.GOOD.on(line)));
    }
    diff.packFiles().forEach(path -> page.line(2, Span.plain("changed " + path)));
  }

  private static void device(Page page, DeviceChange change) {
    Device device = change.device();
    page.blank()
        .line(
            2,
            Tone.STRONG.on(Wording.device(device)),
            Tone.FAINT.on("  " + device.origin().source()));
    Map<String, List<Shift>> byPack = new LinkedHashMap<>();
    change
        .shifts()
        .forEach(it -> byPack.computeIfAbsent(it.guidance(), id -> new ArrayList<>()).add(it));
    byPack.forEach((pack, shifts) -> pack(page, pack, shifts));
  }

  private static void pack(Page page, String pack, List<Shift> shifts) {
    TextTable table =
        new TextTable()
            .wrapping("Under " + pack, WIDEST_CELL)
            .left("What")
            .wrapping("Old", WIDEST_CELL)
            .wrapping("New", WIDEST_CELL)
            .wrapping("Through", WIDEST_CELL);
    for (Shift shift : shifts) {
      List<String> clauses = shift.causes().stream().map(RuleInfo::clause).distinct().toList();
      boolean first = true;
      for (Move move : shift.moves()) {
        table.row(
            Span.plain(first ? shift.subject() : null),
            Span.plain(move.what()),
            Span.plain(move.before()),
            Span.plain(move.after()),
            Span.plain(first ? String.join(", ", clauses) : null));
        first = false;
      }
    }
    table.writeTo(page, 4);
    shifts.stream()
        .flatMap(shift -> shift.causes().stream())
        .distinct()
        .forEach(rule -> page.hanging(4, Tone.FAINT.on("Through "), Tone.FAINT.on(cite(rule))));
  }

  private static String cite(RuleInfo rule) {
    return "%s \"%s\" (%s)".formatted(rule.clause(), rule.name(), Wording.place(rule));
  }
}
