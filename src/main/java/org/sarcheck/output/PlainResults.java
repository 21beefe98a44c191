package org.sarcheck.output;

import java.io.PrintWriter;
import java.util.function.Function;
import org.sarcheck.problem.Problem;

/** Results that are only a text for each device, with a gap between devices. */
public final class PlainResults implements Results {
  private final PrintWriter out;
  private final Function<Outcome, String> wording;
  private boolean begun;

  public PlainResults(PrintWriter out, Function<Outcome, String> wording) {
    this.out = out;
    this.wording = wording;
  }

  @Override
  public Runnable prepare(Outcome outcome) {
    String text = wording.apply(outcome);
    return () -> {
      out.write(begun ? "\n\n" : "");
      begun = true;
      out.write(text);
    };
  }

  @Override
  public void refused(Problem problem) {}

  @Override
  public void finish() {}
}
