package org.sarcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditCommandTest {
  private static final String DEVICE =
      """
      guidance: kdb447498-d01
      transmitters: [{name: BT, channels: [{frequency: 2441 MHz, distance: 5 mm, %s}]}]
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "power: 7 dBm, claimed: {exclusion_value: 1.6} | 0 | Agreeing: 1. Differing: 0.",
        "power: 7 dBm, claimed: {exclusion_value: 2.6} | 1 | Agreeing: 0. Differing: 1.",
        "power: 20 mW, claimed: {exclusion_value: 6.2} | 1 | Agreeing: 1. Differing: 0.",
        "power: 7 dBm | 0 | Nothing to audit in 1 device"
      })
  void theStatusFollowsTheClaimsAndTheVerdict(String fields, int status, String words) {
    Run run = Run.withInput(DEVICE.formatted(fields), "audit", "-");

    assertThat(run.out()).contains(words);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void jsonNamesTheFigureBesideTheCode() {
    Run run = Run.sarcheck("audit", "fixtures/exhibits/ZNFHBS760.yaml", "--format", "json");

    assertThat(run.out())
        .containsPattern("\"code\": \"claim-differs\".*\"figure\": \"exclusion_value\"")
        .doesNotContain("Claims checked");
  }

  @Test
  void aSheetsResultColumnsAreClaims(@TempDir Path folder) throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("lab.csv"),
            """
            Channel,Frequency (MHz),Tune-up Power (dBm),Distance (mm),Result,Exemption Limit
            CH00,2402,7,5,1.55,3.0
            CH39,2441,7,5,0.209,3.0
            """);

    Run run = Run.sarcheck("audit", sheet);

    assertThat(run.out()).contains("is the estimated SAR").contains("Agreeing: 3. Differing: 1.");
    assertThat(run.status()).isEqualTo(1);
  }
}
