package org.sarcheck.rulebook.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the slips that people make in typing a rule, where a parser's message would not help. */
final class TypingSlips {
  private record Hint(Pattern pattern, String message) {
    Hint(String regex, String message) {
      this(Pattern.compile(regex), message);
    }
  }

  private static final List<Hint> SIGNS =
      List.of(
          new Hint("[“”„‘’']", "Write a straight double quote (\") in place of %s."),
          new Hint("≤|=<", "Write <= in place of %s."),
          new Hint("≥|=>", "Write >= in place of %s."),
          new Hint("≠|<>", "Write != in place of %s."),
          new Hint("\\*\\*", "Write ^ in place of %s, as in x ^ 2."),
          new Hint("[²³]", "Write a power with ^ in place of %s, as in x ^ 2."),
          new Hint("[×·]", "Write * in place of %s."),
          new Hint("÷", "Write / in place of %s."),
          new Hint("[−–—]", "Write a plain minus (-) in place of %s."),
          new Hint("√", "Write sqrt(...) in place of %s."),
          new Hint("\\bMath\\.", "Leave out %s and write the function alone, as in sqrt(x)."),
          new Hint("π", "Write pi in place of %s."),
          new Hint("#", "A comment begins with // and not with %s."));

  private static final List<Hint> NUMBERS =
      List.of(
          new Hint(
              "(?<![\\w.])\\d++(?:\\.\\d++)?+(?![eE][-+]?\\d) *(?:%|[\\p{L}][\\w/]*)",
              "\"%s\" is not a plain number. Leave any unit out, and give the number in the unit that"
                  + " the field's name ends with. To multiply, write *."));

  private static final List<Hint> TESTS =
      List.of(
          new Hint("(?<![=<>!])=(?!=)", "Write == to compare, in place of a single %s."),
          new Hint(
              "(?i)\\|\\||\\bor\\b", "A rule cannot say %s. Write two rules, one for each case."),
          new Hint(
              "(?i)\\band\\b",
              "Write a comma between tests, and a new line between conditions, in place of %s."),
          new Hint(
              "(?<![\\w.])\\d+,\\d+",
              "\"%s\" has a comma in it. Write decimals with a point, and thousands with no separator."),
          new Hint("[\\w\"] +\\w+ *[<>=!]=? ", "A comma is missing between two tests, at: %s"),
          new Hint(
              "(?<![\\w.])\\d+ +\\d+", "\"%s\" has a space in it. Write the number in one piece."),
          new Hint(
              "\\$\\w+ +[A-Z]\\w+(?= *\\()",
              "A colon is missing in %s. Write it like  $channel : Channel()."),
          new Hint("\\b(?:no|No|Not|NOT)(?= +[A-Z])", "Write not, in lower case, in place of %s."),
          new Hint("(?m)(?<=\\)) *,(?= *$)", "A condition does not end with a comma. Delete it."),
          new Hint(";", "A condition does not end with %s. Delete it."));

  private static final List<Hint> FORMULAS =
      List.of(
          new Hint(
              "(?<=[*/^] ?)0,\\d+",
              "Write %s with a point. A comma begins a function's next value."));

  private TypingSlips() {}

  /** Checks quotes, signs and brackets in a stretch of a file. */
  static void checkMarks(RuleText text, int from, int to) {
    check(SIGNS, text, from, to);
    Deque<Integer> open = new ArrayDeque<>();
    int quote = -1;
    for (int at = from; at <= to; at++) {
      char c = at < to ? text.code().charAt(at) : '\n';
      if (c == '"') {
        quote = quote < 0 ? at : -1;
      } else if (c == '\n' && quote >= 0) {
        throw new Slip(
            text.lineAt(quote),
            "A quote (\") is missing on this line. Text in quotes must close on the line where it opens.");
      } else if (c == '(') {
        open.push(at);
      } else if (c == ')' && open.poll() == null) {
        throw new Slip(
            text.lineAt(at),
            "This line closes a bracket that was never opened. Delete the ), or add the missing (.");
      }
    }
    if (!open.isEmpty()) {
      throw new Slip(
          text.lineAt(open.getLast()),
          "A bracket opens on this line and is never closed. Add the missing ).");
    }
  }

  static void checkConditions(RuleText text, int from, int to) {
    check(TESTS, text, from, to);
    check(NUMBERS, text, from, to);
  }

  static void checkFormula(String formula, int line) {
    RuleText text = new RuleText(formula);
    try {
      if (!text.slice(0, formula.length()).equals(formula)) {
        throw new Slip(line, "A comment cannot stand inside a formula. Move it above the rule.");
      }
      checkMarks(text, 0, formula.length());
      check(NUMBERS, text, 0, formula.length());
      check(FORMULAS, text, 0, formula.length());
    } catch (Slip slip) {
      throw new Slip(line, "In the formula: " + slip.words());
    }
  }

  private static void check(List<Hint> hints, RuleText text, int from, int to) {
    for (Hint hint : hints) {
      Matcher found = hint.pattern().matcher(text.code()).region(from, to);
      if (found.find()) {
        throw new Slip(text.lineAt(found.start()), hint.message().replace("%s", found.group()));
      }
    }
  }
}
