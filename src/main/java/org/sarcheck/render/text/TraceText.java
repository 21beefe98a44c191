package org.sarcheck.render.text;

import java.util.List;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.Wording;
import org.sarcheck.view.WorkedSteps;

/** Steps for a terminal: the clause, the worked line, and the rule's place. */
final class TraceText {
  private TraceText() {}

  static void title(Page page, ResultRow row) {
    String subject =
        row.kind() == ResultRow.Kind.CHANNEL
            ? Wording.subjectWithFrequency(row.result())
            : row.subject();
    page.blank()
        .line(
            2,
            Tone.STRONG.on(subject),
            Span.plain(": "),
            Span.of(row.decision().verdict()),
            Span.plain(Wording.under(row.decision())));
  }

  static void write(Page page, List<WorkedSteps.Line> lines, List<WorkedSteps.Line> others) {
    TextTable table = new TextTable().left("").filling("").left("");
    lines.forEach(line -> add(table, line));
    if (!others.isEmpty()) {
      caption(table, "Other figures:");
    }
    others.forEach(line -> add(table, line));
    table.writeTo(page, 4);
  }

  private static void add(TextTable table, WorkedSteps.Line line) {
    table.row(
        Span.plain(line.rule().clause()),
        Span.plain(line.text()),
        Tone.FAINT.on(Wording.place(line.rule())));
    line.inputs().forEach(input -> caption(table, "  " + input));
  }

  private static void caption(TextTable table, String words) {
    table.row(Span.EMPTY, Tone.FAINT.on(words), Span.EMPTY);
  }
}
