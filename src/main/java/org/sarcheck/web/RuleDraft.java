package org.sarcheck.web;

import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/**
 * Edited rule files that are not saved yet.
 *
 * @param removed the files to delete, as they were seen
 */
record RuleDraft(List<Edit> files, List<Edit> removed) {
  private static final int MOST_FILES = 200;
  private static final int MOST_BYTES = 1 << 20;
  private static final String NAME = "[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,80}";
  private static final Pattern NEW_PATH =
      Pattern.compile(NAME + "/(" + NAME + "\\.(drl|csv)|(pack|shared|figures)\\.yaml)");

  /**
   * One file's new text.
   *
   * @param base names the stored text that was edited; null for a new file
   */
  record Edit(String path, String text, @Nullable String base) {
    Edit {
      Objects.requireNonNull(path);
      Objects.requireNonNull(text);
    }
  }

  RuleDraft {
    files = List.copyOf(files);
    // A released request has no such list.
    removed = List.copyOf(Objects.requireNonNullElse(removed, List.of()));
  }

  /** The draft that gives files these texts. Null removes a file. */
  static RuleDraft toward(Map<String, @Nullable String> texts, Map<String, String> stored) {
    List<Edit> files = new ArrayList<>();
    List<Edit> removed = new ArrayList<>();
    texts.forEach(
        (path, text) -> {
          String now = stored.get(path);
          if (!Objects.equals(text, now)) {
            (text == null ? removed : files)
                .add(
                    new Edit(
                        path, Objects.toString(text, ""), now == null ? null : Digest.of(now)));
          }
        });
    return new RuleDraft(files, removed);
  }

  /** Each path with its new text, or null. */
  Map<String, @Nullable String> texts() {
    Map<String, @Nullable String> texts = new LinkedHashMap<>();
    files.forEach(edit -> texts.put(edit.path(), edit.text()));
    removed.forEach(edit -> texts.put(edit.path(), null));
    return texts;
  }

  private List<Edit> all() {
    return Stream.concat(files.stream(), removed.stream()).toList();
  }

  /** The stored rules with these edits, through the same check as any rules folder. */
  Sarcheck compile(RuleSet set) {
    if (all().size() > MOST_FILES || texts().size() < all().size()) {
      throw new Failure(
          HttpStatus.BAD_REQUEST, "A draft holds up to " + MOST_FILES + " files, each once.");
    }
    Map<String, String> texts = new TreeMap<>(set.stored());
    for (Edit edit : files) {
      if (edit.text().getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
        throw refusal(edit, "A rule file holds 1 MB at most. Split it.");
      }
      texts.put(edit.path(), edit.text());
    }
    removed.forEach(edit -> texts.remove(edit.path()));
    requireNames(set.stored());
    return Sarcheck.of(texts);
  }

  void requireUnchanged(Map<String, String> stored) {
    requireNames(stored);
    for (Edit edit : all()) {
      String text = stored.get(edit.path());
      if (!Objects.equals(edit.base(), text == null ? null : Digest.of(text))) {
        throw new Failure(
            HttpStatus.CONFLICT,
            edit.path(),
            "This file changed on disk after you began to edit it, so nothing was saved."
                + " Keep a copy of your draft, discard it, and make the edit again.");
      }
    }
  }

  private void requireNames(Map<String, String> stored) {
    for (Edit edit : all()) {
      if (!stored.containsKey(edit.path()) && !NEW_PATH.matcher(edit.path()).matches()) {
        throw refusal(
            edit,
            "A new file is named FOLDER/NAME.drl, FOLDER/NAME.csv or FOLDER/pack.yaml, in letters, digits and"
                + " dashes, within the rules folder.");
      }
    }
  }

  private static RefusedException refusal(Edit edit, String message) {
    return new RefusedException(new Problem(edit.path(), 0, message));
  }
}
