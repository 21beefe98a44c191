package org.sarcheck.rulebook.check;

import static org.sarcheck.rulebook.syntax.RuleFiles.MANIFEST;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Guidance;
import org.sarcheck.problem.Nearest;
import org.sarcheck.rulebook.model.Action;
import org.sarcheck.rulebook.model.FactField;
import org.sarcheck.rulebook.model.FactType;
import org.sarcheck.rulebook.model.Pack;
import org.sarcheck.rulebook.model.Rule;
import org.sarcheck.rulebook.syntax.RuleFiles;
import org.sarcheck.rulebook.syntax.Slip;
import org.sarcheck.rulebook.syntax.Syntax;
import org.sarcheck.rulebook.syntax.Syntax.Kind;
import org.sarcheck.rulebook.syntax.SyntaxCache;

/** Puts one pack together from its {@code pack.yaml}, its includes and its own rule files. */
public final class PackReader {
  private static final String FIGURES = "figures.yaml";
  private static final List<String> KEYS =
      List.of(
          "format", "title", "edition", "includes", "tie_break", "figures", "headings", "tables");

  private final String id;
  private final String manifestPath;
  private final RuleFiles files;
  private final Function<String, Syntax> trees;
  private final Problems problems;
  private final Set<String> paths = new LinkedHashSet<>();
  private final Map<String, FigureKind> figures = new LinkedHashMap<>();

  public PackReader(String id, RuleFiles files, Function<String, Syntax> trees, Problems problems) {
    this.id = id;
    this.manifestPath = id + "/" + MANIFEST;
    this.files = files;
    this.trees = trees;
    this.problems = problems;
  }

  /** The files that the pack is made of, once it has been read. */
  public Set<String> paths() {
    return paths;
  }

  /** Null if it has problems, which are then reported. */
  public @Nullable Pack read() {
    try {
      return pack();
    } catch (Slip slip) {
      problems.add(manifestPath, slip.line(), slip.words());
      return null;
    }
  }

  private @Nullable Pack pack() {
    int problemsBefore = problems.count();
    PackManifest manifest = new PackManifest(trees.apply(manifestPath), KEYS);
    if (!manifest.text("format", "1").equals("1")) {
      throw new Slip(
          manifest.lineOf("format"),
          "This pack has format "
              + manifest.text("format")
              + ", and this sarcheck reads format 1. Use a newer sarcheck.");
    }
    String title = manifest.text("title");
    String edition = manifest.text("edition");
    figures.put(FactField.FREQUENCY_MHZ.word(), FactField.FREQUENCY_MHZ.figure());
    manifest.list("includes").forEach(this::include);
    includeFolder(id);
    paths.add(manifestPath);
    manifest.addFigures(figures);
    Scope scope = new Scope(figures);
    List<Guidance.Table> tables = manifest.tables(scope);
    Map<String, List<String>> headings = manifest.headings(scope);
    String tieBreak =
        manifest.text("tie_break", "").isEmpty()
            ? ""
            : scope.figure(manifest.text("tie_break"), manifest.lineOf("tie_break")).name();
    List<Rule> rules = problems.count() > problemsBefore ? List.of() : rules();
    if (problems.count() > problemsBefore) {
      return null;
    }
    List<Rule> firingOrder = new Dependencies(rules, id, problems).firingOrder();
    requireDeviceVerdict(rules, manifest.lineOf("includes"));
    Guidance guidance =
        new Guidance(
            id,
            title,
            edition,
            files.sha256(paths),
            Collections.unmodifiableMap(figures),
            tables,
            rules.stream().map(Rule::info).toList(),
            headings,
            tieBreak);
    return new Pack(guidance, manifestPath, rules, firingOrder);
  }

  private void include(Syntax entry) {
    String name =
        entry.text().endsWith("/")
            ? entry.text().substring(0, entry.text().length() - 1)
            : entry.text();
    if (SyntaxCache.isRuleFile(name) && files.texts().containsKey(name)) {
      includeFigures(name.substring(0, Math.max(0, name.indexOf('/'))));
      paths.add(name);
    } else if (!files.under(name).isEmpty()) {
      includeFolder(name);
    } else {
      Set<String> known = new LinkedHashSet<>(files.folders());
      files.texts().keySet().stream().filter(SyntaxCache::isRuleFile).forEach(known::add);
      throw new Slip(
          entry.line(),
          "The rules folder has no \"" + name + "\" to include. " + Nearest.hint(name, known));
    }
  }

  private void includeFolder(String folder) {
    includeFigures(folder);
    files.under(folder).stream().filter(SyntaxCache::isRuleFile).forEach(paths::add);
  }

  /** Another pack's figures come with its rules, so that a pack can build on one. */
  private void includeFigures(String folder) {
    for (String path : List.of(folder + "/" + FIGURES, folder + "/" + MANIFEST)) {
      if (!path.equals(manifestPath) && files.texts().containsKey(path) && paths.add(path)) {
        try {
          new PackManifest(trees.apply(path), path.endsWith(FIGURES) ? List.of("figures") : KEYS)
              .addFigures(figures);
        } catch (Slip slip) {
          problems.add(path, slip.line(), slip.words());
        }
      }
    }
  }

  private List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    Map<String, String> places = new HashMap<>();
    for (String path : paths) {
      for (Syntax part :
          SyntaxCache.isRuleFile(path) ? trees.apply(path).parts() : List.<Syntax>of()) {
        if (part.is(Kind.PROBLEM)) {
          problems.add(path, part.line(), part.text());
          continue;
        }
        String earlier = places.putIfAbsent(part.text(), path + ":" + part.line());
        if (earlier != null) {
          problems.add(
              path,
              part.line(),
              "The rule at "
                  + earlier
                  + " is named \""
                  + part.text()
                  + "\" too. Give one of them another name.");
        }
        Rule rule = new RuleChecker(part, figures).check(rules.size(), path, problems);
        if (rule != null) {
          rules.add(rule);
        }
      }
    }
    return List.copyOf(rules);
  }

  private static void requireDeviceVerdict(List<Rule> rules, int line) {
    for (Rule rule : rules) {
      for (Action action : rule.actions()) {
        if (action instanceof Action.TakeWorst
            && rule.conditions().get(0).type() == FactType.DEVICE) {
          return;
        }
      }
    }
    throw new Slip(
        line,
        "No rule of this pack gives the device its verdict. Under \"includes:\", list the file whose rule calls takeWorst($device).");
  }
}
