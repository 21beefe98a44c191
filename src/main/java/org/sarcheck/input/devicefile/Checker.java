package org.sarcheck.input.devicefile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Origin;
import org.sarcheck.device.Statement;
import org.sarcheck.input.quantity.NotationException;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.io.SizeLimit;
import org.sarcheck.io.YamlNode;
import org.sarcheck.problem.Nearest;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/**
 * Takes values of the right shape from the tree of a device or a lab profile, and gathers every
 * problem on the way.
 */
public final class Checker {
  private final String source;
  private final Set<Problem> problems = new LinkedHashSet<>();
  private final Map<Level, List<String>> keys = new EnumMap<>(Level.class);

  private final Map<List<String>, Statement> shared = new HashMap<>();

  public Checker(String source) {
    this.source = source;
  }

  /** The one statement that stands for all that say the same. */
  Statement shared(Statement claim) {
    return shared.computeIfAbsent(
        List.of(claim.key(), String.valueOf(claim.position()), claim.text()), any -> claim);
  }

  Origin origin(int line) {
    return Origin.at(source, line);
  }

  public void refuse(int line, String message) {
    problems.add(new Problem(source, line, message));
    if (problems.size() > SizeLimit.PROBLEMS.most()) {
      throw new RefusedException(SizeLimit.PROBLEMS.passedAt(origin(line)));
    }
  }

  /** In order of line. */
  public List<Problem> problems() {
    return problems.stream().sorted(Comparator.comparingInt(Problem::line)).toList();
  }

  /**
   * The known entries by key, in order. A mistyped key is refused, and stands in for the key that
   * was meant, so that one slip gives one message.
   */
  public Map<String, YamlNode.Entry> keysOf(
      YamlNode.Mapping mapping, List<String> known, BinaryOperator<String> whyNot) {
    Map<String, YamlNode.Entry> entries = new LinkedHashMap<>();
    unique(mapping, key -> Spelling.word(key, '_'))
        .forEach(
            (key, entry) -> {
              if (known.contains(key)) {
                entries.put(key, entry);
              } else {
                refuse(entry.line(), whyNot.apply(entry.key(), key));
                Nearest.to(key, known)
                    .filter(meant -> key.length() > 3)
                    .ifPresent(meant -> entries.putIfAbsent(meant, entry));
              }
            });
    return entries;
  }

  Map<String, YamlNode.Entry> keysOf(YamlNode.Mapping mapping, Level level) {
    return keysOf(mapping, keys.computeIfAbsent(level, Level::keys), level::whyNot);
  }

  /** The entries by their evened-out keys, in order. A repeated key is refused. */
  Map<String, YamlNode.Entry> unique(YamlNode.Mapping mapping, UnaryOperator<String> even) {
    Map<String, YamlNode.Entry> entries = new LinkedHashMap<>();
    for (YamlNode.Entry entry : mapping.entries()) {
      YamlNode.Entry first = entries.putIfAbsent(even.apply(entry.key()), entry);
      if (first != null) {
        refuse(
            entry.line(),
            Spelling.quoted(entry.key())
                + " is given twice: "
                + where(first)
                + " and "
                + where(entry)
                + ". Keep one, or start a new entry with \"- \" or a new device with \"---\".");
      }
    }
    return entries;
  }

  private static String where(YamlNode.Entry entry) {
    return (entry.value() instanceof YamlNode.Scalar value
            ? Spelling.quoted(value.text()) + " "
            : "")
        + "on line "
        + entry.line();
  }

  /** The text of a single value, or null after a refusal. */
  public @Nullable String text(String key, YamlNode node) {
    if (!(node instanceof YamlNode.Scalar scalar)) {
      refuse(
          node.line(),
          key
              + " takes one value here, not a list or a map. Keep one, or give each its own entry.");
      return null;
    }
    String text = Spelling.trim(scalar.text());
    if (text.isEmpty()) {
      refuse(node.line(), key + " has no value. Give it one, or remove the key.");
      return null;
    }
    return text;
  }

  /** What the reader makes of a single value, or null after a refusal. */
  public <T> @Nullable Declared<T> value(String key, YamlNode node, Function<String, T> reader) {
    String text = text(key, node);
    try {
      return text == null ? null : new Declared<>(reader.apply(text), text, origin(node.line()));
    } catch (NotationException e) {
      refuse(node.line(), e.about(key, String.valueOf(text)));
      return null;
    }
  }

  /** The mappings of a list that must not be empty. */
  public List<YamlNode.Mapping> list(String key, YamlNode node, String example) {
    List<YamlNode> items = node instanceof YamlNode.Items list ? list.items() : List.of();
    if (items.isEmpty()) {
      refuse(node.line(), key + " needs a list of one or more, each as in \"- " + example + "\".");
    }
    List<YamlNode.Mapping> mappings = new ArrayList<>();
    for (YamlNode item : items) {
      if (item instanceof YamlNode.Mapping mapping) {
        mappings.add(mapping);
      } else {
        refuse(item.line(), "Each of the " + key + " needs keys, as in \"- " + example + "\".");
      }
    }
    return mappings;
  }

  public static boolean isEmpty(YamlNode node) {
    return node instanceof YamlNode.Scalar scalar && scalar.text().isBlank();
  }
}
