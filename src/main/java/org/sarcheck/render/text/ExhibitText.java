package org.sarcheck.render.text;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sarcheck.audit.Auditor;
import org.sarcheck.claim.FilingFault;
import org.sarcheck.render.exhibit.Exhibit;
import org.sarcheck.render.exhibit.ExhibitChoice;
import org.sarcheck.render.exhibit.OpenPoints;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.Wording;

/** Tells what an exhibit concludes, and what must be settled or filled in before it is filed. */
public final class ExhibitText {
  private ExhibitText() {}

  public static String of(String file, ExhibitChoice choice, boolean colour) {
    Exhibit exhibit = choice.exhibit();
    ResultView view = exhibit.view();
    OpenPoints points = exhibit.openPoints();
    Page page = new Page(colour);
    page.line(0, Span.plain("Wrote " + file + (points.isDraft() ? " as a DRAFT." : ".")));
    page.paragraph(
        2, Span.plain(Wording.device(view.device()) + " under " + Wording.guidance(view.pack())));
    page.paragraph(2, (view.passes() ? Tone.GOOD : Tone.BAD).on(exhibit.conclusion()));
    for (String id : choice.alsoPassing()) {
      page.paragraph(
          2,
          Span.plain(
              "It passes under %s%s. For that exhibit, add --guidance %s."
                  .formatted(id, view.passes() ? " too" : "", id)));
    }
    AssessmentText.remarks(
        page,
        "What is required",
        view.remedies().stream().filter(remedy -> !points.remarks().contains(remedy)).toList());
    if (points.isDraft()) {
      page.blank()
          .line(
              2,
              Tone.BAD.on(
                  "Every page is stamped DRAFT. Settle these points, and write the exhibit again."));
      points.cautions().forEach(caution -> page.paragraph(4, Span.plain(caution)));
      AssessmentText.remarks(page, points.remarks());
      if (points.remarks().stream()
          .anyMatch(remark -> remark.code().equals(Auditor.CLAIM_DIFFERS))) {
        page.paragraph(
            4,
            Span.plain(
                "The input prints worse results than its values give. Correct the values, or else the printed results. To leave those out of a sheet, say --column 'Heading=ignore'."));
      }
      confirmations(page, points.doubts(), exhibit.lab().confirmed().isEmpty());
    }
    AssessmentText.remarks(page, "Good to know; these do not make it a draft", points.harmless());
    List<String> blank =
        exhibit.detailKeys().stream().filter(key -> exhibit.detail(key).isEmpty()).toList();
    page.blank();
    if (blank.size() < exhibit.detailKeys().size()) {
      page.paragraph(
          2,
          Span.plain(
              exhibit.detailKeys().stream()
                  .filter(key -> !blank.contains(key))
                  .map(key -> Wording.detailLabel(key) + ": " + exhibit.detail(key))
                  .collect(Collectors.joining("; "))));
    }
    if (!blank.isEmpty()) {
      page.paragraph(
          2,
          Span.plain(
              "Left blank. Fill them in by hand, or give "
                  + blank.stream()
                      .map(key -> "--" + key.replace('_', '-'))
                      .collect(Collectors.joining(", "))
                  + (exhibit.lab().name().isEmpty() ? ", --lab." : ".")));
    }
    page.paragraph(
        2,
        Tone.FAINT.on(
            ("Read it before you sign it. " + view.pack().presentation().caveat()).strip()));
    return page.toString();
  }

  /** The lines start at the margin, so that they can be pasted as they are. */
  private static void confirmations(Page page, Set<OpenPoints.Doubt> doubts, boolean areTheFirst) {
    if (doubts.isEmpty()) {
      return;
    }
    for (OpenPoints.Doubt doubt : doubts) {
      page.line(4, Tone.CAUTION.on("warning"), Span.plain(" " + FilingFault.UNCONFIRMED));
      page.paragraph(
          6,
          Span.plain(
              doubt.warning()
                  + (doubt.lapsed()
                      ? " Its confirmation has lapsed, since the rule or its table has changed."
                      : "")));
    }
    page.blank()
        .paragraph(
            2,
            Span.plain(
                "When you have checked these against the standard, add them to the lab profile (--lab) with your name and the date:"));
    page.blank().line(0, Span.plain(areTheFirst ? "confirmed:" : "# Under \"confirmed:\""));
    for (OpenPoints.Doubt doubt : doubts) {
      page.line(2, Span.plain("- figure: '" + doubt.figure().replace("'", "''") + "'"));
      page.line(4, Span.plain("fingerprint: " + doubt.fingerprint()));
      page.line(4, Span.plain("by:"));
      page.line(4, Span.plain("date:"));
    }
  }
}
