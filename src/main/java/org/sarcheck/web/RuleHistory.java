package org.sarcheck.web;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import io.javalin.http.HttpStatus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.rulebook.syntax.RuleFiles;
import tools.jackson.core.JacksonException;

/** The versions of a rules folder. Each save keeps the texts that it replaced, beside the rules. */
final class RuleHistory {
  static final String RELEASED = "released";

  private static final String FOLDER = ".history";
  private static final int MOST_LINES = 60;

  /** A text is null where there was no such file. */
  private record Replaced(String path, @Nullable String before, @Nullable String after) {}

  private record Save(long time, List<Replaced> files) {}

  /**
   * What the page lists.
   *
   * @param released how the rules differ from those of this release, own packs aside
   */
  record Listing(List<Version> versions, List<FileChange> released) {}

  record Version(String id, long time, List<FileChange> changes) {}

  /** {@code more} counts the lines that are left out. */
  record FileChange(String path, String kind, List<ChangedLine> lines, int more) {}

  record ChangedLine(int line, boolean added, String text) {}

  private final @Nullable ConfinedFolder rules;

  RuleHistory(@Nullable ConfinedFolder rules) {
    this.rules = rules;
  }

  /** Gives the file that holds the version, to remove if the save then fails. */
  Path keep(Map<String, String> before, Map<String, @Nullable String> after) {
    ConfinedFolder home = Objects.requireNonNull(rules);
    List<Replaced> files = new ArrayList<>();
    after.forEach((path, text) -> files.add(new Replaced(path, before.get(path), text)));
    NavigableMap<Integer, Path> kept = files();
    String name = "%s/%06d.json".formatted(FOLDER, kept.isEmpty() ? 1 : kept.firstKey() + 1);
    Path file = home.inside(home.folder().resolve(name));
    WorkFolder.put(file, Api.JSON.writeValueAsBytes(new Save(System.currentTimeMillis(), files)));
    return file;
  }

  Listing listing(Map<String, String> stored) {
    List<Version> versions = new ArrayList<>();
    files()
        .forEach(
            (number, file) -> {
              Save save = read(file);
              versions.add(
                  new Version(
                      number.toString(),
                      save.time(),
                      save.files().stream().map(RuleHistory::change).toList()));
            });
    List<FileChange> released = new ArrayList<>();
    released(stored)
        .forEach((path, text) -> released.add(change(new Replaced(path, text, stored.get(path)))));
    return new Listing(versions, released);
  }

  /** The draft that leads back to the rules before a save, or to the released ones. */
  RuleDraft wayBack(String id, Map<String, String> stored) {
    if (id.equals(RELEASED)) {
      return RuleDraft.toward(released(stored), stored);
    }
    NavigableMap<Integer, Path> kept = files();
    if (!id.matches("\\d{1,9}") || !kept.containsKey(Integer.valueOf(id))) {
      throw new Failure(HttpStatus.NOT_FOUND, "There is no such version of the rules.");
    }
    Map<String, @Nullable String> then = new TreeMap<>();
    for (Path file : kept.headMap(Integer.valueOf(id), true).values()) {
      read(file).files().forEach(each -> then.put(each.path(), each.before()));
    }
    return RuleDraft.toward(then, stored);
  }

  /** The released text of each file that differs. Null for one that was added to its folder. */
  private static Map<String, @Nullable String> released(Map<String, String> stored) {
    RuleFiles released = RuleFiles.released();
    Set<String> folders = released.folders();
    Map<String, @Nullable String> texts = new TreeMap<>(released.texts());
    stored.forEach(
        (path, text) -> {
          String theirs = texts.get(path);
          if (theirs != null && lines(theirs).equals(lines(text))) {
            texts.remove(path);
          } else if (folders.contains(RuleFiles.folderOf(path))) {
            texts.put(path, theirs);
          }
        });
    return texts;
  }

  /** The newest first. */
  private NavigableMap<Integer, Path> files() {
    NavigableMap<Integer, Path> files = new TreeMap<>(Comparator.reverseOrder());
    if (rules != null) {
      Path folder = rules.inside(rules.folder().resolve(FOLDER));
      for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
        if (name.matches("\\d{1,9}\\.json")) {
          files.put(Integer.valueOf(name.replace(".json", "")), rules.inside(folder.resolve(name)));
        }
      }
    }
    return files;
  }

  private static Save read(Path file) {
    try {
      return Api.JSON.readValue(file, Save.class);
    } catch (JacksonException damaged) {
      throw new RefusedException(
          new Problem(
              file.toString(), 0, "This version cannot be read. Move it out of its folder."));
    }
  }

  private static FileChange change(Replaced file) {
    List<ChangedLine> lines = new ArrayList<>();
    for (AbstractDelta<String> delta :
        DiffUtils.diff(lines(file.before()), lines(file.after())).getDeltas()) {
      add(lines, delta.getSource(), false);
      add(lines, delta.getTarget(), true);
    }
    return new FileChange(
        file.path(),
        file.before() == null ? "added" : file.after() == null ? "removed" : "edited",
        lines.stream().limit(MOST_LINES).toList(),
        Math.max(0, lines.size() - MOST_LINES));
  }

  private static void add(List<ChangedLine> lines, Chunk<String> chunk, boolean added) {
    for (int i = 0; i < chunk.size(); i++) {
      lines.add(new ChangedLine(chunk.getPosition() + i + 1, added, chunk.getLines().get(i)));
    }
  }

  private static List<String> lines(@Nullable String text) {
    return text == null ? List.of() : text.lines().toList();
  }
}
