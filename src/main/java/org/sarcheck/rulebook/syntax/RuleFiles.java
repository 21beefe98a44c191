package org.sarcheck.rulebook.syntax;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sarcheck.io.Sha256;
import org.sarcheck.io.ShippedText;
import org.sarcheck.problem.Problem;

/** The text of a rules folder, by path within it. */
public final class RuleFiles {
  public static final String MANIFEST = "pack.yaml";
  public static final String NUMBERS = "named-numbers.csv";

  /** What a folder without a pack.yaml shares. The second is the name in stored folders. */
  public static final List<String> SHARED = List.of("shared.yaml", "figures.yaml");

  public static final String IN_JAR = "org/sarcheck/shipped-rules/";
  public static final String INDEX = SyntaxCache.IN_JAR + "index";

  private final String folder;
  private final SortedMap<String, String> texts;

  /** The folder is for messages only, and may be empty. */
  public RuleFiles(String folder, Map<String, String> texts) {
    this.folder = folder;
    this.texts = Collections.unmodifiableSortedMap(new TreeMap<>(texts));
  }

  public static RuleFiles read(Path folder) {
    return new RuleFiles(folder.toString(), RuleFolder.read(folder));
  }

  /** The folder that the launcher names, or else the copy in the jar. */
  public static RuleFiles shipped() {
    String named = System.getProperty("sarcheck.rules");
    if (named != null) {
      Path folder = Path.of(named).toAbsolutePath();
      Path here = Path.of("").toAbsolutePath();
      return read(
          folder.startsWith(here) && !folder.equals(here) ? here.relativize(folder) : folder);
    }
    return released();
  }

  /** The copy in the jar, which no edit reaches. */
  public static RuleFiles released() {
    return new RuleFiles(
        "",
        ShippedText.of(INDEX)
            .lines()
            .collect(Collectors.toMap(path -> path, path -> ShippedText.of(IN_JAR + path))));
  }

  public SortedMap<String, String> texts() {
    return texts;
  }

  /** A problem in one of these files, with its source line. */
  public Problem problem(String path, int line, String message) {
    String excerpt =
        line < 1
            ? null
            : texts.getOrDefault(path, "").lines().skip(line - 1L).findFirst().orElse(null);
    return new Problem(sourceOf(path), line, message, excerpt);
  }

  public String sourceOf(String path) {
    if (folder.isEmpty()) {
      return path.isEmpty() ? "rules" : path;
    }
    return path.isEmpty() ? folder : folder + "/" + path;
  }

  public static String folderOf(String path) {
    return path.substring(0, Math.max(0, path.indexOf('/')));
  }

  public SortedSet<String> folders() {
    SortedSet<String> folders = new TreeSet<>();
    texts.keySet().forEach(path -> folders.add(folderOf(path)));
    folders.remove("");
    return folders;
  }

  public List<String> under(String name) {
    return texts.keySet().stream().filter(path -> path.startsWith(name + "/")).toList();
  }

  /** Line ends do not count, nor the way in which a table was saved. */
  public String sha256(Collection<String> paths, Function<String, Syntax> trees) {
    StringBuilder all = new StringBuilder();
    for (String path : new TreeSet<>(paths)) {
      all.append(path).append('\0');
      if (SyntaxCache.isTable(path)) {
        for (Syntax row : trees.apply(path).parts()) {
          row.parts().forEach(cell -> all.append(TableText.plain(cell.text())).append('\t'));
          all.append('\n');
        }
      } else {
        all.append(texts.getOrDefault(path, "").replace("\r\n", "\n").replace('\r', '\n'));
      }
      all.append('\0');
    }
    return Sha256.of(all.toString());
  }
}
