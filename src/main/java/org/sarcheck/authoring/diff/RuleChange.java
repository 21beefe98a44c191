package org.sarcheck.authoring.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.RuleInfo;

/**
 * A rule that was added, removed or edited. Its layout and its place in a file do not count.
 *
 * @param rule as it is now, or as it was if it was removed
 * @param removedLines lines that only the old rule has
 * @param addedLines lines that only the new rule has
 */
public record RuleChange(
    Kind kind, RuleInfo rule, List<String> removedLines, List<String> addedLines) {

  /** What happened to the rule. */
  public enum Kind {
    ADDED,
    REMOVED,
    CHANGED,
    /** Only the comment above it differs. */
    REWORDED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|\\S");

  static List<RuleChange> between(Sarcheck before, Sarcheck after) {
    Map<String, WrittenRule> old = new LinkedHashMap<>();
    WrittenRule.of(before).forEach(rule -> old.put(identity(rule.info()), rule));
    List<RuleChange> changes = new ArrayList<>();
    for (WrittenRule now : WrittenRule.of(after)) {
      RuleInfo rule = now.info();
      WrittenRule was = old.remove(identity(rule));
      if (was == null) {
        changes.add(new RuleChange(Kind.ADDED, rule, List.of(), now.lines()));
      } else if (!tokens(was).equals(tokens(now))) {
        changes.add(new RuleChange(Kind.CHANGED, rule, only(was, now), only(now, was)));
      } else if (!now.isRow() && !was.info().sentence().equals(rule.sentence())) {
        changes.add(
            new RuleChange(
                Kind.REWORDED, rule, List.of(was.info().sentence()), List.of(rule.sentence())));
      }
    }
    old.values()
        .forEach(
            was -> changes.add(new RuleChange(Kind.REMOVED, was.info(), was.lines(), List.of())));
    return changes;
  }

  /** Whether this change is to that rule, of either version, and could alter what it does. */
  boolean alters(RuleInfo other) {
    return kind != Kind.REWORDED && identity(rule).equals(identity(other));
  }

  /** A name is unique within a pack, so a rule is the same in any file of its folder. */
  private static String identity(RuleInfo rule) {
    return rule.file().substring(0, rule.file().indexOf('/') + 1) + rule.name();
  }

  private static List<String> tokens(WrittenRule rule) {
    return TOKEN.matcher(String.join(" ", rule.lines())).results().map(it -> it.group()).toList();
  }

  private static List<String> only(WrittenRule one, WrittenRule other) {
    List<String> lines = new ArrayList<>(one.lines());
    other.lines().forEach(lines::remove);
    return List.copyOf(lines);
  }
}
