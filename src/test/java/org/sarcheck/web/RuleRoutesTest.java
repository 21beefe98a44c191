package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sarcheck.web.Served.D01;
import static org.sarcheck.web.Served.RAISED;
import static org.sarcheck.web.Served.THRESHOLD;
import static org.sarcheck.web.Served.THRESHOLDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RuleRoutesTest extends ServedTest {
  private static final String FAILS = "evaluation-required";

  @Test
  void eachRuleListsTheFixturesThatFireIt() {
    Map<String, List<String>> firedBy = new HashMap<>();
    for (JsonNode covered : served.get("rules").ok().get("rules")) {
      firedBy.put(covered.at("/rule/name").asString(), covered.findValuesAsString("device"));
    }
    assertThat(firedBy)
        .containsEntry("Excluded by step a)", List.of("ZNFHBS760"))
        .containsEntry("Not excluded by step a)", List.of("Over"))
        .containsEntry("No exclusion above 6 GHz", List.of());
  }

  @Test
  void aTryShowsWhatWouldChangeAndChangesNothing() throws IOException {
    JsonNode trial = served.post("rules/try", raise()).ok();

    assertThat(trial.get("failed").findValuesAsString("device")).containsExactly("Over");
    assertThat(trial.at("/changes/0/link/device").asString()).isEqualTo("Over");
    assertThat(trial.at("/changes/0/direction").asString()).isEqualTo("newly-passes");
    assertThat(served.verdictOfOver()).isEqualTo(FAILS);
    assertThat(served.ruleText(THRESHOLDS)).contains(THRESHOLD);
  }

  @Test
  void aSweepFindsTheGapThatNoFixtureMeets() {
    RuleDraft.Edit gap =
        served.edit(THRESHOLDS, "frequency_mhz > STEP_A_TO_MHZ", "frequency_mhz > 7000");
    assertThat(served.post("rules/sweep", gap).ok().at("/problems/0/message").asString())
        .startsWith("Gap in " + D01);
  }

  @Test
  void aSaveWritesEveryFileAndBringsThemIntoUse() throws IOException {
    RuleDraft.Edit added =
        new RuleDraft.Edit(D01 + "/notes.drl", "// Nothing yet: 30 µW\r\n", null);
    served.post("rules/save", raise(), added).ok();

    assertThat(served.ruleText(THRESHOLDS)).contains(RAISED);
    assertThat(served.ruleText(added.path())).isEqualTo(added.text());
    assertThat(served.verdictOfOver()).isEqualTo("exempt");
  }

  @Test
  void aSaveThatFailsHalfWayIsUndone() throws IOException {
    Files.createDirectory(served.rules.resolve(D01 + "/notes.drl"));
    served
        .post("rules/save", raise(), new RuleDraft.Edit(D01 + "/notes.drl", "", null))
        .refused(422);

    assertThat(served.ruleText(THRESHOLDS)).contains(THRESHOLD);
    assertThat(served.verdictOfOver()).isEqualTo(FAILS);
  }

  @Test
  void aSaveNeverOverwritesAChangeOnDisk() throws IOException {
    RuleDraft.Edit edit = raise();
    String theirs = served.ruleText(THRESHOLDS) + "// Their note\n";
    Files.writeString(served.rules.resolve(THRESHOLDS), theirs);

    assertThat(served.post("rules/save", edit).refused(409).get("source").asString())
        .isEqualTo(THRESHOLDS);
    served.post("rules/save", new RuleDraft.Edit(THRESHOLDS, edit.text(), null)).refused(409);
    assertThat(served.ruleText(THRESHOLDS)).isEqualTo(theirs);
  }

  @Test
  void aDraftWhoseRulesConflictIsNotSaved() throws IOException {
    RuleDraft.Edit both =
        served.edit(THRESHOLDS, "exposure == \"extremity\"", "exposure == \"head-body\"");
    served.post("rules/check", both).ok();

    assertThat(served.post("rules/try", both).ok().at("/errors/0/source").asString())
        .isEqualTo(THRESHOLDS);
    served.post("rules/save", both).refused(422);
    assertThat(served.ruleText(THRESHOLDS)).isNotEqualTo(both.text());
  }

  @Test
  void aBrokenFolderLeavesTheWorkingRulesAndCanBeMendedHere() throws IOException {
    String raised = raise().text();
    Files.writeString(served.rules.resolve(THRESHOLDS), raised);
    assertThat(served.verdictOfOver()).isEqualTo("exempt");

    Files.writeString(served.rules.resolve(THRESHOLDS), raised.replace("3.5", "three"));
    assertThat(served.verdictOfOver()).isEqualTo("exempt");
    assertThat(served.get("state").ok().at("/rule_errors/0/line").asInt())
        .isEqualTo(served.lineOf(THRESHOLDS, "three"));

    served.post("rules/save", served.edit(THRESHOLDS, "three", "3.0")).ok();
    assertThat(served.verdictOfOver()).isEqualTo(FAILS);
    assertThat(served.get("state").ok().get("rule_errors")).isEmpty();
  }

  @Test
  void aFolderThatVanishesLeavesTheWorkingRules() throws IOException {
    Path away = Files.move(served.rules, folder.resolve("away"));
    assertThat(served.verdictOfOver()).isEqualTo(FAILS);
    assertThat(served.get("state").ok().get("rule_errors")).hasSize(1);
    Files.move(away, served.rules);
    assertThat(served.get("state").ok().get("rule_errors")).isEmpty();
  }

  @Test
  void rulesWithoutAFolderCanBeTriedButNotSaved() throws IOException {
    try (Served inJar = new Served(folder.resolve("other"), false)) {
      RuleDraft.Edit edit = inJar.edit(THRESHOLDS, THRESHOLD, RAISED);
      assertThat(inJar.get("rules").ok().get("read_only").asString()).contains("rules export");
      inJar.post("rules/try", edit).ok();
      assertThat(inJar.post("rules/save", edit).refused(403).toString()).contains("rules export");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "null", "{}", "{\"files\": [null]}", "{\"files\": [{\"path\": \"a\"}]}"})
  void aMalformedDraftIsRefused(String body) {
    served.send("POST", "rules/try", body).refused(400);
  }

  @Test
  void noAnswerMixesTwoVersionsOfTheRules() {
    Map<String, Set<String>> limitsByVersion = new ConcurrentHashMap<>();
    Runnable look =
        () -> {
          Served.Answer answer = served.get("devices");
          for (String compared : answer.ok().findValuesAsString("compared")) {
            limitsByVersion
                .computeIfAbsent(
                    answer.header("Sarcheck-Rules"), any -> ConcurrentHashMap.newKeySet())
                .add(compared.replaceFirst(".* ", ""));
          }
        };
    look.run();
    for (int round = 0; round < 5; round++) {
      RuleDraft.Edit edit = round % 2 == 0 ? raise() : served.edit(THRESHOLDS, RAISED, THRESHOLD);
      CompletableFuture<?> saving =
          CompletableFuture.runAsync(() -> served.post("rules/save", edit).ok());
      while (!saving.isDone()) {
        look.run();
      }
      saving.join();
    }
    look.run();
    assertThat(limitsByVersion.values()).containsExactlyInAnyOrder(Set.of("3.0"), Set.of("3.5"));
  }

  private RuleDraft.Edit raise() {
    return served.edit(THRESHOLDS, THRESHOLD, RAISED);
  }
}
