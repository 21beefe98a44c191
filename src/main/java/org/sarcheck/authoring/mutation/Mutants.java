package org.sarcheck.authoring.mutation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.sarcheck.Sarcheck;
import org.sarcheck.authoring.diff.WrittenRule;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.rulebook.syntax.RuleSource;
import org.sarcheck.rulebook.syntax.RuleSource.Stretch;
import org.sarcheck.rulebook.syntax.SyntaxCache;

/** Makes every small slip that a rule allows. */
public final class Mutants {
  private static final Pattern COMPARISON = Pattern.compile("[<>]=?");
  static final Pattern NUMBER =
      Pattern.compile("(?<![\\w.$])(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d+)?");

  /** A test that says which fact is meant. Without it, the condition means nothing. */
  private static final Pattern IDENTITY =
      Pattern.compile("(?:of|name) ?==.*|transmitter ?== ?\\$.*");

  private final RuleInfo info;
  private final RuleSource rule;
  private final List<Mutant> mutants = new ArrayList<>();

  private Mutants(WrittenRule written) {
    info = written.info();
    rule = new RuleSource(written.file(), info.line());
  }

  /** The mutants of the chosen rules, in reading order. */
  public static List<Mutant> of(Sarcheck rules, Predicate<RuleInfo> chosen) {
    // Several rules may read one table, whose slips count once.
    Set<String> made = new HashSet<>();
    return WrittenRule.of(rules).stream()
        .filter(rule -> chosen.test(rule.info()))
        .flatMap(rule -> (rule.isRow() ? RowMutants.of(rule) : new Mutants(rule).all()).stream())
        .filter(
            mutant ->
                made.add(mutant.rule().file() + mutant.line() + mutant.change())
                    || !SyntaxCache.isTable(mutant.rule().file()))
        .toList();
  }

  private List<Mutant> all() {
    add(Mutant.Kind.RULE, rule.whole(), "", "the rule is dropped");
    List<Stretch> conditions = rule.conditions();
    for (Stretch condition : conditions) {
      // The first condition names the subject, which every helper needs.
      if (!condition.equals(conditions.get(0))) {
        add(Mutant.Kind.CONDITION, condition, "", rule.words(condition) + " is dropped");
      }
      List<Stretch> tests = rule.inBrackets(condition);
      for (int index = 0; index < tests.size(); index++) {
        dropTest(tests, index);
        changeComparison(tests.get(index));
        nudgeNumbers(tests.get(index), false);
      }
    }
    rule.formulas().forEach(formula -> nudgeNumbers(formula, true));
    return mutants;
  }

  private void dropTest(List<Stretch> tests, int index) {
    Stretch test = tests.get(index);
    if (IDENTITY.matcher(rule.words(test)).matches()) {
      return;
    }
    Stretch withComma =
        index > 0
            ? new Stretch(tests.get(index - 1).to(), test.to())
            : new Stretch(test.from(), tests.size() > 1 ? tests.get(1).from() : test.to());
    add(Mutant.Kind.CONDITION, withComma, "", rule.words(test) + " is dropped");
  }

  private void changeComparison(Stretch test) {
    for (Stretch sign : rule.find(COMPARISON, test, false)) {
      String written = rule.words(sign);
      String other = written.endsWith("=") ? written.substring(0, 1) : written + "=";
      replace(Mutant.Kind.COMPARISON, test, sign, other);
    }
  }

  private void nudgeNumbers(Stretch within, boolean inQuotes) {
    for (Stretch number : rule.find(NUMBER, within, inQuotes)) {
      nudged(rule.words(number))
          .forEach(other -> replace(Mutant.Kind.CONSTANT, within, number, other));
    }
  }

  /** A number, up and down by one in its last written digit. */
  static List<String> nudged(String digits) {
    BigDecimal written = new BigDecimal(digits);
    return List.of(
        written.add(written.ulp()).toPlainString(),
        written.subtract(written.ulp()).toPlainString());
  }

  private void replace(Mutant.Kind kind, Stretch within, Stretch part, String replacement) {
    String after = rule.wordsWith(within, part, replacement);
    add(kind, part, replacement, rule.words(part) + " becomes " + replacement + ": " + after);
  }

  private void add(Mutant.Kind kind, Stretch part, String replacement, String change) {
    mutants.add(
        new Mutant(info, rule.lineAt(part.from()), kind, change, rule.fileWith(part, replacement)));
  }
}
