package org.sarcheck.authoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.device.Device;

/**
 * Which fixtures fire each rule. A rule that several packs include counts once.
 *
 * @param fixturesByRule every rule, in reading order
 */
public record Coverage(Map<RuleInfo, List<Device>> fixturesByRule) {

  static Coverage of(List<Guidance> packs, List<FixtureResult> results) {
    Map<RuleInfo, List<Device>> byRule = new LinkedHashMap<>();
    packs.forEach(pack -> pack.rules().forEach(rule -> byRule.put(rule, new ArrayList<>())));
    for (FixtureResult result : results) {
      for (RuleInfo rule : result.firedRules()) {
        byRule.computeIfAbsent(rule, unlisted -> new ArrayList<>()).add(result.device());
      }
    }
    byRule.replaceAll((rule, fixtures) -> List.copyOf(fixtures));
    return new Coverage(Collections.unmodifiableMap(byRule));
  }

  List<Device> fixturesFiring(RuleInfo rule) {
    return fixturesByRule.getOrDefault(rule, List.of());
  }

  public List<RuleInfo> neverFired() {
    return fixturesByRule.keySet().stream().filter(rule -> fixturesFiring(rule).isEmpty()).toList();
  }
}
