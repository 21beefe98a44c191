package org.sarcheck.authoring.diff;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.rulebook.syntax.RuleSource;
import org.sarcheck.rulebook.syntax.SyntaxCache;
import org.sarcheck.rulebook.syntax.TableText;

/** A rule, a row of a table or a named number, beside the text of its file. */
public record WrittenRule(RuleInfo info, String file) {
  /** Every one once, in reading order. */
  public static List<WrittenRule> of(Sarcheck rules) {
    return rules.guidance().stream()
        .flatMap(pack -> pack.rules().stream())
        .distinct()
        .map(
            rule ->
                new WrittenRule(rule, Objects.requireNonNull(rules.ruleFiles().get(rule.file()))))
        .toList();
  }

  public boolean isRow() {
    return SyntaxCache.isTable(info.file());
  }

  /** Without comments or layout. A row has a line for each cell, with its heading. */
  public List<String> lines() {
    if (!isRow()) {
      return new RuleSource(file, info.line()).lines();
    }
    TableText table = TableText.of(file);
    List<String> cells = table.cells(info.line());
    return IntStream.range(0, cells.size())
        .filter(i -> !cells.get(i).isEmpty())
        .mapToObj(i -> table.headings().get(i) + ": " + TableText.plain(cells.get(i)))
        .toList();
  }
}
