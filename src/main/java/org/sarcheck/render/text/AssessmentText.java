package org.sarcheck.render.text;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.sarcheck.decision.Comparison;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.Headroom;
import org.sarcheck.device.Exposure;
import org.sarcheck.view.BoundColumns;
import org.sarcheck.view.DecisionColumns;
import org.sarcheck.view.HeadroomWords;
import org.sarcheck.view.JudgedDevice;
import org.sarcheck.view.MarketWords;
import org.sarcheck.view.PositionMatrix;
import org.sarcheck.view.Remark;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.Tabulation;
import org.sarcheck.view.Wording;

/** One device under one pack, for a terminal. */
final class AssessmentText {
  private static final int MOST_NAMED = 8;

  private AssessmentText() {}

  static void write(Page page, ResultView view) {
    title(page, view);
    channels(page.blank(), view);
    if (!view.groups().isEmpty()) {
      TextTable.of(DecisionColumns.ofGroups(view))
          .writeTo(page.heading(2, view.pack().presentation().groups()), 4);
      legend(page, view.groups());
    }
    List<Tabulation<PositionMatrix.Line>> matrix = PositionMatrix.of(view);
    for (int i = 0; i < matrix.size(); i++) {
      TextTable.of(matrix.get(i))
          .writeTo(i == 0 ? page.heading(2, PositionMatrix.HEADING) : page.blank(), 4);
    }
    if (!matrix.isEmpty()) {
      page.paragraph(4, Tone.FAINT.on(PositionMatrix.LEGEND));
    }
    Tabulation<ResultRow> bounds = BoundColumns.of(view);
    if (!bounds.items().isEmpty()) {
      TextTable.of(bounds)
          .writeTo(page.heading(2, view.pack().presentation().bounds().heading()), 4);
      page.paragraph(4, Tone.FAINT.on(view.pack().presentation().bounds().note()));
    }
    remarks(page, "Findings", view.remarks());
    remarks(page, "What to do", view.remedies());
    ResultRow worst = view.worst();
    worst(page.blank(), "Worst case: ", worst);
    if (worst.kind() == ResultRow.Kind.GROUP) {
      worst(page, "Worst channel: ", Collections.min(view.channels(), ResultView.WORST_FIRST));
    }
    Tabulation<Headroom> headroom = HeadroomWords.table(view);
    if (!headroom.items().isEmpty()) {
      TextTable.of(headroom).writeTo(page.heading(2, "Headroom"), 4);
      page.paragraph(4, Tone.FAINT.on(HeadroomWords.lead(view)));
    }
  }

  static void title(Page page, ResultView view) {
    page.line(
        0,
        Tone.STRONG.on(Wording.device(view.device())),
        Span.plain(": "),
        Span.of(view.assessment().decision().verdict()),
        Span.plain(" under " + Wording.pack(view.pack())));
    page.line(2, Tone.FAINT.on(view.device().origin().source()));
    if (!Wording.details(view.device()).isEmpty()) {
      page.paragraph(2, Tone.FAINT.on(Wording.details(view.device())));
    }
    page.paragraph(2, Tone.FAINT.on(Wording.guidance(view.pack())));
    view.cautions().forEach(caution -> page.paragraph(2, Tone.CAUTION.on(caution)));
  }

  /** A section for each transmitter at each position, as labs set their tables out. */
  private static void channels(Page page, ResultView view) {
    List<ResultRow> rows =
        view.channels().stream()
            .collect(
                Collectors.groupingBy(
                    AssessmentText::section, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .flatMap(List::stream)
            .toList();
    Tabulation<ResultRow> named =
        new Tabulation<>(rows).text("Channel", row -> Wording.channel(row.result().channel()));
    TextTable.of(DecisionColumns.ofChannels(named, view.pack()), AssessmentText::section)
        .writeTo(page, 2);
    legend(page, rows);
  }

  private static String section(ResultRow row) {
    Exposure exposure = row.result().placement().exposure();
    return Wording.at(row.transmitters().get(0), row.position())
        + (exposure == Exposure.HEAD_BODY ? "" : " (" + exposure.word() + ")");
  }

  private static void legend(Page page, List<ResultRow> rows) {
    String legend = DecisionColumns.legend(rows);
    if (!legend.isEmpty()) {
      page.paragraph(4, Tone.FAINT.on(legend));
    }
  }

  static void remarks(Page page, String title, List<Remark> remarks) {
    if (!remarks.isEmpty()) {
      page.heading(2, title);
    }
    remarks(page, remarks);
  }

  static void remarks(Page page, List<Remark> remarks) {
    for (Remark remark : remarks) {
      String code = remark.code().isEmpty() ? "" : " " + remark.code();
      String subjects = remark.subjects().isEmpty() ? "" : ": " + remark.named(MOST_NAMED);
      page.hanging(4, Tone.of(remark.level()).on(remark.label()), Span.plain(code + subjects));
      page.paragraph(6, Span.plain(Wording.sentence(remark.words())));
    }
  }

  /** In several markets, a line for each: the verdict, the pack, and what binds. */
  static void lead(Page page, JudgedDevice outcome) {
    List<ResultView> markets = outcome.tellingByMarket();
    if (markets.size() < 2) {
      return;
    }
    page.line(
        0,
        Tone.STRONG.on(Wording.device(outcome.evaluation().device())),
        Span.plain(": "),
        (outcome.evaluation().passes() ? Tone.GOOD : Tone.BAD).on(MarketWords.headline(outcome)));
    TextTable table = new TextTable().left("").left("").left("").left("");
    for (ResultView view : markets) {
      table.row(
          Tone.STRONG.on(MarketWords.name(view.pack())),
          Span.of(view.whole().decision().verdict()),
          Span.plain(Wording.pack(view.pack())),
          Span.plain(MarketWords.binding(view)));
    }
    table.writeTo(page, 2);
  }

  /** Under packs side by side, which of them passes the device. */
  static void conclusion(Page page, JudgedDevice outcome) {
    if (outcome.views().size() < 2) {
      return;
    }
    if (!outcome.jointPowers().isEmpty()) {
      TextTable.of(MarketWords.headroom(outcome.jointPowers().values()))
          .writeTo(page.heading(0, MarketWords.HEADROOM), 2);
      page.paragraph(2, Tone.FAINT.on(MarketWords.HEADROOM_LEAD));
    }
    Tone tone = outcome.evaluation().passes() ? Tone.GOOD : Tone.BAD;
    page.blank()
        .paragraph(
            0,
            tone.on(
                Wording.device(outcome.evaluation().device())
                    + " "
                    + outcome.headline(Wording::pack)));
  }

  private static void worst(Page page, String lead, ResultRow row) {
    Decision decision = row.decision();
    Comparison comparison = decision.comparison();
    String figures = comparison == null ? "" : " (" + Wording.compared(comparison) + ")";
    page.hanging(
        2,
        Tone.STRONG.on(lead),
        Span.plain(
            row.subject()
                + ": "
                + decision.verdict().word()
                + Wording.under(decision)
                + figures
                + "."));
  }
}
