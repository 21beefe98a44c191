package org.sarcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sarcheck.Sarcheck;
import org.sarcheck.rulebook.Draft;

class RulesCommandsTest {
  private static final String STEP_A = Draft.D01 + "/step-a.drl";
  private static final String EXHIBIT = "fixtures/exhibits/ZC4X110.yaml";

  @TempDir Path folder;

  @Test
  void everyCommandRefusesBrokenRulesInTheSameWords() throws IOException {
    Path rules =
        new Draft()
            .inDigits(STEP_A)
            .change(STEP_A, "frequency_mhz >= 100", "frequncy_mhz >= 100")
            .writeTo(folder);
    Run check = Run.sarcheck("rules", "check", "--rules", rules);
    assertThat(check.err())
        .startsWith(rules + "/" + STEP_A + ":8: ")
        .contains("Did you mean \"frequency_mhz\"?", "8 | $channel : Channel( frequncy_mhz");
    assertThat(
            List.of(
                check,
                Run.sarcheck("rules", "list", "--rules", rules),
                Run.sarcheck("rules", "diff", "rules", rules, EXHIBIT),
                Run.sarcheck("evaluate", "--rules", rules, EXHIBIT),
                Run.sarcheck("explain", "--rules", rules, EXHIBIT),
                Run.sarcheck("test", "--rules", rules, EXHIBIT),
                Run.sarcheck("table", "--rules", rules, "--guidance", Draft.D01)))
        .allSatisfy(run -> assertThat(run).isEqualTo(new Run(2, "", check.err())));
  }

  @Test
  void aGapFailsTheCheck() throws IOException {
    Path rules =
        new Draft()
            .inDigits(STEP_A)
            .change(STEP_A, "frequency_mhz >= 100", "frequency_mhz > 100")
            .writeTo(folder);
    Run check = Run.sarcheck("rules", "check", "--rules", rules, "--guidance", Draft.D01);
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.err()).contains("Gap in", "frequency: 100 MHz");
  }

  @Test
  void theListSaysWhichRulesAreUnconfirmed() {
    String listing = Run.sarcheck("rules", "list", "--clause", "1.1307b3iB").out();
    assertThat(listing)
        .containsPattern("At an extremity.* unconfirmed +kdb447498-d04/single-b.drl:\\d+")
        .containsPattern("Pth is exempt\\. +confirmed")
        .doesNotContain("4.3.1");
  }

  @Test
  void anExportIsTheShippedRulesAndNeverOverwrites() throws IOException {
    assertThat(Run.sarcheck("rules", "export", folder).status()).isZero();
    assertThat(Sarcheck.load(folder).ruleFiles()).isEqualTo(Sarcheck.shipped().ruleFiles());
    Files.writeString(folder.resolve(STEP_A), "// mine");
    assertThat(Run.sarcheck("rules", "export", folder).status()).isEqualTo(2);
    assertThat(folder.resolve(STEP_A)).hasContent("// mine");
  }
}
