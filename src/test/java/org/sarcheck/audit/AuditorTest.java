package org.sarcheck.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarcheck.Devices.D01;
import static org.sarcheck.Devices.D04;
import static org.sarcheck.Devices.RULES;
import static org.sarcheck.Devices.radio;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarcheck.Devices;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.Finding;
import org.sarcheck.device.Device;

/** What the fixtures in fixtures/audit cannot say: levels, details, packs side by side. */
class AuditorTest {
  private static final String CHANNEL =
      "frequency: 2441 MHz, power: 7 dBm, gain: 0 dBi, distance: 5 mm, claimed: ";

  private static List<Finding> differing(Device device, String pack) {
    return new Auditor(RULES)
        .audit(device, List.of(pack)).assessments().get(0).findings().stream()
            .filter(finding -> finding.code().equals(Auditor.CLAIM_DIFFERS))
            .toList();
  }

  private static List<Finding> ofExhibit(String id, String pack) {
    return differing(Sarcheck.read(Path.of("fixtures/exhibits", id + ".yaml")).get(0), pack);
  }

  @Test
  void theExhibitsGiveTheirKnownSlips() {
    assertThat(ofExhibit("ZC4X110", D01))
        .hasSize(2)
        .allMatch(it -> it.message().contains("at -0.5 dBm, though tune-up reaches -0.2 dBm"));
    assertThat(ofExhibit("ZNGAP-BTM-1200-1", D04))
        .hasSize(9)
        .allMatch(it -> it.message().contains("3060 mW holds only from 20"));
    assertThat(ofExhibit("ZNFHBS760", D01))
        .extracting(Finding::message)
        .containsExactly(
            "The exclusion value is printed as 0.209, but the inputs give 1.6. Likely cause: 0.209"
                + " is the estimated SAR. This flatters the device. Still exempt.");
    assertThat(ofExhibit("2AEQ6ZA-407", D01)).isEmpty();
    assertThat(ofExhibit("ble-125khz", D01)).isEmpty();
  }

  @Test
  void aFindingGivesProgramsTheFigureAndBothValues() {
    Finding finding = differing(radio(CHANNEL + "{exclusion_value: '0.209'}"), D01).get(0);

    assertThat(finding.details())
        .containsEntry("figure", "exclusion_value")
        .containsEntry("claimed", 0.209)
        .containsEntry("computed", 1.6)
        .containsEntry("flatters", true)
        .containsEntry("passes", true);
  }

  @ParameterizedTest
  @CsvSource({
    "exclusion_value: '1.0', ERROR",
    "exclusion_value: '2.5', WARNING",
    "power_mw: '3.0', ERROR",
    "power_mw: '8.0', WARNING",
    "threshold_mw: '20.0', ERROR",
    "threshold_mw: '7.0', WARNING",
    "estimated_sar_w_kg: '0.100', ERROR",
    "estimated_sar_w_kg: '0.300', WARNING",
    "pth_mw: '0.001', ERROR",
    "verdict: evaluation-required, WARNING"
  })
  void onlyASlipThatCountsAgainstTheDeviceIsAWarning(String claim, Finding.Level level) {
    assertThat(differing(radio(CHANNEL + "{" + claim + "}"), D01))
        .extracting(Finding::level)
        .containsExactly(level);
  }

  @Test
  void anEstimateThatStandsStillIsNotTakenForALimit() {
    Device far =
        radio(
            "frequency: 2441 MHz, power: 7 dBm, distance: 90 mm, claimed: {estimated_sar_w_kg: '0.10'}");

    assertThat(differing(far, D01).get(0).details())
        .containsEntry("flatters", true)
        .doesNotContainKey("cause");
  }

  @Test
  void aVerdictThatDoesNotSurviveIsSaidNotTo() {
    Device device =
        radio(
            "frequency: 2441 MHz, power: 20 mW, distance: 5 mm, claimed: {exclusion_value: '0.625'}");

    assertThat(differing(device, D01).get(0).message())
        .contains("10 times too small")
        .endsWith("The channel does not pass: evaluation-required (6.2 > 3.0).");
  }

  @ParameterizedTest
  @CsvSource({
    D01 + ", 3.0, ",
    D01 + ", 9.6, ",
    D04 + ", 1, ",
    D04 + ", 2.75, ",
    D01 + ", 7.5, extremity exposure",
    D01 + ", 19.2, for 10 mm",
    D04 + ", 3060, only from 20"
  })
  void aLimitMayBeThatOfAnyClauseOpenToTheChannel(String pack, String limit, String cause) {
    Device device =
        radio(
            "frequency: 2441 MHz, power: 0.8 mW, gain: 0 dBi, distance: 5 mm, claimed: {limit: '"
                + limit
                + "'}");

    assertThat(differing(device, pack))
        .hasSize(cause == null ? 0 : 1)
        .allMatch(finding -> finding.message().contains(cause));
  }

  @Test
  void withNoGuidanceNamedTheClaimsAreHeldAgainstThePackTheyFit() {
    Auditor auditor = new Auditor(RULES);
    Evaluation right = auditor.audit(radio(CHANNEL + "{exclusion_value: '1.6'}"), List.of());
    Evaluation wrong = auditor.audit(radio(CHANNEL + "{pth_mw: '3060'}"), List.of());

    assertThat(Auditor.differs(right)).isFalse();
    assertThat(wrong.assessments())
        .extracting(each -> each.findings().stream().map(Finding::code).toList())
        .containsExactly(List.of("claims-not-checked"), List.of(Auditor.CLAIM_DIFFERS));
  }

  @Test
  void figuresOfTwoPacksInOneFilingAreCaught() {
    Device mixed = radio(CHANNEL + "{exclusion_value: '1.6', pth_mw: '2.75'}");

    assertThat(Auditor.differs(new Auditor(RULES).audit(mixed, List.of()))).isTrue();
  }

  // (1.2 + 1.0)^1.5 / 100 mm = 0.0326; for the other pairs it is less.
  @ParameterizedTest
  @CsvSource({"0.03, 0", "0.0326, 0", "0.022, 1"})
  void aClaimedSplsrIsTheHighestPair(String claimed, int findings) {
    Device device =
        Devices.of(
            """
            {frequency: 2450 MHz, power: 20 dBm, distance: 5 mm, claimed: {splsr: '%s'}, transmitters: [
              {name: A, location: {x: 0 mm, y: 0 mm, z: 0 mm}, channels: [{sar: 1.2 W/kg}]},
              {name: B, location: {x: 100 mm, y: 0 mm, z: 0 mm}, channels: [{sar: 1.0 W/kg}]},
              {name: C, location: {x: 200 mm, y: 0 mm, z: 0 mm}, channels: [{sar: 0.5 W/kg}]}]}
            """
                .formatted(claimed));

    assertThat(differing(device, D01)).hasSize(findings);
  }

  @Test
  void aCauseInTheRulesFollowsAnEditOfThem() {
    Sarcheck rules =
        Devices.edited(
            "common/audit.drl", "power_density_mw_cm2 * 2.56", "power_density_mw_cm2 * 4");
    Device device =
        radio(
            "frequency: 2450 MHz, eirp: 1 W, distance: 200 mm, claimed: {power_density_mw_cm2: '0.7958'}");

    assertThat(new Auditor(rules).audit(device, List.of(D01)).assessments().get(0).findings())
        .anyMatch(
            it ->
                it.message().contains("ground reflection")
                    && it.rule().file().equals("common/audit.drl"));
  }

  // 7 dBm is 5.012 mW, which the distance of 5 mm also fits.
  @Test
  void anInputThatFitsByChanceDoesNotHideTheSlip() {
    Device device =
        radio("frequency: 2450 MHz, power: 7±1 dBm, distance: 5 mm, claimed: {power_mw: '5.01'}");

    assertThat(differing(device, D01).get(0).message())
        .contains("the target without its tolerance");
  }

  // 100 mW / (4π × 400 cm²) = 0.01989, and either slip takes 2 dB off.
  @Test
  void twoSlipsThatGiveTheSameNumberAreBothNamed() {
    Device device =
        radio(
            "frequency: 2450 MHz, power: 19±1 dBm, gain: 2 dBi, distance: 20 cm, claimed: {power_density_mw_cm2: '0.01989'}");

    assertThat(differing(device, D01).get(0).message())
        .contains("the bottom of the tune-up range", "; or the antenna gain of 2 dBi was left out");
  }

  // At 5 mm, step a) gives 3 × 5 / √2.441 = 9.60 mW. Pth at 5800 MHz and 10 mm is 5.85 mW.
  @ParameterizedTest
  @CsvSource({
    "5, pth_mw: '9.60', 9.60 is the power threshold under " + D01,
    "5, pth_mw: '3.00', 3.00 is the limit on the exclusion value under " + D01,
    "10, pth_mw: '5.85', worked for 5800 MHz"
  })
  void aLimitOfAnotherPackOrNearTheEndOfItsRangeIsFound(int mm, String claim, String cause) {
    Device device =
        radio(
            "frequency: 2441 MHz, power: 2 mW, gain: 0 dBi, distance: %s mm, claimed: {%s}"
                .formatted(mm, claim));

    assertThat(differing(device, D04).get(0).message()).contains(cause);
  }

  @Test
  void aSlipThatOnlyOnePackExplainsIsReportedThere() {
    Evaluation audited = new Auditor(RULES).audit(radio(CHANNEL + "{limit: '3060'}"), List.of());

    assertThat(audited.assessments())
        .extracting(each -> each.findings().stream().map(Finding::code).toList())
        .containsExactly(List.of("claims-not-checked"), List.of(Auditor.CLAIM_DIFFERS));
  }

  // Step a) has two limits here: 3.0 on the exclusion value, and 9.60 mW.
  @ParameterizedTest
  @CsvSource({"3060, threshold_mw, ERROR", "0.07, limit, WARNING"})
  void aLimitWithNoCauseIsHeldAgainstTheNearerOfOurs(
      String limit, String figure, Finding.Level level) {
    Finding finding = differing(radio(CHANNEL + "{limit: '" + limit + "'}"), D01).get(0);

    assertThat(finding.details()).containsEntry("figure", figure).doesNotContainKey("cause");
    assertThat(finding.level()).isEqualTo(level);
  }
}
