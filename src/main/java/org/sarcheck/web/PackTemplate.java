package org.sarcheck.web;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sarcheck.io.ShippedText;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.rulebook.syntax.RuleFiles;

/** The files with which a new pack begins. They run as they are, with example figures. */
final class PackTemplate {
  private static final List<String> FILES = List.of(RuleFiles.MANIFEST, "limits.csv", "power.drl");

  private PackTemplate() {}

  static RuleDraft named(String id, String title, Map<String, String> stored) {
    if (!id.matches("[a-z][a-z0-9-]{0,40}")) {
      throw refusal(
          id, "A pack's id begins with a letter, and has only a to z, digits and dashes.");
    }
    if (new RuleFiles("", stored).folders().contains(id)) {
      throw refusal(id, "The rules have a folder of this name already. Give another id.");
    }
    Map<String, @Nullable String> texts = new TreeMap<>();
    for (String file : FILES) {
      texts.put(
          id + "/" + file,
          ShippedText.of("org/sarcheck/web/new-pack/" + file)
              .replace("$ID", Api.JSON.writeValueAsString(id))
              .replace("$TITLE", Api.JSON.writeValueAsString(title.strip())));
    }
    return RuleDraft.toward(texts, stored);
  }

  private static RefusedException refusal(String id, String message) {
    return new RefusedException(new Problem(id, 0, message));
  }
}
