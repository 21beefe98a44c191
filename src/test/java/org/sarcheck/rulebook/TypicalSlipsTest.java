package org.sarcheck.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sarcheck.problem.Problem;

/** Each slip draws one message, on its own line, that is enough to mend it. */
class TypicalSlipsTest {
  private static final String STEP_A = Draft.D01 + "/step-a.drl";
  private static final String PACK = Draft.D01 + "/pack.yaml";
  private static final String FORMULA = "sqrt(frequency_mhz / 1000), 1)";

  static Stream<Arguments> slipsInARule() {
    return Stream.of(
        arguments("value <= 50 )", "value <= 50 mm )", "50 mm", "Leave any unit out"),
        arguments("value <= 50 )", "value <= 50,5 )", "50,5", "Write decimals with a point"),
        arguments("value <= 50 )", "value =< 50 )", "=<", "Write <= in place of =<"),
        arguments("value <= 50 )", "value ≤ 50 )", "≤", "Write <= in place of ≤"),
        arguments("value <= 50 )", "value <= 50", "value <= 50", "Add the missing )"),
        arguments(
            "value <= 50 )", "value <= 101 / 2 )", "101 / 2", "Write one of them with a point"),
        arguments("value <= 50 )", "value <= \"50\" )", "\"50\"", "Take its quotes away"),
        arguments("value <= 50 )", "value <= )", "value <= )", "A condition reads like"),
        arguments(
            "name == \"distance_mm\"", "name = \"distance_mm\"", "name = ", "Write == to compare"),
        arguments("name == \"distance_mm\"", "name == “distance_mm”", "“", "straight double quote"),
        arguments(
            "name == \"distance_mm\"",
            "name == \"distance_mm",
            "distance_mm,",
            "A quote (\") is missing"),
        arguments(
            "name == \"distance_mm\"",
            "name == distance_mm",
            "== distance_mm",
            "Put the value in quotes"),
        arguments(
            "\"distance_mm\"", "\"distanse_mm\"", "distanse", "Did you mean \"distance_mm\"?"),
        arguments(
            "frequency_mhz >= 100",
            "frequncy_mhz >= 100",
            "frequncy",
            "Did you mean \"frequency_mhz\"?"),
        arguments(
            "frequency_mhz >= 100", "power_mw >= 100", "power_mw", "is a figure, and no field"),
        arguments("100, frequency_mhz", "100 frequency_mhz", "100 frequency", "comma"),
        arguments(
            "100, frequency_mhz", "100 and frequency_mhz", " and ", "Write a comma between tests"),
        arguments("frequency_mhz >= 100,", "100 <= frequency_mhz <= 6000,", "100 <=", "two tests"),
        arguments("frequency_mhz >= 100", "exposure == \"hand\"", "hand", "head-body, extremity"),
        arguments("<= 6000", "<= 6 000", "6 000", "in one piece"),
        arguments(
            "$channel : Channel", "$channel Channel", "$channel Channel", "A colon is missing"),
        arguments("value <= 50 )", "value <= 50 ),", "),", "does not end with a comma"),
        arguments("Figure( of", "no Figure( of", "no Figure", "Write not"),
        arguments("\"Power in whole mW\"", "Power in whole mW", "rule Power", "name in quotes"),
        arguments(FORMULA, "log(frequency_mhz), 1)", "log(", "log10 for base 10"),
        arguments(FORMULA, "pow(frequency_mhz, 2), 1)", "pow(", "x ^ 2"),
        arguments(FORMULA, "Math.sqrt(frequency_mhz), 1)", "Math.", "Leave out Math."),
        arguments("Channel(", "Chanel(", "Chanel", "Did you mean \"Channel\"?"),
        arguments("of == $channel,", "of == $chanel,", "$chanel", "Did you mean \"$channel\"?"),
        arguments("of == $channel,", "of.equals($channel),", "equals", "loses its index"),
        arguments("of == $channel, ", "", "Figure( name", "Add a test such as  of == $channel"),
        arguments(
            "value <= $limit.value",
            "value <= numeric_threshold",
            "<= numeric",
            "write $limit.value"),
        arguments(
            "value <= $limit.value",
            "value >= $limit.value",
            ">= $limit",
            "must show it within its limit"),
        arguments("\"exempt\"", "\"exmpt\"", "exmpt", "Did you mean \"exempt\"?"),
        arguments("derive(", "derrive(", "derrive", "Did you mean \"derive\"?"),
        arguments("0)\");", "0)\")", "round(power_mw", "A semicolon is missing"),
        arguments(
            "\"rounded_power_mw\", ", "", "derive(", "derive($channel, \"figure\", \"formula\");"),
        arguments(
            "\"rounded_power_mw\", ",
            "\"whole_mw\", ",
            "whole_mw",
            "under \"figures:\" in pack.yaml"),
        arguments(FORMULA, "sqr(frequency_mhz / 1000), 1)", "sqr(", "Did you mean \"sqrt\"?"),
        arguments(FORMULA, "√(frequency_mhz / 1000), 1)", "√", "Write sqrt(...)"),
        arguments(FORMULA, "sqrt(frequency_mhz / 1000, 1)", "1000, 1)", "Add the missing )"),
        arguments(FORMULA, "sqrt(frequency_mhz / ), 1)", "/ )", "a value on both sides"),
        arguments(FORMULA, "sqrt(frequency_mhz / 1000))", "1000))", "round(x, decimals)"),
        arguments(FORMULA, "sqrt(frequency_ghz), 1)", "_ghz", "Did you mean \"frequency_mhz\"?"),
        arguments(FORMULA, "eirp_mw, 1)", "eirp_mw", "name == \"eirp_mw\" )"),
        arguments(FORMULA, "gain_dbi, 1)", "gain_dbi", "gain_dbi != null"),
        arguments("    @clause(\"4.3.1(a)\")\n", "", "rule \"Power in", "cites no clause"),
        arguments("@clause(\"4.3.1(a)\")", "@clause(4.3.1(a))", "@clause", "in quotes"),
        arguments("@clause", "@cluase", "@cluase", "Did you mean \"clause\"?"),
        arguments(
            "value <= 50 )", "value <= STEP_A_MM )", "STEP_A_MM", "Did you mean \"STEP_A_TO_MM\"?"),
        arguments("@source(", "@table(", "@table", "There is no table"),
        arguments("@source(", "@clauseOf(", "rule \"Power in", "no condition of this rule asks"),
        arguments("when\n", "salience 10\nwhen\n", "salience", "works out the order"),
        arguments("then\n", "", "rule \"Power in", "lacks the word \"then\""),
        arguments("\nend\n", "\n", "rule \"Power in", "lacks the word \"end\""),
        arguments(
            "value <= 50 )", "value <= STEP_A_MM )", "STEP_A_MM", "Did you mean \"STEP_A_TO_MM\"?"),
        arguments("@source(", "@table(", "@table", "There is no table"),
        arguments("@source(", "@clauseOf(", "rule \"Power in", "no condition of this rule asks"),
        arguments("when\n", "When\n", "When", "in lower case"),
        arguments("// Step a) applies", "Step a) applies", "Step a) applies", "begins with //"),
        arguments(
            "Exclusion value up to 50 mm", "Power in whole mW", "rule \"Power in", "another name"));
  }

  @ParameterizedTest(name = "{0} typed as {1}")
  @MethodSource
  void slipsInARule(String right, String wrong, String onLine, String remedy) {
    assertOneProblem(
        new Draft().inDigits(STEP_A).change(STEP_A, right, wrong), STEP_A, onLine, remedy);
  }

  static Stream<Arguments> slipsInPackYaml() {
    return Stream.of(
        arguments("includes:", "include:", "include:", "Did you mean \"includes\"?"),
        arguments("common]", "comon]", "comon", "Did you mean \"common\"?"),
        arguments("  splsr:", "\tsplsr:", "splsr", "spaces, not tabs"),
        arguments("decimals: 1}", "decimals: one}", "one", "not a number"),
        arguments("{label: SPLSR}", "{unit: none}", "splsr", "\"label\" is missing"),
        arguments("format: 1", "format: 2", "format", "Use a newer sarcheck"),
        arguments("edition: v06", "edition: v06\nedition: v05", "v05", "given twice"));
  }

  @ParameterizedTest(name = "{0} typed as {1}")
  @MethodSource
  void slipsInPackYaml(String right, String wrong, String onLine, String remedy) {
    assertOneProblem(new Draft().change(PACK, right, wrong), PACK, onLine, remedy);
  }

  private static void assertOneProblem(Draft draft, String path, String onLine, String remedy) {
    List<Problem> problems = draft.problems();

    assertThat(problems)
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.source()).isEqualTo(path);
              assertThat(problem.excerpt()).contains(onLine);
              assertThat(problem.message()).contains(remedy).doesNotContain(".java", "Exception");
            });
  }

  @Test
  void everySlipOfAFileIsReportedAtOnce() {
    Draft draft =
        new Draft()
            .inDigits(STEP_A)
            .change(STEP_A, "value <= 50 )", "value <= 50")
            .change(STEP_A, "sqrt(", "sqr(")
            .change(STEP_A, "\"exempt\"", "\"fine\"");
    assertThat(draft.problems()).hasSize(3);
  }

  @Test
  void anUnreadableFormulaHidesNoLaterSlipOfItsRule() {
    Draft draft =
        new Draft()
            .withRule(
                "$channel : Channel()",
                "derive($channel, \"sum\", \"2 +\");\n decide($channel, \"fine\", \"x\");");
    assertThat(draft.problems()).extracting(Problem::line).containsExactly(6, 7);
  }

  @Test
  void aFigureThatIsReadButNeverDerivedIsNamed() {
    Draft draft =
        new Draft()
            .change(PACK, "figures:\n", "figures:\n  spare_mw: {label: spare}\n")
            .withRule(
                "$channel : Channel() Figure( of == $channel, name == \"spare_mw\" )",
                "mark($channel, \"x\");");
    assertOneProblem(draft, Draft.ADDED, "spare_mw", "gives a channel the figure \"spare_mw\"");
  }

  @Test
  void aMisspeltMarkGetsTheNearestName() {
    String path = Draft.D01 + "/standalone.drl";
    assertOneProblem(
        new Draft().change(path, "\"portable\"", "\"portabel\""),
        path,
        "portabel",
        "Did you mean \"portable\"?");
  }

  @Test
  void aFileThatNoPackUsesIsRefused() {
    assertOneProblem(
        new Draft().with("mine.drl", "// mine"), "mine.drl", "mine", "would never run");
  }

  @Test
  void aPackMustGiveTheDeviceAVerdict() {
    Draft draft =
        new Draft().with("mine/pack.yaml", "title: Mine\nedition: 1\nincludes: [common/class.drl]");
    assertOneProblem(draft, "mine/pack.yaml", "includes", "takeWorst($device)");
  }
}
