package org.sarcheck.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sarcheck.Sarcheck;
import org.sarcheck.authoring.diff.DeviceChange;
import org.sarcheck.authoring.diff.DeviceChange.Direction;
import org.sarcheck.authoring.diff.DeviceChange.Move;
import org.sarcheck.authoring.diff.RulesDiff;
import org.sarcheck.cli.Run;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.rulebook.Draft;

class RulesDiffTest {
  private Workshop shop;
  private Path old;

  @BeforeEach
  void writeDevices(@TempDir Path folder) throws IOException {
    shop = new Workshop(folder);
    old = shop.rules("old", Workshop.RULES);
    shop.device("a-light", "1 mW", "");
    shop.device("b-middle", "4 mW", "");
    shop.device("c-heavy", "6 mW", "");
  }

  @Test
  void newlyPassingDevicesComeFirstWithTheRuleResponsible() throws IOException {
    Run run = run(Workshop.RULES.replace("* 2", "* 1.5"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .containsSubsequence(
            "changed H.1 \"Load\" (house/load.drl:2)",
            "- derive($channel, \"load\", \"tune_up_mw * 2\");",
            "+ derive($channel, \"load\", \"tune_up_mw * 1.5\");",
            "Newly passing: 1 device",
            "c-heavy",
            "a-light",
            "b-middle")
        .containsPattern("verdict +undecided +exempt +H.1")
        .containsPattern("load +12 W +9 W");
  }

  @Test
  void aTighterLimitFailsOneDeviceAndMovesTheLimitOfAnother() throws IOException {
    RulesDiff diff = diff(shop.rules("new", Workshop.RULES.replace("<= 10", "<= 7")));
    assertThat(diff.devices())
        .map(change -> change.device().id() + " " + change.direction())
        .containsExactly("b-middle NEWLY_FAILS", "a-light FIGURES_MOVE");
    DeviceChange.Shift shift = diff.devices().get(1).shifts().get(0);
    assertThat(shift.moves()).containsExactly(new Move("limit on load", "10 W", "7 W"));
    assertThat(shift.causes()).map(RuleInfo::clause).containsExactly("H.2(a)");
  }

  @Test
  void layoutAndCommentsAreNoDifference() throws IOException {
    String retyped =
        Workshop.RULES.replace("or less", "at most").replace("( ", "(").replace("\n", "\r\n");
    Run run = run("\n\n" + retyped);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("reworded H.2(a)", "No result moves in 3 devices.");
  }

  @Test
  void aChangedRuleIsADifferenceEvenIfNoResultMoves() throws IOException {
    Run run = run(Workshop.RULES.replace("9000", "8000"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("changed H.1", "No result moves");
  }

  @Test
  void aRenamedRuleIsOneAddedAndOneRemoved() throws IOException {
    assertThat(diff(shop.rules("new", Workshop.RULES.replace("\"Load\"", "\"Burden\""))).rules())
        .map(change -> change.kind() + " " + change.rule().name())
        .containsExactly("ADDED Burden", "REMOVED Load");
  }

  @Test
  void aDeviceThatOnlyANewPackPassesIsNewlyPassing() throws IOException {
    Path edited = shop.rules("new", Workshop.RULES);
    shop.write("new/lax/pack.yaml", Files.readString(old.resolve("house/pack.yaml")));
    shop.write("new/lax/load.drl", Workshop.RULES.replace("<= 10", "<= 99"));
    RulesDiff diff = diff(edited);
    assertThat(diff.packFiles()).containsExactly("lax/pack.yaml");
    assertThat(diff.devices(Direction.NEWLY_PASSES))
        .map(it -> it.device().id())
        .contains("c-heavy");
  }

  @Test
  void brokenRulesAndBadDevicesAreRefused() throws IOException {
    Run broken = run(Workshop.RULES.replace("frequency_mhz", "frequncy_mhz"));
    assertThat(broken.status()).isEqualTo(2);
    assertThat(broken.err()).contains("load.drl:5");
    shop.device("bad", "4", "");
    Run run = run(Workshop.RULES);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains("3 devices");
  }

  private Run run(String edited) throws IOException {
    return Run.sarcheck("rules", "diff", old, shop.rules("new", edited), shop.devices());
  }

  private RulesDiff diff(Path edited) throws IOException {
    return RulesDiff.between(
        Sarcheck.load(old), Sarcheck.load(edited), Sarcheck.read(shop.devices()), List.of());
  }

  @Test
  void anEditedCellAndANamedNumberAreChangedRules(@TempDir Path edited) throws IOException {
    new Draft()
        .change("common/mpe-limits.csv", "300,0.2", "300,0.1")
        .change("common/named-numbers.csv", "SAR_TO_MHZ,6000", "SAR_TO_MHZ,5000")
        .writeTo(edited);

    Run diff = Run.sarcheck("rules", "diff", "rules", edited, "fixtures/clauses/mpe.yaml");

    assertThat(diff.status()).isEqualTo(1);
    assertThat(diff.out())
        .contains(
            "- limit_mw_cm2: 0.2",
            "+ limit_mw_cm2: 0.1",
            "- value: 6000",
            "Through 1.1310 \"MPE limit (general, from 30 to 300 MHz)\" (common/mpe-limits.csv:4)");
  }
}
