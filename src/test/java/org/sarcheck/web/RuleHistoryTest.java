package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.sarcheck.Sarcheck;
import org.sarcheck.authoring.fixture.FixtureResult;
import org.sarcheck.authoring.fixture.FixtureRunner;
import org.sarcheck.authoring.fixture.PinnedResults;
import org.sarcheck.decision.Assessment;
import org.sarcheck.device.Device;
import org.sarcheck.input.devicefile.DeviceYaml;
import tools.jackson.databind.JsonNode;

class RuleHistoryTest extends OpenedTest {
  private static final String TABLE = "common/mpe-limits.csv";

  private void saveDraftOf(String route, String... parameters) {
    served.send("POST", "rules/save", served.get(route, parameters).ok().toString()).ok();
  }

  private JsonNode mobile(String... more) {
    return served
        .get(
            "device",
            Stream.concat(Stream.of("source", "/shipped/mobile.yaml"), Stream.of(more))
                .toArray(String[]::new))
        .ok();
  }

  @Test
  void theFirstSaveCopiesTheRulesAndLeavesTheShippedOnes() throws IOException {
    served.post("rules/save", served.edit(TABLE, "300,0.2", "300,abc +")).refused(422);
    assertThat(served.devices).isEmptyDirectory();

    served.post("rules/save", served.edit(TABLE, "300,0.2", "300,0.4")).ok();
    served.restart();
    assertThat(mobile().at("/packs/0/summary/rules_modified").asBoolean()).isTrue();
    assertThat(Files.readString(Path.of("rules", TABLE))).contains("300,0.2");
    assertThat(Sarcheck.load(served.rules).ruleFiles().keySet())
        .isEqualTo(Sarcheck.shipped().ruleFiles().keySet());
  }

  @Test
  void goingBackUndoesThatSaveAndAllAfterIt() throws IOException {
    served.post("rules/save", served.edit(TABLE, "300,0.2", "300,0.3")).ok();
    served.post("rules/save", served.edit(TABLE, "300,0.3", "300,0.4")).ok();
    saveDraftOf("rules/template", "id", "house", "title", "A: \"b\"");
    assertThat(
            served
                .get("rules/history")
                .ok()
                .at("/versions/1/changes/0/lines")
                .findValuesAsString("text"))
        .containsExactly("general,30,300,0.3", "general,30,300,0.4");

    saveDraftOf("rules/version", "id", "2");
    assertThat(served.ruleText(TABLE)).contains("300,0.3");
    assertThat(served.rules.resolve("house/pack.yaml")).doesNotExist();
    saveDraftOf("rules/version", "id", "4");
    assertThat(served.ruleText(TABLE)).contains("300,0.4");
    assertThat(served.rules.resolve("house/pack.yaml")).exists();
    served.get("rules/version", "id", "../9").refused(404);
  }

  @Test
  void theWayBackToTheReleaseKeepsOwnPacksAndRemovesAddedRules() {
    saveDraftOf("rules/template", "id", "house", "title", "House");
    served
        .post(
            "rules/save",
            served.edit(TABLE, "300,0.2", "300,0.4"),
            new RuleDraft.Edit("common/more.drl", "// Mine\n", null))
        .ok();

    saveDraftOf("rules/version", "id", "released");
    assertThat(mobile().at("/packs/0/summary/rules_modified").asBoolean()).isFalse();
    assertThat(mobile().get("choices").toString()).contains("house");
  }

  @Test
  void aNewPackHasNoGapsAndJudgesOnlyOnRequest() {
    String draft = served.get("rules/template", "id", "house", "title", "House").ok().toString();
    assertThat(served.send("POST", "rules/sweep", draft).ok().get("problems")).isEmpty();
    served.send("POST", "rules/save", draft).ok();

    String[] faint = {
      "frequency", "2450 MHz", "power", "1 mW", "distance", "5 mm", "market", "house"
    };
    assertThat(served.get("device", Arrays.copyOf(faint, 6)).ok().get("passed_by").toString())
        .doesNotContain("house");
    assertThat(served.get("device", faint).ok().at("/packs/0").toString())
        .contains("exempt", "unconfirmed-clause");
    served.get("rules/template", "id", "common", "title", "x").refused(422);
    served.get("rules/template", "id", "../x", "title", "x").refused(422);
  }

  @Test
  void aCopyFromAnEarlierReleaseIsPointedOutAndCanBeBroughtUpToDate() throws IOException {
    assertThat(served.get("lists").ok().get("earlier_packs")).isEmpty();
    try (ZipFile stored = new ZipFile("src/test/resources/org/sarcheck/stored-rules-1.zip")) {
      for (ZipEntry entry : stored.stream().filter(it -> !it.isDirectory()).toList()) {
        Path file = served.rules.resolve(entry.getName().replaceFirst("^rules/", ""));
        WorkFolder.put(file, stored.getInputStream(entry).readAllBytes());
      }
    }
    assertThat(served.get("lists").ok().get("earlier_packs").toString()).contains(Served.D01);

    saveDraftOf("rules/version", "id", "released");
    assertThat(served.get("lists").ok().get("earlier_packs")).isEmpty();
    assertThat(Sarcheck.load(served.rules).ruleFiles())
        .containsAllEntriesOf(Sarcheck.shipped().ruleFiles())
        .containsKey("in-house/pack.yaml");
  }

  @Test
  void aBrokenCopyStillOpensSoThatItCanBeMended() throws IOException {
    served.post("rules/save", served.edit(TABLE, "300,0.2", "300,0.4")).ok();
    Files.writeString(served.rules.resolve(TABLE), "nonsense");
    served.restart();
    assertThat(served.get("state").ok().get("rule_errors")).isNotEmpty();

    saveDraftOf("rules/version", "id", "released");
    assertThat(served.get("state").ok().get("rule_errors")).isEmpty();
  }

  @Test
  void aPinnedFixtureNoticesASmallChangeOfItsLimit() {
    String[] pin = {
      "source",
      "/shipped/mobile.yaml",
      "name",
      "../Pinned",
      "by",
      "QA",
      "revision",
      mobile().get("revision").asString()
    };
    served.send("POST", "fixtures", "", Arrays.copyOf(pin, 6)).refused(400);
    served.send("POST", "fixtures", "", pin).ok();
    served.send("POST", "fixtures", "", pin).refused(409);
    assertThat(served.devices.resolve(".sarcheck/fixtures/Pinned.yaml"))
        .content()
        .contains("by QA", "limit: \"0.2000\"");

    served.post("rules/save", served.edit(TABLE, "300,0.2", "300,0.21")).ok();
    assertThat(served.get("fixtures").ok().get("fixtures").findValuesAsString("holds"))
        .containsExactly("false", "true");
    pin[3] = "Stale";
    served.send("POST", "fixtures", "", pin).refused(409);
  }

  @Test
  void everyShippedDeviceHoldsAsItsOwnPinnedFixture() throws IOException {
    Sarcheck rules = Sarcheck.shipped();
    List<Device> devices = new ArrayList<>(Sarcheck.read(Path.of("fixtures/clauses")));
    devices.addAll(Sarcheck.read(Path.of("fixtures/markets")));
    for (Device device : devices) {
      for (Assessment judged : rules.evaluate(device).assessments()) {
        String text = DeviceYaml.write(PinnedResults.of(judged, "Pinned"));
        FixtureResult result =
            new FixtureRunner(rules)
                .run(Sarcheck.read(Files.writeString(folder.resolve("pinned.yaml"), text)).get(0));
        assertThat(result.problems()).as(text).isEmpty();
        assertThat(result.checks()).isNotEmpty();
      }
    }
  }
}
