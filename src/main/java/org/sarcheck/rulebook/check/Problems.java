package org.sarcheck.rulebook.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.rulebook.model.Rule;
import org.sarcheck.rulebook.syntax.RuleFiles;
import org.sarcheck.rulebook.syntax.Slip;

/** Gathers the problems of a rules folder, each once, with its source line. */
public final class Problems {
  private final RuleFiles files;
  private final List<Problem> found = new ArrayList<>();
  private int added;

  public Problems(RuleFiles files) {
    this.files = files;
  }

  String sourceOf(String path) {
    return files.sourceOf(path);
  }

  public void add(String path, int line, String message) {
    added++;
    found.add(files.problem(path, line, message));
  }

  public void add(Rule rule, int line, String message) {
    add(rule.info().file(), line, message);
  }

  /** Takes any slip in the work as a problem of this file. */
  void attempt(String path, Runnable work) {
    try {
      work.run();
    } catch (Slip slip) {
      add(path, slip.line(), slip.words());
    }
  }

  /** How often a problem was met, repeats included. */
  int count() {
    return added;
  }

  public void refuseIfAny() {
    if (!found.isEmpty()) {
      throw new RefusedException(
          found.stream()
              .distinct()
              .sorted(Comparator.comparing(Problem::source).thenComparing(Problem::line))
              .toList());
    }
  }
}
