package org.sarcheck.render.text;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.decision.WhyNot;
import org.sarcheck.view.ChannelChoice;
import org.sarcheck.view.JudgedDevice;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.SharedReason;
import org.sarcheck.view.Wording;

/** For people: whether each rule of a clause fired, and which condition stopped it. */
public final class WhyNotText {
  private WhyNotText() {}

  /**
   * The answers for the chosen channels and their groups.
   *
   * @param whyNot the answers under one pack; empty if the pack has no such clause
   */
  public static String of(
      JudgedDevice outcome,
      ChannelChoice choice,
      Function<Guidance, List<WhyNot>> whyNot,
      boolean colour) {
    Page page = new Page(colour);
    for (ResultView view : outcome.views()) {
      List<WhyNot> answers = whyNot.apply(view.pack());
      if (!answers.isEmpty()) {
        AssessmentText.title(page.gap(), view);
        Predicate<ResultRow> chosen = choice.rowsOf(view);
        SharedReason.bySubject(answers.stream().filter(it -> chosen.test(view.rowOf(it))), view)
            .forEach(
                (shared, subjects) -> {
                  page.heading(2, String.join("; ", subjects));
                  shared.forEach(each -> write(page, each));
                });
      }
    }
    if (page.toString().isEmpty()) {
      page.paragraph(
          0,
          Span.plain(
              outcome.evaluation().device().id()
                  + ": this clause's rules concern groups of transmitters, of which it has none, or only the audit of a lab's figures."));
    }
    return page.toString();
  }

  private static void write(Page page, SharedReason shared) {
    for (RuleInfo rule : shared.rules()) {
      page.line(
          4,
          Span.plain(rule.clause() + " \"" + rule.name() + "\" "),
          shared.reasons().isEmpty() ? Tone.GOOD.on("fired") : Tone.CAUTION.on("did not fire"),
          Tone.FAINT.on("  " + Wording.place(rule)));
    }
    String lead = "";
    for (WhyNot.Reason reason : shared.reasons()) {
      page.hanging(
          6,
          Span.plain(lead),
          Span.plain(reason.text() + " (" + reason.rule().file() + ":" + reason.line() + ")"));
      lead = "because ";
    }
  }
}
