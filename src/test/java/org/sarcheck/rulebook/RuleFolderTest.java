package org.sarcheck.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Guidance;

class RuleFolderTest {
  private static final String PATH = Draft.D04 + "/single-c.drl";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
  void aFileSavedOnWindowsGivesTheSameRules(String encoding, boolean mark) throws IOException {
    new Draft().writeTo(folder);
    String text = Files.readString(folder.resolve(PATH)).replace("\n", "\r\n");
    Files.write(folder.resolve(PATH), ((mark ? "\ufeff" : "") + text).getBytes(encoding));
    assertThat(places(Sarcheck.load(folder))).isEqualTo(places(Sarcheck.shipped()));
  }

  private static List<String> places(Sarcheck rules) {
    return rules.guidance(List.of(Draft.D04)).get(0).rules().stream()
        .map(rule -> rule.name() + rule.line())
        .toList();
  }

  @Test
  void theHashFollowsThePacksOwnAndIncludedFiles() {
    List<Guidance> shipped = Sarcheck.shipped().guidance();
    List<Guidance> own =
        new Draft().change(Draft.D04 + "/erp-thresholds.csv", "19.2", "19.3").load().guidance();
    List<Guidance> included =
        new Draft().change("common/sar-limits.csv", "1.6", "1.5").load().guidance();
    assertThat(own.get(0).sha256()).isEqualTo(shipped.get(0).sha256());
    assertThat(own.get(1).sha256()).isNotEqualTo(shipped.get(1).sha256());
    assertThat(included.get(0).sha256()).isNotEqualTo(shipped.get(0).sha256());
  }

  @Test
  void aRuleFileSavedAsTextIsNotSkipped() throws IOException {
    new Draft().with(Draft.ADDED + ".txt", "").writeTo(folder);
    assertThatThrownBy(() -> Sarcheck.load(folder))
        .hasMessageContaining("Rename it to end in .drl");
  }

  @Test
  void aPacksOwnFolderIsNoRulesFolder() throws IOException {
    new Draft().writeTo(folder);
    assertThatThrownBy(() -> Sarcheck.load(folder.resolve(Draft.D01)))
        .hasMessageContaining("Name the folder that holds the packs' folders");
  }
}
