package org.sarcheck.web;

import io.javalin.http.HttpStatus;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.io.AtomicFile;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import tools.jackson.core.JacksonException;

/**
 * The user's folder. Every write to it is whole and stays inside it. What the workbench keeps for
 * itself lies in one hidden folder, which the commands pass over.
 */
final class WorkFolder implements AutoCloseable {
  static final String OWN = ".sarcheck/";

  private static final int MOST_KEPT = 2_000;

  private final ConfinedFolder folder;
  private final boolean lasting;

  private WorkFolder(Path folder, boolean lasting) {
    this.folder = new ConfinedFolder(folder.toAbsolutePath().normalize());
    this.lasting = lasting;
  }

  /** Where there is no folder to write to, a temporary one holds drafts until the end. */
  static WorkFolder at(@Nullable Path folder) {
    if (folder != null && Files.isDirectory(folder) && Files.isWritable(folder)) {
      return new WorkFolder(folder, true);
    }
    try {
      Path temporary = Files.createTempDirectory("sarcheck-");
      // Ctrl-C ends the program without closing the workbench.
      Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(temporary)));
      return new WorkFolder(temporary, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean lasts() {
    return lasting;
  }

  void requireLasting() {
    if (!lasting) {
      throw new Failure(
          HttpStatus.FORBIDDEN,
          "This workbench has no folder to save in. Download the device, or start with \"sarcheck open\".");
    }
  }

  /** Refuses a path that leads out. */
  Path inside(Path path) {
    return folder.inside(path);
  }

  Path path(String name) {
    return inside(folder.folder().resolve(name));
  }

  /** Names a file's content; null for no file. */
  static @Nullable String baseOf(byte @Nullable [] bytes) {
    return bytes == null ? null : Digest.ofContent(bytes);
  }

  /** Null if there is no such file. */
  byte @Nullable [] read(String name) {
    Path file = path(name);
    try {
      return Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
    } catch (IOException e) {
      throw new RefusedException(
          new Problem(name, 0, "This file cannot be read. Check its permissions."));
    }
  }

  /** Null also for a damaged file, which must not keep the rest from opening. */
  <T> @Nullable T read(String name, Class<T> shape) {
    byte[] bytes = read(name);
    try {
      return bytes == null ? null : Api.JSON.readValue(bytes, shape);
    } catch (JacksonException damaged) {
      return null;
    }
  }

  /** Writes only over the content that the user saw. Null bytes remove the file. */
  synchronized void replace(String name, byte @Nullable [] bytes, @Nullable String base) {
    if (!Objects.equals(base, baseOf(read(name)))) {
      throw new Failure(
          HttpStatus.CONFLICT,
          name,
          base == null
              ? "A file of this name is there already, so nothing was saved. Give another name."
              : "This file changed on disk after you began to edit it, so nothing was saved.");
    }
    put(name, bytes);
  }

  synchronized void put(String name, byte @Nullable [] bytes) {
    Path file = path(name);
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new Failure(HttpStatus.FORBIDDEN, name, "This file is read-only.");
    }
    put(file, bytes);
  }

  /** Writes a file with its folders, or removes it for null. */
  static void put(Path file, byte @Nullable [] bytes) {
    try {
      if (bytes == null) {
        Files.deleteIfExists(file);
        return;
      }
      Path parent = Objects.requireNonNull(file.getParent());
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      AtomicFile.write(file, List.of(), out -> out.write(bytes));
    } catch (IOException e) {
      throw new RefusedException(
          new Problem(file.toString(), 0, "This could not be written. Check its folder."));
    }
  }

  /** The names of the files in a folder, each with that folder, the newest first. */
  List<String> list(String within) {
    File[] files = path(within).toFile().listFiles((any, name) -> !name.startsWith("."));
    return Stream.ofNullable(files)
        .flatMap(Stream::of)
        .map(file -> Map.entry(within + file.getName(), file.lastModified()))
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Refuses a further file in a folder that is full. */
  void requireRoom(String within, String name) {
    List<String> names = list(within);
    if (names.size() >= MOST_KEPT && !names.contains(name)) {
      throw new Failure(HttpStatus.CONTENT_TOO_LARGE, Library.FULL);
    }
  }

  @Override
  public void close() {
    if (!lasting) {
      remove(folder.folder());
    }
  }

  /** Removes a folder of the workbench's own making. No link is followed. */
  static void remove(Path own) {
    try (Stream<Path> all = Files.walk(own)) {
      all.sorted(Comparator.reverseOrder()).forEach(each -> each.toFile().delete());
    } catch (IOException gone) {
      // Nothing is left to remove.
    }
  }
}
