package org.sarcheck.render.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.rulebook.syntax.SyntaxCache;
import org.sarcheck.view.Wording;

/** The source of the rules that fired, each set once for every step to point to. */
public final class RuleTexts {
  private static final Pattern END = Pattern.compile("(^|[;\\s])end\\s*(//.*)?$");

  /**
   * A rule with the comment above it.
   *
   * @param firstLine the number of the first of its lines
   */
  public record Text(RuleInfo rule, int firstLine, List<String> lines) {}

  private final Map<String, String> anchors = new HashMap<>();
  private final List<Text> texts = new ArrayList<>();

  RuleTexts(Map<String, String> files, Stream<RuleInfo> fired) {
    Set<String> places = new HashSet<>();
    fired
        .filter(rule -> places.add(Wording.place(rule)))
        .sorted(Comparator.comparing(RuleInfo::file).thenComparing(RuleInfo::line))
        .forEach(
            rule -> {
              texts.add(cut(rule, files.getOrDefault(rule.file(), "").lines().toList()));
              anchors.put(Wording.place(rule), "r" + texts.size());
            });
  }

  public List<Text> all() {
    return texts;
  }

  public String anchor(RuleInfo rule) {
    return anchors.getOrDefault(Wording.place(rule), "rules");
  }

  private static Text cut(RuleInfo rule, List<String> lines) {
    int start = Math.max(0, Math.min(rule.line() - 1, lines.size()));
    if (SyntaxCache.isTable(rule.file())) {
      return new Text(rule, start + 1, lines.subList(start, Math.min(start + 1, lines.size())));
    }
    int first = start;
    while (first > 0 && isComment(lines.get(first - 1))) {
      first--;
    }
    int end = start;
    while (end < lines.size()
        && (isComment(lines.get(end)) || !END.matcher(lines.get(end)).find())) {
      end++;
    }
    List<String> own = lines.subList(first, Math.min(end + 1, lines.size()));
    return new Text(rule, first + 1, own.stream().map(line -> line.replace("\t", "    ")).toList());
  }

  private static boolean isComment(String line) {
    return line.strip().startsWith("//");
  }
}
