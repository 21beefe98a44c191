package org.sarcheck.rulebook.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sarcheck.rulebook.syntax.Syntax.Kind;

/** Reads a rule file one rule at a time, so that a slip in one hides none in the next. */
final class DrlReader {
  private static final Pattern RULE =
      Pattern.compile("(?m)(?<=^|\\s)rule(?=[ \\t]*[\"“]|[ \\t]+\\w)");
  private static final Pattern PACKAGE = Pattern.compile("\\s*package[ \\t]+[\\w.]+;?");
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Set<String> PROGRAMMING =
      Set.of("import", "declare", "function", "global", "query", "dialect", "unit");

  private final RuleText text;
  private final List<Syntax> parts = new ArrayList<>();

  private DrlReader(String source) {
    text = new RuleText(source);
  }

  static Syntax read(String source) {
    return new DrlReader(source).file();
  }

  private Syntax file() {
    List<Integer> starts =
        new ArrayList<>(RULE.matcher(text.code()).results().map(found -> found.start()).toList());
    starts.add(text.code().length());
    Matcher header = PACKAGE.matcher(text.code()).region(0, starts.get(0));
    refuseStrayText(header.lookingAt() ? header.end() : 0, starts.get(0));
    for (int i = 0; i + 1 < starts.size(); i++) {
      try {
        rule(starts.get(i), starts.get(i + 1));
      } catch (Slip slip) {
        parts.add(slip.asSyntax());
      }
    }
    return new Syntax(Kind.FILE, "", 1, parts);
  }

  private void rule(int start, int limit) {
    TypingSlips.checkMarks(text, start, limit);
    if (!text.code().substring(start + "rule".length(), limit).stripLeading().startsWith("\"")) {
      throw new Slip(text.lineAt(start), "Put the rule's name in quotes:  rule \"Its name\"");
    }
    int when = keyword("when", start, limit, start, "on a line of its own, before its conditions");
    int then =
        keyword(
            "then",
            when,
            limit,
            start,
            "on a line of its own, between its conditions and what it does");
    int end = keyword("end", then, limit, start, "on a line of its own, after its last line");
    int line = text.lineAt(start);
    List<Syntax> actions = ActionReader.read(text, then + "then".length(), end);
    TypingSlips.checkConditions(text, when + "when".length(), then);
    Syntax head = HeadReader.read(text.slice(start, then) + "then end", line);
    List<Syntax> rule = new ArrayList<>(head.parts());
    rule.add(Syntax.leaf(Kind.SENTENCE, text.commentAbove(line), line));
    rule.addAll(actions);
    parts.add(new Syntax(Kind.RULE, head.text(), line, rule));
    refuseStrayText(end + "end".length(), limit);
  }

  private int keyword(String word, int from, int limit, int ruleStart, String where) {
    Matcher found =
        Pattern.compile("(?i)(?<![\\w$.])" + word + "\\b").matcher(text.code()).region(from, limit);
    if (!found.find()) {
      throw new Slip(
          text.lineAt(ruleStart),
          "This rule lacks the word \"" + word + "\". Add it " + where + ".");
    }
    if (!found.group().equals(word)) {
      throw new Slip(text.lineAt(found.start()), "Write \"" + word + "\" in lower case.");
    }
    return found.start();
  }

  private void refuseStrayText(int from, int to) {
    Matcher word = WORD.matcher(text.code()).region(from, to);
    if (word.find()) {
      String message =
          word.group().startsWith("/*")
              ? "This comment is never closed. End it with */."
              : PROGRAMMING.contains(word.group())
                  ? "\""
                      + word.group()
                      + "\" is refused: a rule file holds rules alone, and no program code. Delete it."
                  : "This text stands outside any rule. A rule begins with rule \"its name\", in lower"
                      + " case. Each line of a comment begins with //.";
      parts.add(new Slip(text.lineAt(word.start()), message).asSyntax());
    }
  }
}
