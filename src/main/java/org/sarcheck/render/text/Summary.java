package org.sarcheck.render.text;

import java.util.ArrayList;
import java.util.List;
import org.sarcheck.view.JudgedDevice;
import org.sarcheck.view.ResultSummary;
import org.sarcheck.view.Tabulation;
import org.sarcheck.view.Wording;

/** The table that ends a run over many devices. However long the run, it keeps few rows. */
final class Summary {
  private static final int MOST_ROWS = 100;

  /** What the summary needs of one device, once its assessments are let go. */
  record Entry(boolean passes, boolean accepted, List<ResultSummary> rows) {
    static Entry of(JudgedDevice outcome) {
      return new Entry(outcome.evaluation().passes(), outcome.accepted(), outcome.summaries());
    }
  }

  private final List<Entry> first = new ArrayList<>();
  private final List<Entry> firstRejected = new ArrayList<>();
  private long devices;
  private long failing;
  private long flagged;
  private long refusals;

  void add(Entry entry) {
    devices++;
    failing += entry.passes() ? 0 : 1;
    flagged += entry.passes() && !entry.accepted() ? 1 : 0;
    if (first.size() < MOST_ROWS) {
      first.add(entry);
    }
    if (!entry.accepted() && firstRejected.size() < MOST_ROWS) {
      firstRejected.add(entry);
    }
  }

  void addRefusal() {
    refusals++;
  }

  /** Writes nothing for a single device, whose own text says it all. */
  void writeTo(Page page) {
    if (devices == 0 || (devices == 1 && refusals == 0)) {
      return;
    }
    boolean whole = devices <= MOST_ROWS;
    List<Entry> listed = whole ? first : firstRejected;
    page.blank()
        .heading(0, whole || listed.isEmpty() ? "Summary" : "Summary: what needs attention");
    List<ResultSummary> rows = listed.stream().flatMap(entry -> entry.rows().stream()).toList();
    TextTable.of(
            ResultSummary.columns(
                new Tabulation<>(rows).text("Device", ResultSummary::device),
                row -> row,
                ResultSummary::worstName))
        .writeTo(page, 2);
    long unlisted = whole ? 0 : failing + flagged - listed.size();
    if (unlisted > 0) {
      page.line(2, Span.plain("and " + unlisted + " more; --format csv lists them all."));
    }
    totals(page.blank());
  }

  private void totals(Page page) {
    String counted = Wording.count(devices, "device") + " judged: ";
    long passing = devices - failing;
    String passes = passing + (passing == 1 ? " passes" : " pass");
    page.line(
        0,
        failing == 0
            ? Tone.GOOD.on(counted + (devices == 1 ? "it passes." : "all pass."))
            : Tone.BAD.on(
                counted + passes + ", " + failing + (failing == 1 ? " does not." : " do not.")));
    if (flagged > 0) {
      String have = flagged == 1 ? " has" : " have";
      page.line(
          0, Tone.BAD.on(Wording.count(flagged, "passing device") + have + " findings to settle."));
    }
    if (refusals > 0) {
      page.line(
          0,
          Tone.BAD.on(
              "Some input was refused and not judged: see "
                  + Wording.count(refusals, "error message")
                  + "."));
    }
  }
}
