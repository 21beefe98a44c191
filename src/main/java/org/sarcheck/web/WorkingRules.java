package org.sarcheck.web;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.device.Device;
import org.sarcheck.io.AtomicFile;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.rulebook.syntax.RuleFiles;

/**
 * Follows the rules folder, and saves drafts to it. Only rules that pass the check come into use.
 */
final class WorkingRules {
  private static final String EXPORT =
      " \"sarcheck rules export DIR\" gives an editable copy; then serve it with --rules DIR.";

  private static final Pattern RULE_TEXT = Pattern.compile("(?is).*\\.(drl|yaml|csv)");

  private final @Nullable ConfinedFolder home;
  private RuleSet current;

  WorkingRules(Sarcheck rules, @Nullable Path folder) {
    home = folder == null ? null : new ConfinedFolder(folder.toAbsolutePath());
    current = RuleSet.of(home == null ? rules : Sarcheck.of(read(home)));
  }

  /** Looks at the disk each time. Text is compared, since a file's time can miss a quick edit. */
  synchronized RuleSet current() {
    if (home != null) {
      Map<String, String> stored = current.stored();
      try {
        stored = read(home);
        if (!stored.equals(current.stored()) || !current.problems().isEmpty()) {
          current = RuleSet.of(Sarcheck.of(stored));
        }
      } catch (RefusedException refusal) {
        current = current.despite(stored, refusal);
      }
    }
    return current;
  }

  @Nullable String location() {
    return home == null ? null : home.folder().normalize().toString();
  }

  /** Why drafts cannot be saved; null if they can. */
  @Nullable String readOnly() {
    if (home == null) {
      return "These rules are inside the program, so drafts can be tried but not saved." + EXPORT;
    }
    return Files.isWritable(home.folder())
        ? null
        : "The rules folder is read-only, so drafts can be tried but not saved." + EXPORT;
  }

  /** Saves all of a draft or none of it. No request sees the folder in between. */
  synchronized RuleSet save(RuleDraft draft, List<Device> devices) {
    String readOnly = readOnly();
    if (home == null || readOnly != null) {
      throw new Failure(HttpStatus.FORBIDDEN, String.valueOf(readOnly));
    }
    RuleSet before = current();
    draft.requireUnchanged(before.stored());
    Map<Path, RuleDraft.Edit> targets = new LinkedHashMap<>();
    draft.files().forEach(edit -> targets.put(target(home, edit.path()), edit));
    DraftTrial.requireSound(before.rules(), draft.compile(before), devices);
    // The trial took a moment, in which another program may have saved.
    draft.requireUnchanged(read(home));
    write(targets, before.stored());
    return current();
  }

  private static Path target(ConfinedFolder home, String path) {
    Path file = home.inside(home.folder().resolve(path));
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new Failure(HttpStatus.FORBIDDEN, path, "This file is read-only." + EXPORT);
    }
    return file;
  }

  private static void write(Map<Path, RuleDraft.Edit> targets, Map<String, String> before) {
    Map<Path, @Nullable String> written = new LinkedHashMap<>();
    try {
      targets.forEach(
          (file, edit) -> {
            put(file, edit.text());
            written.put(file, before.get(edit.path()));
          });
    } catch (RefusedException refusal) {
      written.forEach(WorkingRules::put);
      throw refusal;
    }
  }

  /** Null removes the file. */
  private static void put(Path file, @Nullable String text) {
    try {
      if (text == null) {
        Files.delete(file);
        return;
      }
      Path folder = Objects.requireNonNull(file.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      AtomicFile.write(file, List.of(), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new RefusedException(
          new Problem(file.toString(), 0, "This could not be written. Check its folder."));
    }
  }

  /** Leaving out one linked file would change verdicts, so the whole folder is refused. */
  private static Map<String, String> read(ConfinedFolder home) {
    home.entries(file -> RULE_TEXT.matcher(file.toString()).matches()).forEach(home::inside);
    Map<String, String> texts = RuleFiles.read(home.folder()).texts();
    // A link to a hidden folder within may have led on to one that goes out.
    texts.keySet().forEach(path -> home.inside(home.folder().resolve(path)));
    return texts;
  }
}
