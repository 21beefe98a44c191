package org.sarcheck.rulebook.syntax;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.io.Sha256;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Parses a file once for each content. Trees are looked for in memory, in the jar, then in the
 * user's cache folder. They hold no code and are checked on every load, so the cache is not
 * trusted.
 */
public final class SyntaxCache {
  /** Where the build puts the trees of the shipped rules. */
  public static final String IN_JAR = "org/sarcheck/parsed-rules/";

  private static final Logger LOG = LoggerFactory.getLogger(SyntaxCache.class);
  private static final String FORMAT = "5";
  private static final int MOST_IN_MEMORY = 500;
  private static final Map<String, Syntax> IN_MEMORY = new ConcurrentHashMap<>();

  private final @Nullable Path folder;

  /** A cache that also keeps trees in this folder, if one is given. */
  public SyntaxCache(@Nullable Path folder) {
    this.folder = folder;
  }

  public static SyntaxCache ofUser() {
    String chosen = System.getProperty("sarcheck.cache");
    if (chosen != null) {
      return new SyntaxCache(Path.of(chosen, "rules"));
    }
    String base =
        Stream.of(
                System.getenv("XDG_CACHE_HOME"),
                System.getenv("LOCALAPPDATA"),
                Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"))
                    + "/.cache")
            .filter(candidate -> candidate != null && new File(candidate).isAbsolute())
            .findFirst()
            .orElse(null);
    return new SyntaxCache(base == null ? null : Path.of(base, "sarcheck", "rules"));
  }

  public Syntax parse(String path, String text) {
    String key = keyOf(path, text);
    Syntax tree = IN_MEMORY.get(key);
    if (tree == null) {
      tree = stored(key).orElseGet(() -> parseAndStore(key, path, text));
      if (IN_MEMORY.size() >= MOST_IN_MEMORY) {
        IN_MEMORY.clear();
      }
      IN_MEMORY.put(key, tree);
    }
    return tree;
  }

  /** Parses a file whatever is cached, and stores its tree. */
  public void refresh(String path, String text) {
    parseAndStore(keyOf(path, text), path, text);
  }

  public static boolean isRuleFile(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".drl");
  }

  public static boolean isTable(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".csv");
  }

  static String keyOf(String path, String text) {
    return Sha256.of(
        FORMAT + " " + Build.version() + " " + isRuleFile(path) + isTable(path) + "\n" + text);
  }

  Optional<Syntax> stored(String key) {
    try (InputStream shipped = SyntaxCache.class.getResourceAsStream("/" + IN_JAR + key)) {
      if (shipped != null) {
        return Optional.of(SyntaxCodec.decode(key, shipped.readAllBytes()));
      }
      if (folder != null && Files.exists(folder.resolve(key))) {
        return Optional.of(SyntaxCodec.decode(key, Files.readAllBytes(folder.resolve(key))));
      }
    } catch (IOException | RuntimeException damaged) {
      LOG.debug("Cache entry {} is not used: {}", key, damaged.toString());
    }
    return Optional.empty();
  }

  private Syntax parseAndStore(String key, String path, String text) {
    LOG.debug("Parsing {}", path);
    Syntax tree =
        isRuleFile(path)
            ? DrlReader.read(text)
            : isTable(path) ? TableText.read(text) : YamlSyntax.read(text);
    if (folder != null) {
      try {
        // Two runs write the same bytes, and a reader that meets half of them fails the checksum.
        Files.write(Files.createDirectories(folder).resolve(key), SyntaxCodec.encode(key, tree));
      } catch (IOException unwritable) {
        LOG.debug("{} is not cached: {}", path, unwritable.toString());
      }
    }
    return tree;
  }
}
