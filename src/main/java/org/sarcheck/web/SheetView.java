package org.sarcheck.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.audit.Auditor;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.Finding;
import org.sarcheck.device.Device;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.view.Wording;

/**
 * A file's cells with what became of each, and what the reading asks.
 *
 * @param whole false if the file has more cells than are given
 * @param choicesFrom the file whose column choices were taken over
 */
record SheetView(
    List<CellUses.Table> tables,
    boolean whole,
    @Nullable String choicesFrom,
    List<Question> questions,
    List<Audit> audits) {

  private static final int MOST_AUDITED = 20;

  /**
   * A refusal or a finding.
   *
   * @param place the cell or paragraph that it points at
   */
  record Question(
      String level,
      String subject,
      String message,
      @Nullable String place,
      List<PageWords.Answer> answers) {}

  /** How many printed results a device has, and how many differ or went unchecked. */
  record Audit(String device, long printed, long differing, long unchecked, boolean clean) {}

  static SheetView of(LoadedFile file, Sarcheck rules) {
    Set<Question> questions = new LinkedHashSet<>();
    file.problems.forEach(problem -> questions.add(refusal(problem)));
    // The first notice of a file with remembered choices says so, as choicesFrom does.
    file.notices.stream()
        .skip(file.choicesFrom == null ? 0 : 1)
        .forEach(notice -> questions.add(question("note", "", notice, null)));
    List<Audit> audits = new ArrayList<>();
    for (Map.Entry<String, Device> each :
        file.devices.entrySet().stream().limit(MOST_AUDITED).toList()) {
      try {
        Evaluation audited = new Auditor(rules).audit(each.getValue(), List.of());
        audits.add(
            new Audit(
                each.getKey(),
                Auditor.claimCount(each.getValue()),
                Auditor.differingCount(audited),
                Auditor.unreadCount(audited),
                Auditor.isClean(audited)));
        audited.assessments().stream()
            .flatMap(assessment -> assessment.findings().stream())
            .filter(
                found ->
                    placeOf(found) != null
                        || (found.rule() == null && found.level() != Finding.Level.NOTE))
            .sorted(Comparator.comparing(Finding::level))
            .forEach(
                found ->
                    questions.add(
                        question(
                            found.level().word(),
                            Wording.subject(found),
                            found.message(),
                            placeOf(found))));
      } catch (RefusedException refusal) {
        refusal.problems().forEach(problem -> questions.add(refusal(problem)));
      }
    }
    return new SheetView(
        CellUses.of(file), file.cells.isWhole(), file.choicesFrom, List.copyOf(questions), audits);
  }

  /** Where the printed result stands that a finding is about. */
  static @Nullable String placeOf(Finding finding) {
    return finding.details().get("written_at") instanceof String place ? place : null;
  }

  private static Question refusal(Problem problem) {
    String start = problem.message().replaceFirst("(?s): .*", "");
    boolean named =
        start.matches("(sheet .*, )?(row|page|line|table|paragraph) \\d+(, \\w+ \\w+)*");
    String place = named ? start : problem.line() > 0 ? "line " + problem.line() : null;
    String message = named ? problem.message().substring(start.length() + 2) : problem.message();
    return question("refused", "", message, place);
  }

  private static Question question(
      String level, String subject, String message, @Nullable String place) {
    return new Question(level, subject, message, place, PageWords.answers(message));
  }
}
