package org.sarcheck.view;

import java.util.List;
import java.util.function.Function;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.Headroom;

/**
 * What a command made of one device.
 *
 * @param accepted whether it meets the command's own test, which may ask more than a pass
 * @param views one for each pack that is to be shown
 */
public record JudgedDevice(Evaluation evaluation, boolean accepted, List<ResultView> views) {
  public static JudgedDevice of(Evaluation evaluation) {
    return of(evaluation, evaluation.passes());
  }

  public static JudgedDevice of(Evaluation evaluation, boolean accepted) {
    return new JudgedDevice(
        evaluation, accepted, evaluation.assessments().stream().map(ResultView::of).toList());
  }

  /** With the headroom that a search finds under each pack. */
  public JudgedDevice withHeadroom(Function<Assessment, List<Headroom>> search) {
    return new JudgedDevice(
        evaluation,
        accepted,
        evaluation.assessments().stream()
            .map(each -> ResultView.of(each, search.apply(each)))
            .toList());
  }

  /** The ids of the packs that pass the whole device. */
  public List<String> passedBy() {
    return evaluation.assessments().stream()
        .filter(Assessment::passes)
        .map(each -> each.guidance().id())
        .toList();
  }

  /** For an overview: the packs that pass a device that passes, and else every pack. */
  public List<ResultSummary> summaries() {
    return views.stream()
        .filter(view -> view.passes() || !evaluation.passes())
        .map(ResultSummary::of)
        .toList();
  }
}
