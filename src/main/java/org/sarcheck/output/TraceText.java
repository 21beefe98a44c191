package org.sarcheck.output;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.decision.Step;
import org.sarcheck.device.Device;
import org.sarcheck.device.Origin;

/** Steps for a terminal: the clause, the worked line, and the rule's place. */
final class TraceText {
  private final TextTable table = new TextTable().left("").filling("").left("");
  private final Set<Step.Input> shownInputs = new HashSet<>();
  private final String ownSubject;
  private final Device device;

  TraceText(Device device, Decision decision) {
    this.ownSubject = subjectOf(decision);
    this.device = device;
  }

  /** A trace ends with the deciding step, whose subject is the decision's own. */
  static String subjectOf(Decision decision) {
    List<Step> trace = decision.trace();
    return trace.isEmpty() ? "" : trace.get(trace.size() - 1).subject();
  }

  static void title(Page page, String subject, Decision decision) {
    page.blank()
        .line(
            2,
            Tone.STRONG.on(subject),
            Span.plain(": "),
            Span.of(decision.verdict()),
            Span.plain(Wording.under(decision)));
  }

  TraceText steps(List<Step> steps) {
    for (Step step : steps) {
      RuleInfo rule = step.rule();
      boolean named = step.subject().equals(ownSubject) || step.text().contains(step.subject());
      table.row(
          Span.plain(rule.clause()),
          Span.plain(named ? step.text() : step.subject() + ": " + step.text()),
          Tone.FAINT.on(Wording.place(rule)));
      step.inputs().stream().filter(shownInputs::add).forEach(this::input);
    }
    return this;
  }

  TraceText caption(String words) {
    table.row(Span.EMPTY, Tone.FAINT.on(words), Span.EMPTY);
    return this;
  }

  void writeTo(Page page) {
    table.writeTo(page, 4);
  }

  private void input(Step.Input input) {
    Origin origin = input.origin();
    boolean elsewhere = origin.line() > 0 && !origin.source().equals(device.origin().source());
    String place = (elsewhere ? origin.source() + ", " : "") + origin.place();
    caption("  " + input.key() + " " + input.text() + ", from " + place);
  }
}
