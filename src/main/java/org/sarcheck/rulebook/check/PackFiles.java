package org.sarcheck.rulebook.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sarcheck.problem.Nearest;
import org.sarcheck.rulebook.model.FactField;
import org.sarcheck.rulebook.syntax.RuleFiles;
import org.sarcheck.rulebook.syntax.Slip;
import org.sarcheck.rulebook.syntax.Syntax;
import org.sarcheck.rulebook.syntax.SyntaxCache;

/** Finds the files that a pack is made of, and the names that they declare. */
final class PackFiles {
  private static final List<String> SHARED_KEYS =
      List.of("figures", "sources", "moved", ExhibitKeys.BLOCK);

  final Set<String> paths = new LinkedHashSet<>();
  final PackNames names = new PackNames();
  final ExhibitKeys exhibit = new ExhibitKeys();

  private final RuleFiles files;
  private final Function<String, Syntax> trees;
  private final Problems problems;
  private final Set<String> foldersSeen = new HashSet<>();

  /** The files that an {@code includes} may still name, with the places that they moved to. */
  private final Map<String, String> moved = new LinkedHashMap<>();

  PackFiles(RuleFiles files, Function<String, Syntax> trees, Problems problems) {
    this.files = files;
    this.trees = trees;
    this.problems = problems;
    names.figures.put(FactField.FREQUENCY_MHZ.word(), FactField.FREQUENCY_MHZ.figure());
  }

  Syntax tree(String path) {
    return trees.apply(path);
  }

  PackTable table(String path) {
    paths.add(path);
    return PackTable.of(path, tree(path));
  }

  /** A table beside the rule's file, or else by its path in the rules folder. */
  String tableNamed(String name, String ruleFile, int line) {
    List<String> tables = files.texts().keySet().stream().filter(SyntaxCache::isTable).toList();
    String beside = ruleFile.substring(0, ruleFile.lastIndexOf('/') + 1) + name;
    if (!tables.contains(beside) && !tables.contains(name)) {
      throw new Slip(
          line,
          "There is no table \""
              + name
              + "\". Save it beside this file as CSV, of 1 MB at most. "
              + Nearest.to(beside, tables)
                  .map(near -> "Did you mean \"" + near + "\"?")
                  .orElse(""));
    }
    return tables.contains(beside) ? beside : name;
  }

  void include(Syntax entry) {
    String name =
        entry.text().endsWith("/")
            ? entry.text().substring(0, entry.text().length() - 1)
            : entry.text();
    if (!files.under(name).isEmpty()) {
      includeFolder(name);
      return;
    }
    declare(RuleFiles.folderOf(name));
    String path = moved.getOrDefault(name, name);
    if (!SyntaxCache.isRuleFile(path) || !files.texts().containsKey(path)) {
      Set<String> known = new LinkedHashSet<>(files.folders());
      files.texts().keySet().stream().filter(SyntaxCache::isRuleFile).forEach(known::add);
      throw new Slip(
          entry.line(),
          "The rules folder has no \"" + name + "\" to include. " + Nearest.hint(name, known));
    }
    paths.add(path);
  }

  void includeFolder(String folder) {
    declare(folder);
    moved.forEach(
        (old, now) -> {
          if (old.startsWith(folder + "/") && !now.startsWith(folder + "/")) {
            paths.add(now);
          }
        });
    files.under(folder).stream().filter(SyntaxCache::isRuleFile).forEach(paths::add);
  }

  /**
   * A folder's names come with any of its files. So do another pack's, so that a pack can build on
   * one.
   */
  private void declare(String folder) {
    if (!foldersSeen.add(folder)) {
      return;
    }
    int before = problems.count();
    for (String file :
        Stream.concat(RuleFiles.SHARED.stream(), Stream.of(RuleFiles.MANIFEST)).toList()) {
      String path = folder + "/" + file;
      if (files.texts().containsKey(path)) {
        paths.add(path);
        problems.attempt(
            path,
            () ->
                declare(
                    folder,
                    new PackManifest(
                        tree(path),
                        file.equals(RuleFiles.MANIFEST) ? PackReader.KEYS : SHARED_KEYS)));
      }
    }
    String numbers = folder + "/" + RuleFiles.NUMBERS;
    // A slip in the sources would only be echoed by the numbers that cite them.
    if (files.texts().containsKey(numbers) && problems.count() == before) {
      problems.attempt(numbers, () -> names.addNumbers(table(numbers)));
    }
  }

  private void declare(String folder, PackManifest manifest) {
    for (Syntax entry : manifest.entries("moved")) {
      String now = entry.part(0).text();
      if (!files.texts().containsKey(folder + "/" + entry.text())
          && SyntaxCache.isRuleFile(now)
          && files.texts().containsKey(now)) {
        moved.put(folder + "/" + entry.text(), now);
        declare(RuleFiles.folderOf(now));
      }
    }
    manifest.addFigures(names.figures, names.optional);
    exhibit.add(manifest);
    for (Syntax entry : manifest.entries("sources")) {
      if (entry.part(0).text().isBlank()
          || names.sources.put(entry.text(), entry.part(0).text()) != null) {
        throw new Slip(
            entry.line(),
            "Give \""
                + entry.text()
                + "\" its citation as one text, and an id that no included folder uses.");
      }
    }
  }
}
