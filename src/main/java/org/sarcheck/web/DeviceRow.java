package org.sarcheck.web;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.audit.Auditor;
import org.sarcheck.authoring.fixture.FixtureRunner;
import org.sarcheck.authoring.fixture.FixtureSet;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.Finding;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.device.Device;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.rulebook.syntax.RuleFiles;
import org.sarcheck.view.JudgedDevice;

/**
 * One line of the table of devices.
 *
 * @param device names it within its source
 * @param packs first the one that settles the device's verdict
 * @param clauses every clause that fired
 * @param unmet its failed expectations; null if it expects nothing
 * @param errors why it could not be judged; it then has no packs
 */
record DeviceRow(
    String source,
    String file,
    String device,
    int channels,
    List<PackSummary> packs,
    List<String> clauses,
    List<Tally> findings,
    @Nullable List<Problem> unmet,
    List<Problem> errors,
    boolean whatIf,
    boolean passesEveryMarket) {

  record Tally(String code, String level, long count) {}

  static DeviceRow of(LoadedFile source, String key, Device device, Sarcheck rules) {
    int channels = device.transmitters().stream().mapToInt(it -> it.channels().size()).sum();
    List<Assessment> assessments = List.of();
    List<Problem> errors = List.of();
    try {
      assessments = new Auditor(rules).audit(device, List.of()).assessments();
    } catch (RefusedException refusal) {
      errors = refusal.problems();
    }
    Evaluation evaluation = new Evaluation(device, assessments);
    return new DeviceRow(
        source.key,
        source.name,
        key,
        channels,
        JudgedDevice.of(evaluation).decisiveFirst().stream().map(PackSummary::of).toList(),
        assessments.stream()
            .flatMap(each -> each.firedRules().stream())
            .filter(rule -> !rule.file().endsWith(RuleFiles.NUMBERS))
            .map(RuleInfo::clause)
            .distinct()
            .toList(),
        tally(assessments),
        unmet(device, rules),
        errors,
        device.isWhatIf(),
        evaluation.passes());
  }

  static @Nullable List<Problem> unmet(Device device, Sarcheck rules) {
    boolean expects = !FixtureSet.of(List.of(device)).fixtures().isEmpty();
    return expects ? new FixtureRunner(rules).run(device).problems() : null;
  }

  private static List<Tally> tally(List<Assessment> assessments) {
    Map<String, List<Finding>> byCode =
        assessments.stream()
            .flatMap(each -> each.findings().stream())
            .sorted(Comparator.comparing(Finding::level))
            .collect(Collectors.groupingBy(Finding::code, LinkedHashMap::new, Collectors.toList()));
    return byCode.values().stream()
        .map(same -> new Tally(same.get(0).code(), same.get(0).level().word(), same.size()))
        .toList();
  }
}
