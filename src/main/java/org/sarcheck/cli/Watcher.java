package org.sarcheck.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Waits for a file to be saved. It looks rather than listens, which also works on network drives
 * and with editors that replace a file.
 */
final class Watcher {
  private static final int PAUSE_MS = 200;

  private final List<Path> roots;
  private final @Nullable Path ownOutput;
  private Map<Path, String> seen;

  Watcher(List<Path> roots, @Nullable Path ownOutput) {
    this.roots = roots;
    this.ownOutput = ownOutput == null ? null : ownOutput.toAbsolutePath().normalize();
    this.seen = look();
  }

  /** Returns once files have changed and come to rest; false if the thread is interrupted. */
  boolean awaitChange() {
    Map<Path, String> before = seen;
    Map<Path, String> previous;
    do {
      try {
        Thread.sleep(PAUSE_MS);
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
        return false;
      }
      previous = seen;
      seen = look();
    } while (seen.equals(before) || !seen.equals(previous));
    return true;
  }

  private Map<Path, String> look() {
    Map<Path, String> stamps = new HashMap<>();
    for (Path root : roots) {
      try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : files.filter(this::matters).toList()) {
          BasicFileAttributes saved = Files.readAttributes(file, BasicFileAttributes.class);
          stamps.put(file, saved.lastModifiedTime() + " " + saved.size());
        }
      } catch (IOException | UncheckedIOException missingOrMidSave) {
        stamps.put(root, "unreadable");
      }
    }
    return stamps;
  }

  /** Editors keep their drafts in hidden files. */
  private boolean matters(Path file) {
    return Files.isRegularFile(file)
        && !String.valueOf(file.getFileName()).startsWith(".")
        && !file.toAbsolutePath().normalize().equals(ownOutput);
  }
}
