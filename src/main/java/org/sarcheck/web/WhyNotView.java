package org.sarcheck.web;

import java.util.ArrayList;
import java.util.List;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Clauses;
import org.sarcheck.decision.WhyNot;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.SharedReason;

/**
 * Whether each rule of a clause fired for one decision, and what stopped it.
 *
 * @param own false when the clause is about something else, such as the channel's groups
 * @param total how many answers there are, of which the first are given
 * @param gathered the same answers, with each reason once
 */
record WhyNotView(boolean own, int total, List<WhyNot> answers, List<Gathered> gathered) {
  private static final int MOST = 100;

  record Gathered(List<String> subjects, List<SharedReason> causes) {}

  static WhyNotView of(ResultRow row, Sarcheck rules, String clause) {
    ResultView view = ResultView.of(row.assessment());
    Clauses.requireKnown(clause, "clause", List.of(view.pack()));
    List<WhyNot> all = rules.whyNot(view.device(), view.pack().id(), clause);
    // A heading that rules cite themselves stands for those rules, and not for all beneath it.
    if (all.stream().anyMatch(answer -> answer.rule().clause().equals(clause))) {
      all = all.stream().filter(answer -> answer.rule().clause().equals(clause)).toList();
    }
    List<WhyNot> own =
        all.stream().filter(it -> view.rowOf(it).address().equals(row.address())).toList();
    List<WhyNot> answers =
        own.isEmpty() ? all.stream().filter(it -> view.rowOf(it).bearsOn(row)).toList() : own;
    List<WhyNot> first = answers.stream().limit(MOST).toList();
    List<Gathered> gathered = new ArrayList<>();
    SharedReason.bySubject(first.stream(), view)
        .forEach((causes, subjects) -> gathered.add(new Gathered(subjects, causes)));
    return new WhyNotView(!own.isEmpty(), answers.size(), first, gathered);
  }
}
