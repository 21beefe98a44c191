package org.sarcheck.rulebook.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sarcheck.problem.Nearest;
import org.sarcheck.rulebook.syntax.Syntax.Kind;

/** Reads what stands between {@code then} and {@code end}: calls of helpers, and nothing else. */
final class ActionReader {
  private static final Pattern CALL = Pattern.compile("\\s*(\\w+)\\s*\\(");
  private static final Pattern SEMICOLON = Pattern.compile("\\s*;");
  private static final Pattern ANYTHING = Pattern.compile("\\S");
  private static final Set<String> PROGRAMMING =
      Set.of(
          "if",
          "for",
          "while",
          "switch",
          "try",
          "synchronized",
          "insert",
          "insertLogical",
          "modify",
          "update",
          "delete",
          "retract");

  private ActionReader() {}

  static List<Syntax> read(RuleText text, int from, int to) {
    List<Syntax> actions = new ArrayList<>();
    Matcher next = ANYTHING.matcher(text.code());
    int at = from;
    while (next.region(at, to).find()) {
      int line = text.lineAt(next.start());
      Matcher call = CALL.matcher(text.code()).region(at, to);
      if (!call.lookingAt() || PROGRAMMING.contains(call.group(1))) {
        throw programCode(line);
      }
      Helper helper =
          Helper.of(call.group(1))
              .orElseThrow(
                  () ->
                      new Slip(
                          line,
                          "\""
                              + call.group(1)
                              + "\" is not a helper. "
                              + Nearest.hint(call.group(1), Helper.words())));
      int close = closingBracket(text.code(), call.end(), to);
      Matcher semicolon = SEMICOLON.matcher(text.code()).region(close, to);
      if (!semicolon.lookingAt()) {
        throw new Slip(text.lineAt(close), "A semicolon is missing. End this line with );");
      }
      actions.add(call(helper, text.slice(next.start(), close), line));
      at = semicolon.end();
    }
    return actions;
  }

  private static Slip programCode(int line) {
    return new Slip(
        line,
        "This is program code, and is refused. A rule cannot loop or branch, nor reach files, the"
            + " network, processes, threads or Java. After \"then\", it can only call these helpers: "
            + String.join(", ", Helper.words())
            + ".");
  }

  private static int closingBracket(String code, int afterOpening, int limit) {
    int at = afterOpening;
    for (int depth = 1; depth > 0 && at < limit; at++) {
      depth += code.charAt(at) == '(' ? 1 : code.charAt(at) == ')' ? -1 : 0;
    }
    return at;
  }

  private static Syntax call(Helper helper, String source, int line) {
    try {
      Syntax call =
          Expressions.parse(source, line, "Check its commas and quotes against  " + helper.usage());
      List<Syntax> arguments = new ArrayList<>();
      for (Syntax argument : call.parts()) {
        boolean formula = helper.takesFormulaAt(arguments.size()) && argument.is(Kind.TEXT);
        arguments.add(formula ? withFormula(argument) : argument);
      }
      return new Syntax(Kind.CALL, helper.word(), line, arguments);
    } catch (Slip slip) {
      return slip.asSyntax();
    }
  }

  private static Syntax withFormula(Syntax quoted) {
    return new Syntax(
        Kind.TEXT, quoted.text(), quoted.line(), List.of(formula(quoted.text(), quoted.line())));
  }

  static Syntax formula(String text, int line) {
    TypingSlips.checkFormula(text, line);
    return Expressions.parse(
        text,
        line,
        "A formula needs a value on both sides of each + - * / ^, one of those signs between any two values,"
            + " a comma between a function's values, and a point for decimals.");
  }
}
