package org.sarcheck.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/**
 * A file that is known to be there, and is read only when it is asked for.
 *
 * @param key as the routes take it
 * @param modified in milliseconds since 1970
 * @param stamp changes with its content
 * @param content refuses a file that cannot be read
 */
record ListedFile(String key, String name, long modified, String stamp, Supplier<byte[]> content) {
  /** The wanted files under a path as it stands now, in order of name. */
  static List<ListedFile> under(Path path, String prefix, Predicate<Path> wanted) {
    if (!Files.isDirectory(path)) {
      String name = String.valueOf(path.getFileName());
      return Files.exists(path, LinkOption.NOFOLLOW_LINKS)
          ? List.of(of(prefix + name, name, path))
          : List.of();
    }
    ConfinedFolder folder = new ConfinedFolder(path);
    return folder.entries(wanted).stream()
        .map(
            entry ->
                folder.wayOut(entry).isPresent()
                    ? refused(prefix + folder.nameOf(entry), folder.problem(entry))
                    : of(prefix + folder.nameOf(entry), folder.nameOf(entry), entry))
        .toList();
  }

  static ListedFile of(String key, String name, Path file) {
    Problem unreadable =
        new Problem(name, 0, "This cannot be read as a file. Check its permissions.");
    try {
      BasicFileAttributes saved = Files.readAttributes(file, BasicFileAttributes.class);
      if (saved.size() > Call.MOST_BYTES) {
        return refused(key, new Problem(name, 0, LoadedFile.TOO_LARGE));
      }
      if (saved.isRegularFile() && Files.isReadable(file)) {
        return new ListedFile(
            key,
            name,
            saved.lastModifiedTime().toMillis(),
            saved.lastModifiedTime() + " " + saved.size() + " " + saved.fileKey(),
            () -> read(file, unreadable));
      }
    } catch (IOException gone) {
      // Told below, as for anything else that is not an ordinary file.
    }
    return refused(key, unreadable);
  }

  private static byte[] read(Path file, Problem otherwise) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new RefusedException(otherwise);
    }
  }

  private static ListedFile refused(String key, Problem why) {
    return new ListedFile(
        key,
        why.source(),
        0,
        why.message(),
        () -> {
          throw new RefusedException(why);
        });
  }

  boolean isRecord() {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }
}
