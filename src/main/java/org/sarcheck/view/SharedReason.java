package org.sarcheck.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.decision.WhyNot;

/**
 * Rules of a clause that all fired, or that one cause stopped.
 *
 * @param reasons empty if they fired; else the shortest way from one of them to that cause
 */
public record SharedReason(List<RuleInfo> rules, List<WhyNot.Reason> reasons) {
  /** The answers, gathered by cause. Subjects that get the same answers stand together. */
  public static Map<List<SharedReason>, List<String>> bySubject(
      Stream<WhyNot> answers, ResultView view) {
    Map<String, List<WhyNot>> byRow =
        answers.collect(
            Collectors.groupingBy(
                it -> view.rowOf(it).address(), LinkedHashMap::new, Collectors.toList()));
    Map<List<SharedReason>, List<String>> subjects = new LinkedHashMap<>();
    byRow
        .values()
        .forEach(
            own ->
                subjects
                    .computeIfAbsent(byCause(own), any -> new ArrayList<>())
                    .add(own.get(0).subject()));
    return subjects;
  }

  private static List<SharedReason> byCause(List<WhyNot> answers) {
    return answers.stream()
        .collect(
            Collectors.groupingBy(SharedReason::cause, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(SharedReason::of)
        .toList();
  }

  private static SharedReason of(List<WhyNot> same) {
    List<WhyNot.Reason> reasons =
        new ArrayList<>(
            Collections.min(same, Comparator.comparing(it -> it.reasons().size())).reasons());
    if (!reasons.isEmpty() && same.stream().map(it -> it.rule().clause()).distinct().count() > 1) {
      WhyNot.Reason first = reasons.get(0);
      reasons.set(
          0, new WhyNot.Reason(first.rule(), first.line(), "Each of these needs " + need(first)));
    }
    return new SharedReason(same.stream().map(WhyNot::rule).toList(), reasons);
  }

  private static String need(WhyNot.Reason reason) {
    return reason.text().replaceFirst(".*? needs ", "");
  }

  /** What the last rule in the chain needs, without that rule's name. */
  private static String cause(WhyNot answer) {
    return answer.fired() ? "" : need(answer.reasons().get(answer.reasons().size() - 1));
  }
}
