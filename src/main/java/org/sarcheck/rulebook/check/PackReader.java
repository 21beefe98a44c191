package org.sarcheck.rulebook.check;

import static org.sarcheck.rulebook.syntax.RuleFiles.MANIFEST;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Evidence;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.Market;
import org.sarcheck.decision.Presentation;
import org.sarcheck.io.ShippedText;
import org.sarcheck.problem.Problem;
import org.sarcheck.rulebook.model.Action;
import org.sarcheck.rulebook.model.Citation;
import org.sarcheck.rulebook.model.ExhibitWords;
import org.sarcheck.rulebook.model.FactType;
import org.sarcheck.rulebook.model.Pack;
import org.sarcheck.rulebook.model.Rule;
import org.sarcheck.rulebook.syntax.Build;
import org.sarcheck.rulebook.syntax.RuleFiles;
import org.sarcheck.rulebook.syntax.Slip;
import org.sarcheck.rulebook.syntax.Syntax;
import org.sarcheck.rulebook.syntax.SyntaxCache;

/** Puts one pack together from its {@code pack.yaml}, its includes and its own rule files. */
public final class PackReader {
  static final List<String> KEYS =
      List.of(
          "format",
          "title",
          "edition",
          "market",
          "authority",
          "on_request",
          "notice",
          "caveat",
          "unconfirmed",
          "power_optional",
          "paper",
          "cited",
          "includes",
          "moved",
          "sources",
          "tie_break",
          "results",
          ExhibitKeys.BLOCK,
          "figures",
          "headings",
          "tables");

  private final String id;
  private final String manifestPath;
  private final RuleFiles files;
  private final Problems problems;
  private final PackFiles own;

  public PackReader(String id, RuleFiles files, Function<String, Syntax> trees, Problems problems) {
    this.id = id;
    this.manifestPath = id + "/" + MANIFEST;
    this.files = files;
    this.problems = problems;
    this.own = new PackFiles(files, trees, problems);
  }

  /** The figures of a pack that is known to be sound. */
  public Map<String, FigureKind> figures() {
    include(new PackManifest(own.tree(manifestPath), KEYS));
    return own.names.figures;
  }

  /** The phrases that cite a pack which is known to be sound. */
  public Citation citation() {
    return citation(new PackManifest(own.tree(manifestPath), KEYS));
  }

  private Citation citation(PackManifest manifest) {
    PackManifest cited =
        (manifest.list("cited").isEmpty() ? shippedOr(manifest) : manifest)
            .under("cited", List.of("names", "hints", "other_editions"));
    return new Citation(
        manifest.text("edition"),
        // An exhibit under an own pack names it in these words.
        Stream.concat(
                cited.phrases("names").stream(),
                Stream.of(manifest.text("title") + " " + manifest.text("edition") + " own pack"))
            .toList(),
        cited.phrases("hints"),
        cited.phrases("other_editions"));
  }

  private void include(PackManifest manifest) {
    manifest.list("includes").forEach(own::include);
    own.includeFolder(id);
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
    PackManifest manifest = new PackManifest(own.tree(manifestPath), KEYS);
    if (!manifest.text("format", "1").equals("1")) {
      throw new Slip(
          manifest.lineOf("format"),
          "This pack has format "
              + manifest.text("format")
              + ", and this sarcheck reads format 1. Use a newer sarcheck.");
    }
    String title = manifest.text("title");
    String edition = manifest.text("edition");
    if (!manifest.list("cited").isEmpty()) {
      citation(manifest);
    }
    include(manifest);
    if (problems.count() > problemsBefore) {
      return null;
    }
    Scope scope = new Scope(own.names);
    List<Guidance.Table> tables = manifest.tables(scope);
    Map<String, List<String>> headings = manifest.headings(scope);
    PackManifest marketKeys =
        manifest.text("market", "").isEmpty() ? shippedOr(manifest) : manifest;
    Market market = market(manifest, marketKeys);
    Presentation presentation = PresentationKeys.read(manifest, marketKeys, scope);
    PresentationKeys.figure(
        manifest.under(ExhibitKeys.BLOCK, ExhibitKeys.KEYS), ExhibitWords.MANUAL_FOR, "", scope);
    PackRules checked = new PackRules(own, problems);
    if (problems.count() > problemsBefore) {
      return null;
    }
    List<Rule> rules = List.copyOf(checked.rules);
    List<Rule> firingOrder =
        new Dependencies(rules, id, own.names.optional, problems).firingOrder();
    requireDeviceVerdict(rules, manifest.lineOf("includes"));
    String sha256 = files.sha256(own.paths, own::tree);
    Evidence.Standing standing = Releases.standing(id, sha256);
    Guidance guidance =
        new Guidance(
            id,
            title,
            edition,
            sha256,
            Collections.unmodifiableMap(own.names.figures),
            tables,
            Rule.infosOf(rules.stream()),
            headings,
            market,
            new Evidence(
                standing,
                Collections.unmodifiableMap(own.names.sources),
                warnings(checked, standing)),
            presentation);
    return new Pack(
        guidance,
        manifestPath,
        own.paths.stream().map(RuleFiles::folderOf).distinct().toList(),
        rules,
        firingOrder,
        checked.tables,
        unconfirmedWords(manifest),
        manifest.flag("power_optional", false),
        own.exhibit.words());
  }

  /** A stored pack takes the keys that it lacks from the shipped pack whose id it bears. */
  private PackManifest shippedOr(PackManifest manifest) {
    String path = RuleFiles.IN_JAR + id.toLowerCase(Locale.ROOT) + "/" + MANIFEST;
    return Releases.market(id).isEmpty() || Build.class.getResource("/" + path) == null
        ? manifest
        : new PackManifest(new SyntaxCache(null).parse(path, ShippedText.of(path)), KEYS);
  }

  private Market market(PackManifest manifest, PackManifest marketKeys) {
    String market = manifest.text("market", "").toLowerCase(Locale.ROOT);
    if (!market.chars().allMatch(letter -> Character.isLetterOrDigit(letter) || letter == '-')) {
      throw new Slip(
          manifest.lineOf("market"),
          "\"" + market + "\" cannot name a market. Give one word of letters, digits and dashes.");
    }
    return new Market(
        market.isEmpty() ? Releases.market(id) : market,
        manifest.text("authority", marketKeys.text("authority", "")),
        manifest.flag("on_request", false));
  }

  private static String unconfirmedWords(PackManifest manifest) {
    String words = manifest.text("unconfirmed", Pack.UNCONFIRMED_WORDS);
    if (!words.contains(Pack.FIGURE)) {
      throw new Slip(
          manifest.lineOf("unconfirmed"),
          "These words must hold " + Pack.FIGURE + ", which stands for what is unconfirmed.");
    }
    return words;
  }

  /** A released pack's sentences were checked before its release, so no run waits for that. */
  private List<Problem> warnings(PackRules checked, Evidence.Standing standing) {
    List<Problem> warnings = new ArrayList<>();
    for (String path : files.under(id)) {
      if (SyntaxCache.isTable(path) && !own.paths.contains(path)) {
        warnings.add(
            files.problem(
                path,
                0,
                "No rule of "
                    + id
                    + " reads this table, so it has no effect. Name it in a rule with @table or @grid."));
      }
    }
    if (standing != Evidence.Standing.RELEASED) {
      checked.written.forEach(
          (rule, became) -> {
            List<String> stray = StrayNumbers.of(rule, became);
            if (!stray.isEmpty()) {
              warnings.add(
                  files.problem(
                      rule.info().file(),
                      rule.info().line(),
                      "The sentence or the words of this rule give "
                          + String.join(" and ", stray)
                          + ", which the rule does not use. Correct the words, or the rule."));
            }
          });
    }
    return warnings.stream()
        .sorted(Comparator.comparing(Problem::source).thenComparing(Problem::line))
        .toList();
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
        "No rule of this pack gives the device its verdict. Under \"includes:\", list the folder or file whose rule calls takeWorst($device).");
  }
}
