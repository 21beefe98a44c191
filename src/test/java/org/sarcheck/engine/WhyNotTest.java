package org.sarcheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sarcheck.Devices;
import org.sarcheck.Sarcheck;
import org.sarcheck.authoring.diff.WrittenRule;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Clauses;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.decision.WhyNot;
import org.sarcheck.device.Device;
import org.sarcheck.rulebook.Draft;
import org.sarcheck.rulebook.syntax.RuleSource;
import org.sarcheck.view.Wording;

class WhyNotTest {
  private static final String BT = "frequency: 2441 MHz, power: 5 mW, distance: 5 mm";

  private static List<String> reasons(
      Sarcheck rules, Device device, String pack, String clause, String rule) {
    WhyNot answer =
        rules.whyNot(device, pack, clause).stream()
            .filter(each -> each.rule().name().equals(rule))
            .findFirst()
            .orElseThrow();
    return answer.reasons().stream().map(WhyNot.Reason::text).toList();
  }

  @Test
  void namesTheConditionAndTheValue() {
    assertThat(Sarcheck.shipped().whyNot(Devices.radio(BT), Draft.D01, "4.3.1c2"))
        .hasSize(1)
        .allSatisfy(
            answer ->
                assertThat(answer.reasons().get(0).text())
                    .isEqualTo(
                        "4.3.1(c)(2) needs a frequency below 100 MHz; this channel is at 2441 MHz"));
  }

  @Test
  void followsAMissingFigureBackToItsCause() {
    Device far = Devices.radio(BT.replace("5 mm", "60 mm"));
    assertThat(reasons(Sarcheck.shipped(), far, Draft.D01, "4.3.1(a)", "Excluded by step a)"))
        .containsExactly(
            "4.3.1(a) needs an exclusion value; this channel has none",
            "\"Exclusion value up to 50 mm\" needs a rounded power; this channel has none",
            "\"Power in whole mW\" needs a distance of at most 50 mm; this channel is at 60 mm");
  }

  @Test
  void worksForARuleThatAnOfficerAdds() {
    Sarcheck rules =
        new Draft().withRule("$channel : Channel( gain_dbi > 6 )", "mark($channel, \"x\");").load();
    assertThat(reasons(rules, Devices.radio(BT + ", gain: 2 dBi"), Draft.D01, "x1", "Added"))
        .containsExactly("X.1 needs an antenna gain above 6 dBi; this channel is at 2 dBi");
    assertThat(reasons(rules, Devices.radio(BT), Draft.D01, "x1", "Added"))
        .containsExactly("X.1 needs an antenna gain; this channel declares none");
  }

  @Test
  void anUndecidedVerdictUsesItUnasked() {
    assertThat(Sarcheck.shipped().assess(Devices.radio(BT), Draft.D04).decision().reason())
        .endsWith("needs an antenna gain; this channel declares none");
  }

  @Test
  void agreesWithWhatDroolsFired() {
    Sarcheck rules = Sarcheck.shipped();
    List<Device> devices =
        Sarcheck.read(Path.of("fixtures/clauses")).stream()
            .filter(
                device ->
                    device.transmitters().stream()
                        .flatMap(each -> each.channels().stream())
                        .allMatch(channel -> channel.frequencyMhz().value().isSingle()))
            .toList();
    assertThat(devices).isNotEmpty();
    for (Device device : devices) {
      for (Assessment assessment : rules.evaluate(device).assessments()) {
        String pack = assessment.guidance().id();
        for (String clause : List.of("4.3", "1.1307", "groups")) {
          assertThat(
                  rules.whyNot(device, pack, clause).stream()
                      .filter(WhyNot::fired)
                      .map(answer -> Wording.place(answer.rule()))
                      .collect(Collectors.toSet()))
              .as(device.id())
              .isEqualTo(
                  assessment.firedRules().stream()
                      .filter(rule -> !readsATable(rules, rule))
                      .filter(rule -> Clauses.covers(clause, rule.clause()))
                      .map(Wording::place)
                      .collect(Collectors.toSet()));
        }
      }
    }
  }

  /** Its rows answer for it. */
  private static boolean readsATable(Sarcheck rules, RuleInfo rule) {
    WrittenRule written = new WrittenRule(rule, rules.ruleFiles().get(rule.file()));
    return !written.isRow()
        && new RuleSource(written.file(), rule.line())
            .lines().stream().anyMatch(line -> line.startsWith("@table"));
  }

  @Test
  void aRuleThatTakesItsClauseFromAFigureAnswersForThatClauseAlone() {
    Device far = Devices.radio(BT.replace("5 mm", "60 mm"));

    assertThat(Devices.RULES.whyNot(far, Draft.D01, "4.3.1b2"))
        .filteredOn(WhyNot::fired)
        .extracting(answer -> answer.rule().name())
        .containsExactlyInAnyOrder(
            "Threshold beyond 50 mm, above 1500 MHz", "Excluded by step b) or c)");
    assertThat(Devices.RULES.whyNot(far, Draft.D01, "4.3.1b1")).noneMatch(WhyNot::fired);
  }
}
