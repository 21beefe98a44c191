package org.sarcheck.render.text;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sarcheck.decision.Evidence;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.view.Wording;

/** The rules of each pack, clause by clause. */
public final class RuleListing {
  private static final int SENTENCE_WIDTH = 56;
  private static final int SOURCE_WIDTH = 16;

  private RuleListing() {}

  public static String text(List<Guidance> packs, Predicate<RuleInfo> wanted, boolean colour) {
    Page page = new Page(colour);
    for (Guidance pack : packs) {
      Map<String, List<RuleInfo>> byClause =
          pack.rules().stream()
              .filter(wanted)
              .collect(Collectors.groupingBy(RuleInfo::clause, TreeMap::new, Collectors.toList()));
      if (!byClause.isEmpty()) {
        page.gap()
            .line(0, Tone.STRONG.on(Wording.pack(pack)))
            .paragraph(2, Tone.FAINT.on(Wording.guidance(pack)))
            .blank();
        TextTable table =
            new TextTable()
                .wrapping("Rule", SENTENCE_WIDTH)
                .wrapping("Source", SOURCE_WIDTH)
                .left("Place");
        byClause.forEach(
            (clause, rules) -> {
              table.section(Tone.STRONG.on(clause));
              rules.forEach(rule -> add(rule, pack, table));
            });
        table.writeTo(page, 2);
        sources(
            page,
            pack,
            byClause.values().stream()
                .flatMap(List::stream)
                .flatMap(rule -> rule.sources().stream())
                .toList());
      }
    }
    return page.toString();
  }

  private static void sources(Page page, Guidance pack, List<String> cited) {
    if (!cited.isEmpty()) {
      page.heading(
          2,
          isReleased(pack)
              ? "Sources"
              : "Sources, as cited. The pack is not as released, so none is taken to confirm its rule");
    }
    pack.evidence().sources().entrySet().stream()
        .filter(source -> cited.contains(source.getKey()))
        .forEach(
            source ->
                page.hanging(
                    4, Tone.STRONG.on(source.getKey() + "  "), Span.plain(source.getValue())));
  }

  private static boolean isReleased(Guidance pack) {
    return pack.evidence().standing() == Evidence.Standing.RELEASED;
  }

  private static Span status(RuleInfo rule, Guidance pack) {
    if (rule.unconfirmed() != null) {
      return Tone.CAUTION.on("unconfirmed");
    }
    if (rule.sources().isEmpty()) {
      return Tone.FAINT.on("no source");
    }
    return Span.plain(
        (isReleased(pack) ? "confirmed by " : "cites ") + String.join(", ", rule.sources()));
  }

  private static void add(RuleInfo rule, Guidance pack, TextTable table) {
    table.row(Span.plain(rule.sentence()), status(rule, pack), Tone.FAINT.on(Wording.place(rule)));
    if (rule.unconfirmed() != null) {
      table.row(
          Tone.CAUTION.on("Unconfirmed: " + rule.unconfirmed() + "."), Span.EMPTY, Span.EMPTY);
    }
    if (rule.reading() != null) {
      table.row(Tone.FAINT.on("Reading: " + rule.reading()), Span.EMPTY, Span.EMPTY);
    }
  }
}
