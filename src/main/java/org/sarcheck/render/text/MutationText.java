package org.sarcheck.render.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sarcheck.authoring.mutation.Mutant;
import org.sarcheck.authoring.mutation.MutationRun;
import org.sarcheck.authoring.mutation.MutationRun.Fate;
import org.sarcheck.authoring.mutation.MutationRun.Trial;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.problem.Problem;
import org.sarcheck.view.Wording;

/** Words a mutation run: the survivors by file and line, then the totals. */
public final class MutationText {
  private MutationText() {}

  public static String of(MutationRun run, boolean all, boolean enough, boolean colour) {
    Page page = new Page(colour);
    if (all) {
      list(page, "Caught by a fixture", run.with(Fate.CAUGHT));
      list(page, "Refused by the rule checker", run.with(Fate.REFUSED));
    }
    list(page, "Survived: no fixture notices these slips", run.with(Fate.SURVIVED));
    TextTable table =
        new TextTable().left("Slip").right("Caught").right("Survived").right("Refused");
    for (Mutant.Kind kind : Mutant.Kind.values()) {
      row(table, kind.words(), run.only(kind));
    }
    row(table, "all", run);
    table.writeTo(page, 0);
    String score =
        "The fixtures caught %s of %s (%s%%)."
            .formatted(
                run.with(Fate.CAUGHT).size(),
                Wording.count(run.tried(), "slip"),
                run.percentCaught());
    page.blank().line(0, (enough ? Tone.GOOD : Tone.BAD).on(score));
    if (run.tried() < run.trials().size()) {
      page.line(0, Span.plain("Slips that the rule checker refused are not counted."));
    }
    return page.toString();
  }

  private static void list(Page page, String title, List<Trial> trials) {
    if (trials.isEmpty()) {
      return;
    }
    page.line(0, Tone.STRONG.on(title));
    RuleInfo last = null;
    for (Trial trial : trials) {
      Mutant mutant = trial.mutant();
      if (!mutant.rule().equals(last)) {
        last = mutant.rule();
        page.line(2, Span.plain("\"" + last.name() + "\""), Tone.FAINT.on("  " + last.clause()));
      }
      String place = mutant.rule().file() + ":" + mutant.line();
      page.hanging(4, Tone.FAINT.on(place + "  "), Span.plain(mutant.change()));
      Problem evidence = trial.evidence();
      if (evidence != null) {
        page.paragraph(6, Tone.FAINT.on(evidence.describe()));
      }
    }
    page.blank();
  }

  private static void row(TextTable table, String name, MutationRun run) {
    Stream<Span> counts =
        Arrays.stream(Fate.values()).map(fate -> Span.plain(String.valueOf(run.with(fate).size())));
    table.row(Stream.concat(Stream.of(Span.plain(name)), counts).toArray(Span[]::new));
  }
}
