package org.sarcheck.rulebook.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A checked rule where it stands in its file, so that it can be compared and edited as text. */
public final class RuleSource {
  /** Offsets into the file. */
  public record Stretch(int from, int to) {}

  private static final Pattern CONDITION =
      Pattern.compile("(?:\\bnot\\s+)?(?:\\$?\\w+\\s*:\\s*)?\\w+\\s*\\(");
  private static final Pattern CALL = Pattern.compile("(\\w+)\\s*\\(");

  private final String file;
  private final RuleText text;
  private final int start;
  private final int when;
  private final int then;
  private final int end;

  /** The rule that begins on this line of a file that has passed the checker. */
  public RuleSource(String source, int line) {
    file = source.replaceAll("\r\n?", "\n");
    text = new RuleText(file);
    int lineStart = file.lines().limit(line - 1L).mapToInt(above -> above.length() + 1).sum();
    start = after("rule", lineStart) - "rule".length();
    when = after("when", start);
    then = after("then", when);
    end = after("end", then);
  }

  public Stretch whole() {
    return new Stretch(start, end);
  }

  /** The rule's lines, without comments, indentation or empty lines. */
  public List<String> lines() {
    return text.slice(start, end).lines().map(String::strip).filter(it -> !it.isEmpty()).toList();
  }

  /** The words of a stretch on one line, without comments. */
  public String words(Stretch stretch) {
    return wordsWith(stretch, new Stretch(stretch.to(), stretch.to()), "");
  }

  public int lineAt(int offset) {
    return text.lineAt(offset);
  }

  /** As {@link #words}, with a part of the stretch replaced. */
  public String wordsWith(Stretch stretch, Stretch part, String replacement) {
    String edited =
        text.slice(stretch.from(), part.from()) + replacement + text.slice(part.to(), stretch.to());
    return edited.strip().replaceAll("\\s+", " ");
  }

  /** The file with a stretch replaced. Its line breaks stay, so that no other rule moves. */
  public String fileWith(Stretch stretch, String replacement) {
    return file.substring(0, stretch.from())
        + replacement
        + file.substring(stretch.from(), stretch.to()).replaceAll("[^\n]", "")
        + file.substring(stretch.to());
  }

  public List<Stretch> conditions() {
    return bracketed(CONDITION, when, then);
  }

  /** What stands in quotes wherever a helper takes a formula. */
  public List<Stretch> formulas() {
    List<Stretch> formulas = new ArrayList<>();
    for (Stretch call : bracketed(CALL, then, end)) {
      Helper helper = Helper.of(words(call).replaceFirst("\\s*\\(.*", "")).orElseThrow();
      List<Stretch> arguments = inBrackets(call);
      IntStream.range(0, arguments.size())
          .filter(helper::takesFormulaAt)
          .forEach(index -> formulas.add(arguments.get(index)));
    }
    return formulas;
  }

  /** A condition's tests, or a call's arguments. The comma or {@code &&} between is in none. */
  public List<Stretch> inBrackets(Stretch outer) {
    String code = text.code();
    List<Stretch> parts = new ArrayList<>();
    int from = code.indexOf('(', outer.from()) + 1;
    for (int at = from; at < outer.to(); at++) {
      if (code.charAt(at) == '(') {
        at = closing(at + 1) - 1;
      } else if (code.charAt(at) == ',' || code.charAt(at) == ')' || code.startsWith("&&", at)) {
        parts.add(new Stretch(from, at));
        from = at + (code.charAt(at) == '&' ? 2 : 1);
      }
    }
    return parts.stream().filter(part -> !words(part).isEmpty()).toList();
  }

  /** Each match within a stretch, outside comments; outside quotes too unless asked. */
  public List<Stretch> find(Pattern pattern, Stretch within, boolean inQuotes) {
    String searched = inQuotes ? text.slice(0, within.to()) : text.code();
    return pattern
        .matcher(searched)
        .region(within.from(), within.to())
        .results()
        .map(found -> new Stretch(found.start(), found.end()))
        .toList();
  }

  private List<Stretch> bracketed(Pattern opening, int from, int to) {
    List<Stretch> found = new ArrayList<>();
    Matcher matcher = opening.matcher(text.code());
    int at = from;
    while (matcher.region(at, to).find()) {
      at = closing(matcher.end());
      found.add(new Stretch(matcher.start(), at));
    }
    return found;
  }

  private int closing(int afterOpening) {
    int at = afterOpening;
    for (int depth = 1; depth > 0; at++) {
      char c = text.code().charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    return at;
  }

  private int after(String keyword, int from) {
    Matcher found = Pattern.compile("(?<![\\w$.])" + keyword + "\\b").matcher(text.code());
    if (!found.find(from)) {
      throw new IllegalStateException("A checked rule lacks \"" + keyword + "\"");
    }
    return found.end();
  }
}
