package org.sarcheck.render.text;

import java.io.PrintWriter;
import java.util.List;
import org.sarcheck.problem.Problem;
import org.sarcheck.render.ClauseFilter;
import org.sarcheck.render.ResultWriter;
import org.sarcheck.view.JudgedDevice;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.Wording;
import org.sarcheck.view.WorkedSteps;

/** For people: each decision in which a clause fired, with that clause's steps. */
public final class ClauseListing implements ResultWriter {
  private final PrintWriter out;
  private final boolean colour;
  private final ClauseFilter clause;
  private long judged;
  private long failing;
  private long devices;
  private long decisions;

  public ClauseListing(PrintWriter out, boolean colour, ClauseFilter clause) {
    this.out = out;
    this.colour = colour;
    this.clause = clause;
  }

  @Override
  public Runnable prepare(JudgedDevice outcome) {
    Page page = new Page(colour);
    int listed = clause.narrow(outcome).views().stream().mapToInt(view -> list(page, view)).sum();
    String text = page.toString();
    int fails = outcome.accepted() ? 0 : 1;
    return () -> {
      out.write(text);
      judged++;
      failing += fails;
      devices += text.isEmpty() ? 0 : 1;
      decisions += listed;
    };
  }

  private int list(Page page, ResultView narrowed) {
    AssessmentText.title(page, narrowed);
    List<ResultRow> rows = narrowed.rows().toList();
    if (rows.isEmpty() && !clause.steps(narrowed.whole()).isEmpty()) {
      rows = List.of(narrowed.whole());
    }
    for (ResultRow row : rows) {
      TraceText.title(page, row);
      TraceText.write(page, WorkedSteps.of(row, clause.steps(row), List.of()).lines(), List.of());
    }
    AssessmentText.remarks(page, "Findings", narrowed.remarks());
    page.blank();
    return rows.size();
  }

  @Override
  public void refused(Problem problem) {}

  @Override
  public void finish() {
    String where =
        devices == 0
            ? " fired nowhere"
            : " fired in "
                + Wording.count(decisions, "decision")
                + " of "
                + Wording.count(devices, "device");
    String verdicts = failing == 0 ? "" : ", " + failing + " not passing";
    String total = Wording.count(judged, "device") + " judged" + verdicts;
    out.write(
        new Page(colour)
            .line(0, Tone.STRONG.on(clause.typed() + where + " (" + total + ")."))
            .toString());
  }
}
