package org.sarcheck.rulebook.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.rulebook.model.RowScope;
import org.sarcheck.rulebook.model.Rule;
import org.sarcheck.rulebook.syntax.Slip;
import org.sarcheck.rulebook.syntax.Syntax;
import org.sarcheck.rulebook.syntax.Syntax.Kind;
import org.sarcheck.rulebook.syntax.SyntaxCache;

/** Checks a pack's rule files, with the tables and grids that they name. */
final class PackRules {
  final List<Rule> rules = new ArrayList<>();
  final Map<String, List<RowScope>> tables = new LinkedHashMap<>();

  /** Each rule as it is written, with the rules that it became. */
  final IdentityHashMap<Rule, List<Rule>> written = new IdentityHashMap<>();

  private final PackFiles files;
  private final Problems problems;

  PackRules(PackFiles files, Problems problems) {
    this.files = files;
    this.problems = problems;
    Map<String, String> places = new HashMap<>();
    for (String path : files.paths.stream().filter(SyntaxCache::isRuleFile).toList()) {
      for (Syntax part : files.tree(path).parts()) {
        if (part.is(Kind.PROBLEM)) {
          problems.add(path, part.line(), part.text());
          continue;
        }
        String earlier = places.putIfAbsent(part.text(), path + ":" + part.line());
        if (earlier != null) {
          problems.add(
              path,
              part.line(),
              "The rule at "
                  + earlier
                  + " is named \""
                  + part.text()
                  + "\" too. Give one of them another name.");
        }
        problems.attempt(path, () -> add(part, path));
      }
    }
  }

  private void add(Syntax syntax, String path) {
    String table = named("table", syntax, path);
    String grid = named("grid", syntax, path);
    if (table != null && grid != null) {
      throw new Slip(
          syntax.line(), "A rule reads a table or a grid, and not both. Split it in two.");
    }
    Syntax bare =
        table != null
            ? TableRule.withoutTable(syntax)
            : grid != null
                ? withGrid(syntax, call -> call.parts().isEmpty() ? call : call.part(0))
                : syntax;
    Rule rule = check(bare, path, List.of());
    if (rule == null) {
      return;
    }
    int first = rules.size();
    if (table != null) {
      problems.attempt(table, () -> addRows(syntax, rule, files.table(table)));
    } else if (grid != null) {
      problems.attempt(
          grid,
          () -> {
            GridLookup lookup = new GridLookup(files.table(grid), rule.info(), files.names);
            problems.attempt(
                path, () -> keep(check(withGrid(syntax, lookup::put), path, lookup.rows)));
          });
    } else {
      rules.add(rule);
    }
    written.put(rule, List.copyOf(rules.subList(first, rules.size())));
  }

  private void addRows(Syntax syntax, Rule rule, PackTable table) {
    TableRule template = new TableRule(syntax, table, files.names);
    List<RowScope> scopes = new ArrayList<>();
    for (Syntax row : table.rows()) {
      problems.attempt(
          table.path(),
          () -> {
            scopes.add(template.scopeOf(row));
            keep(check(template.forRow(row, rule.isAudit()), table.path(), List.of(rule.info())));
          });
    }
    tables.put(table.path(), scopes);
  }

  private static Syntax withGrid(Syntax rule, UnaryOperator<Syntax> lookup) {
    return rule.edited(
        node ->
            node.is(Kind.CALL) && node.text().equals(GridLookup.FUNCTION)
                ? lookup.apply(node)
                : node);
  }

  private @Nullable Rule check(Syntax rule, String path, List<RuleInfo> parts) {
    return new RuleChecker(rule, files.names, parts).check(rules.size(), path, problems);
  }

  private void keep(@Nullable Rule rule) {
    if (rule != null) {
      rules.add(rule);
    }
  }

  /** The path of the file that an annotation names; null if the rule has no such annotation. */
  private @Nullable String named(String annotation, Syntax rule, String path) {
    for (Syntax part : rule.parts()) {
      if (part.is(Kind.ANNOTATION) && part.text().equals(annotation)) {
        return files.tableNamed(part.part(0).text(), path, part.line());
      }
    }
    return null;
  }
}
