package org.sarcheck.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarcheck.Sarcheck;
import org.sarcheck.authoring.fixture.FixtureSet;
import org.sarcheck.authoring.mutation.Mutant;
import org.sarcheck.authoring.mutation.Mutants;
import org.sarcheck.authoring.mutation.MutationRun;
import org.sarcheck.authoring.mutation.MutationRunner;
import org.sarcheck.cli.Run;
import org.sarcheck.view.Wording;

class MutationTest {
  private Workshop shop;
  private Path rules;

  @BeforeEach
  void writeRules(@TempDir Path folder) throws IOException {
    shop = new Workshop(folder);
    rules = shop.rules("rules", Workshop.RULES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void slipsAreMadeInTestsAndFormulasButNotInWords(String lineEnd) throws IOException {
    shop.rules("rules", Workshop.RULES.replace("\n", lineEnd));
    assertThat(Mutants.of(Sarcheck.load(rules), rule -> true))
        .map(mutant -> mutant.line() + " " + mutant.change())
        .containsExactly(
            "2 the rule is dropped",
            "5 frequency_mhz < 9000 is dropped",
            "5 < becomes <=: frequency_mhz <= 9000",
            "5 9000 becomes 9001: frequency_mhz < 9001",
            "5 9000 becomes 8999: frequency_mhz < 8999",
            "5 tune_up_mw != null is dropped",
            "7 2 becomes 3: \"tune_up_mw * 3\"",
            "7 2 becomes 1: \"tune_up_mw * 1\"",
            "11 the rule is dropped",
            "15 $load : Figure( of == $channel, name == \"load\", value <= 10 ) is dropped",
            "15 value <= 10 is dropped",
            "15 <= becomes <: value < 10",
            "15 10 becomes 11: value <= 11",
            "15 10 becomes 9: value <= 9",
            "21 the rule is dropped");
  }

  @Test
  void aFixtureOnTheBoundaryCatchesWhatOneInsideMisses() throws IOException {
    shop.device("inside", "4 mW", "verdict: exempt, load: 8");
    Run weak = mutate();
    assertThat(weak.status()).isEqualTo(1);
    assertThat(weak.out()).contains("house/load.drl:15  <= becomes <", "10 becomes 11");
    assertThat(weak.err()).contains("Tried 15 of 15 slips");

    shop.device("at", "5 mW", "verdict: exempt");
    shop.device("over", "5.1 mW", "verdict: undecided");
    Run strong = mutate("--require", "60");
    assertThat(strong.out()).doesNotContain("load.drl:15").contains("load.drl:5 ");
    assertThat(strong.status()).isZero();
  }

  @Test
  void aSlipThatTheCheckerRefusesIsNotCaught() throws IOException {
    shop.device("inside", "4 mW", "verdict: exempt, load: 8");
    Sarcheck loaded = Sarcheck.load(rules);
    List<Mutant> dropped =
        Mutants.of(loaded, rule -> true).stream()
            .filter(it -> it.kind() == Mutant.Kind.RULE)
            .toList();
    MutationRun run =
        new MutationRunner(loaded, FixtureSet.read(List.of(shop.devices())))
            .run(dropped, done -> {});
    assertThat(run.trials())
        .map(MutationRun.Trial::fate)
        .containsExactly(
            MutationRun.Fate.REFUSED, MutationRun.Fate.CAUGHT, MutationRun.Fate.REFUSED);
    assertThat(run.tried()).isEqualTo(1);
  }

  @Test
  void itCanBeLimitedToAFileOrAPack() throws IOException {
    shop.write("rules/other/pack.yaml", Files.readString(rules.resolve("house/pack.yaml")));
    shop.write("rules/other/copy.drl", Workshop.RULES);
    shop.device("inside", "4 mW", "verdict: exempt");
    assertThat(mutate("--file", "copy.drl").out()).contains("other/").doesNotContain("house/");
    assertThat(mutate("--guidance", "house").out()).contains("house/").doesNotContain("other/");
    Run mistyped = mutate("--file", "house/lod.drl");
    assertThat(mistyped.status()).isEqualTo(2);
    assertThat(mistyped.err()).contains("Did you mean \"house/load.drl\"?");
  }

  @Test
  void fixturesThatFailOrAreAbsentProveNothing() throws IOException {
    assertThat(mutate().status()).isEqualTo(1);
    shop.device("wrong", "4 mW", "load: 9");
    Run run = mutate();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("wrong.yaml:4", "before any slip");
  }

  private Run mutate(Object... more) throws IOException {
    Stream<Object> usual = Stream.of("rules", "mutate", shop.devices(), "--rules", rules);
    return Run.sarcheck(Stream.concat(usual, Arrays.stream(more)).toArray());
  }

  @Test
  void everyNumberOfARowIsNudgedOnceHoweverManyRulesReadIt() {
    assertThat(
            Mutants.of(
                Sarcheck.shipped(), rule -> Wording.place(rule).equals("common/sar-limits.csv:2")))
        .extracting(Mutant::change)
        .containsExactly(
            "the row is dropped",
            "1.6 becomes 1.7 under limit_w_kg: 1.7",
            "1.6 becomes 1.5 under limit_w_kg: 1.5");
  }
}
