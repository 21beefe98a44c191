package org.sarcheck.web;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.device.Device;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.rulebook.syntax.RuleFiles;

/**
 * Follows the rules folder, and saves drafts to it. Only rules that pass the check come into use.
 */
final class WorkingRules {
  private static final String EXPORT =
      " \"sarcheck rules export DIR\" gives an editable copy; then serve it with --rules DIR.";

  private static final Pattern RULE_TEXT = Pattern.compile("(?is).*\\.(drl|yaml|csv)");

  final RuleHistory history;
  private final @Nullable ConfinedFolder home;

  /** The rules in use while the folder does not exist; null where it must. */
  private final @Nullable RuleSet untilCopied;

  private RuleSet current;

  private WorkingRules(@Nullable Path folder, Sarcheck rules, boolean copiedOnSave) {
    home = folder == null ? null : new ConfinedFolder(folder.toAbsolutePath());
    history = new RuleHistory(home);
    current = RuleSet.of(home == null || copiedOnSave ? rules : Sarcheck.of(read(home)));
    untilCopied = copiedOnSave ? current : null;
  }

  static WorkingRules in(@Nullable Path folder, Sarcheck rules) {
    return new WorkingRules(folder, rules, false);
  }

  /** Whoever never edits a rule gets the corrections of each new release. */
  static WorkingRules copiedOnSave(Path folder, Sarcheck shipped) {
    return new WorkingRules(folder, shipped, true);
  }

  private boolean awaitsCopy() {
    return untilCopied != null && home != null && !Files.exists(home.folder());
  }

  /** Looks at the disk each time. Text is compared, since a file's time can miss a quick edit. */
  synchronized RuleSet current() {
    if (awaitsCopy()) {
      current = Objects.requireNonNull(untilCopied);
    } else if (home != null) {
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
    return home == null || awaitsCopy() ? null : home.folder().normalize().toString();
  }

  /** Why drafts cannot be saved; null if they can. */
  @Nullable String readOnly() {
    if (home == null) {
      return "These rules are inside the program, so drafts can be tried but not saved." + EXPORT;
    }
    return awaitsCopy() || Files.isWritable(home.folder())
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
    DraftTrial.requireSound(before.rules(), draft.compile(before), devices);
    if (awaitsCopy()) {
      copy(before.stored(), home.folder());
    }
    Map<String, @Nullable String> texts = draft.texts();
    texts.keySet().forEach(path -> target(home, path));
    // The trial took a moment, in which another program may have saved.
    draft.requireUnchanged(read(home));
    if (!texts.isEmpty()) {
      write(home, texts, before.stored());
    }
    return current();
  }

  /** Part of a pack might load and judge, so the folder gets its name only when it is whole. */
  private static void copy(Map<String, String> texts, Path folder) {
    Path partial = folder.resolveSibling(".rules-" + UUID.randomUUID());
    try {
      texts.forEach((path, text) -> put(partial.resolve(path), text));
      Files.move(partial, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new Failure(HttpStatus.FORBIDDEN, "The rules could not be copied into your folder.");
    } finally {
      WorkFolder.remove(partial);
    }
  }

  private static Path target(ConfinedFolder home, String path) {
    Path file = home.inside(home.folder().resolve(path));
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new Failure(HttpStatus.FORBIDDEN, path, "This file is read-only." + EXPORT);
    }
    return file;
  }

  private void write(
      ConfinedFolder folder, Map<String, @Nullable String> texts, Map<String, String> before) {
    Path version = history.keep(before, texts);
    List<String> written = new ArrayList<>();
    try {
      texts.forEach(
          (path, text) -> {
            put(target(folder, path), text);
            written.add(path);
          });
    } catch (RefusedException refusal) {
      written.forEach(path -> put(target(folder, path), before.get(path)));
      WorkFolder.put(version, null);
      throw refusal;
    }
  }

  /** Null removes the file. */
  private static void put(Path file, @Nullable String text) {
    WorkFolder.put(file, text == null ? null : text.getBytes(StandardCharsets.UTF_8));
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
