package org.sarcheck.rulebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sarcheck.rulebook.check.PackReader;
import org.sarcheck.rulebook.check.Problems;
import org.sarcheck.rulebook.model.Pack;
import org.sarcheck.rulebook.syntax.RuleFiles;
import org.sarcheck.rulebook.syntax.Syntax;
import org.sarcheck.rulebook.syntax.SyntaxCache;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every pack of a rules folder, checked. */
public record Rulebook(RuleFiles files, List<Pack> packs) {
  private static final Logger LOG = LoggerFactory.getLogger(Rulebook.class);

  /** Checks every pack, and refuses them all if any has a problem. */
  public static Rulebook check(RuleFiles files, SyntaxCache cache) {
    Problems problems = new Problems(files);
    Map<String, Syntax> trees = new HashMap<>();
    Function<String, Syntax> treeOf =
        path ->
            trees.computeIfAbsent(
                path, any -> cache.parse(path, Objects.requireNonNull(files.texts().get(path))));
    List<Pack> packs = new ArrayList<>();
    Set<String> foldersInUse = new HashSet<>();
    for (String folder : files.folders()) {
      if (files.texts().containsKey(folder + "/" + RuleFiles.MANIFEST)) {
        PackReader reader = new PackReader(folder, files, treeOf, problems);
        Optional.ofNullable(reader.read()).ifPresent(packs::add);
        reader.paths().forEach(path -> foldersInUse.add(RuleFiles.folderOf(path)));
      }
    }
    problems.refuseIfAny();
    if (packs.isEmpty()) {
      problems.add(
          "",
          0,
          "No rule pack is here. Name the folder that holds the packs' folders, each with a pack.yaml."
              + " \"sarcheck rules export DIR\" makes one.");
      problems.refuseIfAny();
    }
    for (String path : files.texts().keySet()) {
      if (SyntaxCache.isRuleFile(path) && !foldersInUse.contains(RuleFiles.folderOf(path))) {
        problems.add(
            path,
            1,
            "No pack uses this file, so its rules would never run. Move it into a pack's folder, list it under"
                + " \"includes:\" in a pack.yaml, give its folder a pack.yaml, or delete it.");
      }
    }
    problems.refuseIfAny();
    LOG.debug("Checked {} packs in {} files", packs.size(), files.texts().size());
    return new Rulebook(files, List.copyOf(packs));
  }

  /** Checks rule text that is not on disk. */
  public static Rulebook of(Map<String, String> texts) {
    return check(new RuleFiles("", texts), new SyntaxCache(null));
  }
}
