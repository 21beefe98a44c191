package org.sarcheck.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sarcheck.Sarcheck;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.rulebook.syntax.RuleFiles;

/** The shipped rules with edits, as an officer would make them. */
public final class Draft {
  public static final String D01 = "kdb447498-d01";
  public static final String D04 = "kdb447498-d04";
  public static final String ADDED = D01 + "/added.drl";

  private final Map<String, String> files = new TreeMap<>(RuleFiles.shipped().texts());

  /** Replaces the first occurrence, which must be there. */
  public Draft change(String path, String from, String to) {
    String text = files.get(path);
    int at = text.indexOf(from);
    assertThat(at).as("%s in %s", from, path).isNotNegative();
    return with(path, text.substring(0, at) + to + text.substring(at + from.length()));
  }

  /** With this file's named numbers of D01 as digits, so that a test can mistype them. */
  public Draft inDigits(String path) {
    files
        .get(D01 + "/named-numbers.csv")
        .lines()
        .skip(1)
        .map(row -> row.split(",", -1))
        .forEach(row -> files.put(path, files.get(path).replace(row[0], row[1])));
    return this;
  }

  public Draft with(String path, String text) {
    files.put(path, text);
    return this;
  }

  public Draft without(String path) {
    assertThat(files.remove(path)).isNotNull();
    return this;
  }

  /** Adds one rule to D01, with its conditions on line 4 and its actions on line 6. */
  public Draft withRule(String when, String then) {
    return with(
        ADDED,
        "rule \"Added\"\n    @clause(\"X.1\")\nwhen\n    "
            + when
            + "\nthen\n    "
            + then
            + "\nend\n");
  }

  public Sarcheck load() {
    return Sarcheck.of(files);
  }

  public List<Problem> problems() {
    RefusedException refusal = catchThrowableOfType(RefusedException.class, this::load);
    assertThat(refusal).as("a refusal").isNotNull();
    return refusal.problems();
  }

  public Path writeTo(Path folder) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path target = folder.resolve(file.getKey());
      Files.createDirectories(target.getParent());
      Files.writeString(target, file.getValue());
    }
    return folder;
  }
}
