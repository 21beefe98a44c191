package org.sarcheck.rulebook;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Evidence;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Market;
import org.sarcheck.rulebook.check.PackReader;
import org.sarcheck.rulebook.check.Problems;
import org.sarcheck.rulebook.model.Citation;
import org.sarcheck.rulebook.model.ExhibitWords;
import org.sarcheck.rulebook.model.Pack;
import org.sarcheck.rulebook.syntax.RuleFiles;
import org.sarcheck.rulebook.syntax.Syntax;
import org.sarcheck.rulebook.syntax.SyntaxCache;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every pack of a rules folder. Each is checked before it is used. Safe to share among threads. */
public final class Rulebook {
  private static final Logger LOG = LoggerFactory.getLogger(Rulebook.class);

  private final RuleFiles files;
  private final SyntaxCache cache;
  private final Map<String, Syntax> trees = new ConcurrentHashMap<>();
  private final Map<String, Market> markets = new LinkedHashMap<>();
  private final Map<String, Pack> packs = new ConcurrentHashMap<>();
  private @Nullable Map<String, FigureKind> figures;

  /** Checks every pack that has no stamp, and refuses them all if any has a problem. */
  Rulebook(RuleFiles files, SyntaxCache cache, Map<String, PackStamp> stamps) {
    this.files = files;
    this.cache = cache;
    Problems problems = new Problems(files);
    Set<String> foldersInUse = new HashSet<>();
    for (String folder : files.folders()) {
      PackStamp stamp = stamps.get(folder);
      if (stamp != null) {
        markets.put(folder, stamp.market());
        foldersInUse.addAll(stamp.folders());
      } else if (files.texts().containsKey(folder + "/" + RuleFiles.MANIFEST)) {
        Pack pack = read(folder, problems);
        if (pack != null) {
          packs.put(folder, pack);
          markets.put(folder, pack.guidance().market());
          foldersInUse.addAll(pack.folders());
        }
      }
    }
    problems.refuseIfAny();
    for (String id : List.copyOf(markets.keySet())) {
      if (Objects.requireNonNull(markets.get(id)).onRequest()) {
        markets.put(id, markets.remove(id));
      }
    }
    if (markets.isEmpty()) {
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
  }

  /**
   * Refuses the rules if any pack has a problem. A pack that is as shipped waits for its first use.
   */
  public static Rulebook check(RuleFiles files, SyntaxCache cache) {
    return new Rulebook(files, cache, PackStamp.fitting(files));
  }

  /** Checks rule text that is not on disk. */
  public static Rulebook of(Map<String, String> texts) {
    return check(new RuleFiles("", texts), new SyntaxCache(null));
  }

  public RuleFiles files() {
    return files;
  }

  /** Each pack's market by its id, in order, with the packs that wait to be asked for last. */
  public Map<String, Market> markets() {
    return Collections.unmodifiableMap(markets);
  }

  public Pack pack(String id) {
    Pack pack = packs.get(id);
    return pack != null ? pack : packs.computeIfAbsent(id, this::readLate);
  }

  /** The figures of every pack, for which no rule has to be read. */
  public synchronized Map<String, FigureKind> figures() {
    if (figures == null) {
      Map<String, FigureKind> all = new LinkedHashMap<>();
      for (String id : markets.keySet()) {
        new PackReader(id, files, this::tree, new Problems(files))
            .figures()
            .forEach(all::putIfAbsent);
      }
      figures = Collections.unmodifiableMap(all);
    }
    return figures;
  }

  /** The phrases that cite a pack, for which no rule has to be read. */
  Citation citation(String id) {
    return new PackReader(id, files, this::tree, new Problems(files)).citation();
  }

  /** The packs in use are asked first, so that no other is opened for a name that they have. */
  public boolean hasFigure(String name) {
    for (Pack pack : packs.values()) {
      if (pack.guidance().figures().containsKey(name)) {
        return true;
      }
    }
    return figures().containsKey(name);
  }

  private Pack readLate(String id) {
    Problems problems = new Problems(files);
    Pack pack = read(id, problems);
    problems.refuseIfAny();
    return Objects.requireNonNull(pack);
  }

  private @Nullable Pack read(String id, Problems problems) {
    LOG.debug("Checking {}", id);
    return new PackReader(id, files, this::tree, problems).read();
  }

  private Syntax tree(String path) {
    return trees.computeIfAbsent(
        path, any -> cache.parse(path, Objects.requireNonNull(files.texts().get(path))));
  }

  /**
   * A stored pack with no conclusions of its own has the words of the shipped pack whose id it
   * bears.
   */
  public ExhibitWords exhibitWords(String id) {
    Pack pack = pack(id);
    return pack.exhibit().conclusions().isEmpty()
            && pack.guidance().evidence().standing() != Evidence.Standing.OWN
        ? check(RuleFiles.shipped(), cache).pack(id.toLowerCase(Locale.ROOT)).exhibit()
        : pack.exhibit();
  }
}
