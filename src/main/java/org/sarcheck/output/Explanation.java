package org.sarcheck.output;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Comparison;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.Finding;
import org.sarcheck.decision.GroupResult;
import org.sarcheck.decision.Headroom;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.decision.Step;

/** Worked decisions for people, clause by clause. */
public final class Explanation {
  private final Page page;
  private final Assessment assessment;
  private final Set<RuleInfo> rulesUsed = new LinkedHashSet<>();

  private Explanation(Page page, Assessment assessment) {
    this.page = page;
    this.assessment = assessment;
  }

  /** The chosen channels of a device in full, under each of its packs. */
  public static String of(Outcome outcome, ChannelChoice choice, boolean colour) {
    Page page = new Page(colour);
    for (Assessment assessment : outcome.evaluation().assessments()) {
      new Explanation(page.gap(), assessment).write(outcome, choice);
    }
    AssessmentText.conclusion(page, outcome);
    return page.toString();
  }

  private void write(Outcome outcome, ChannelChoice choice) {
    AssessmentText.title(page, assessment);
    List<ChannelResult> chosen = assessment.channels().stream().filter(choice::includes).toList();
    var headroom = outcome.headroomUnder(assessment.guidance());
    chosen.forEach(result -> channel(result, headroom.apply(result)));
    Set<String> transmitters =
        chosen.stream().map(result -> result.transmitter().name()).collect(Collectors.toSet());
    for (GroupResult group : assessment.groups()) {
      if (choice.at(group.position())
          && !Collections.disjoint(transmitters, group.transmitters())) {
        decision(Wording.subject(group), group.decision(), choice.channel() == null);
      }
    }
    device(choice.isEverything());
    Remarks.findings(page, findingsOn(chosen, transmitters, choice));
    caveats("Readings applied", RuleInfo::reading);
    caveats("Unconfirmed figures", RuleInfo::unconfirmed);
  }

  private void channel(ChannelResult result, @Nullable Headroom headroom) {
    decision(Wording.subjectWithFrequency(result), result.decision(), true);
    if (headroom != null) {
      page.hanging(
          4,
          Tone.STRONG.on(headroom.remedy() ? "Remedy: " : "Headroom: "),
          Span.plain(Wording.ended(headroom.sentence())));
    }
  }

  private void decision(String subject, Decision decision, boolean worked) {
    TraceText.title(page, subject, decision);
    if (worked) {
      TraceText steps = new TraceText(assessment.device(), decision).steps(decision.trace());
      if (!decision.workings().isEmpty()) {
        steps.caption("Other figures:").steps(decision.workings());
      }
      steps.writeTo(page);
      Stream.concat(decision.trace().stream(), decision.workings().stream())
          .forEach(step -> rulesUsed.add(step.rule()));
    }
    if (!worked
        || decision.trace().stream().noneMatch(step -> step.text().contains(decision.reason()))) {
      Comparison comparison = decision.comparison();
      String figures = comparison == null ? "" : Wording.compared(comparison) + ": ";
      page.paragraph(4, Span.plain(Wording.sentence(figures + decision.reason())));
    }
  }

  /** The device's verdict, with those of its steps that no channel or group has shown. */
  private void device(boolean worked) {
    Decision decision = assessment.decision();
    TraceText.title(page, "The whole device", decision);
    List<Step> own =
        decision.trace().stream()
            .filter(step -> worked && !rulesUsed.contains(step.rule()))
            .toList();
    new TraceText(assessment.device(), decision).steps(own).writeTo(page);
    if (own.isEmpty()) {
      page.paragraph(4, Span.plain(Wording.sentence(decision.reason())));
    }
  }

  private List<Finding> findingsOn(
      List<ChannelResult> chosen, Set<String> transmitters, ChannelChoice choice) {
    Set<List<String>> channels =
        chosen.stream()
            .map(result -> List.of(result.transmitter().name(), result.channel().name()))
            .collect(Collectors.toSet());
    return assessment.findings().stream()
        .filter(finding -> finding.position() == null || choice.at(finding.position()))
        .filter(
            finding ->
                choice.channel() == null
                    || finding.transmitter() == null
                    || (finding.channel() == null
                        ? transmitters.contains(finding.transmitter())
                        : channels.contains(List.of(finding.transmitter(), finding.channel()))))
        .toList();
  }

  private void caveats(String title, Function<RuleInfo, @Nullable String> caveatOf) {
    Map<String, RuleInfo> firstRuleOf = new LinkedHashMap<>();
    for (RuleInfo rule : rulesUsed) {
      String caveat = caveatOf.apply(rule);
      if (caveat != null) {
        firstRuleOf.putIfAbsent(caveat, rule);
      }
    }
    if (!firstRuleOf.isEmpty()) {
      page.heading(2, title);
    }
    firstRuleOf.forEach(
        (caveat, rule) -> {
          page.line(4, Span.plain(rule.clause() + "  "), Tone.FAINT.on(Wording.place(rule)));
          page.paragraph(6, Span.plain(Wording.sentence(caveat)));
        });
  }
}
