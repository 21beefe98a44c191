package org.sarcheck.rulebook.syntax;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.sarcheck.io.DecodedText;
import org.sarcheck.io.FileContent;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/** Reads the rule files, tables and YAML files of a folder, as editors save them. */
final class RuleFolder {
  private static final int DEEPEST = 6;
  private static final long LARGEST_BYTES = 1 << 20;

  private RuleFolder() {}

  static Map<String, String> read(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw refusal(
          folder,
          "There is no such folder. Name a folder of rule packs; \"sarcheck rules export DIR\" makes one.");
    }
    Map<String, String> texts = new TreeMap<>();
    readInto(texts, folder, "", DEEPEST);
    Set<String> withRules = new HashSet<>();
    texts.keySet().stream()
        .filter(path -> !SyntaxCache.isTable(path))
        .forEach(path -> withRules.add(RuleFiles.folderOf(path)));
    texts.keySet().removeIf(path -> !withRules.contains(RuleFiles.folderOf(path)));
    return texts;
  }

  private static void readInto(Map<String, String> texts, Path folder, String prefix, int depth) {
    String[] names = folder.toFile().list();
    if (names == null) {
      throw refusal(folder, "This folder cannot be read. Check its permissions.");
    }
    Arrays.sort(names);
    for (String name : names) {
      Path file = folder.resolve(name);
      if (name.startsWith(".")) {
        continue;
      }
      if (Files.isDirectory(file)) {
        if (depth == 0) {
          throw refusal(
              file,
              "This lies too deep for a rules folder. Name the folder that holds the packs' folders.");
        }
        readInto(texts, file, prefix + name + "/", depth - 1);
      } else if (SyntaxCache.isRuleFile(name)
          || name.equals(RuleFiles.MANIFEST)
          || RuleFiles.SHARED.contains(name)) {
        texts.put(prefix + name, text(file));
      } else if (SyntaxCache.isTable(name) && !prefix.isEmpty()) {
        try {
          texts.put(prefix + name, text(file));
        } catch (RefusedException noTable) {
          // It may be any file of the user's. A rule that names it is told that it is missing.
        }
      } else if (name.toLowerCase(Locale.ROOT).endsWith(".drl.txt")) {
        throw refusal(
            file, "Its rules would never run, as its name ends in .txt. Rename it to end in .drl.");
      }
    }
  }

  private static String text(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_BYTES) {
        throw refusal(
            file,
            "A rule file is an ordinary file of 1 MB at most. Split it, or move it out of the rules folder.");
      }
      try (FileContent content = FileContent.of(file)) {
        return DecodedText.of(content).start(Integer.MAX_VALUE);
      }
    } catch (IOException unreadable) {
      throw refusal(file, "This file cannot be read. Check its permissions.");
    }
  }

  private static RefusedException refusal(Path path, String message) {
    return new RefusedException(new Problem(path.toString(), 0, message));
  }
}
