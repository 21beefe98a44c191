package org.sarcheck.render.pdf;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import org.sarcheck.view.Wording;

/**
 * Characters that the PDF cannot show. Each is written as its number, so that no name is lost.
 *
 * @param withoutFont no font has them
 * @param unshaped their script joins, reorders or runs from right to left, which the PDF cannot do
 */
public record Lacking(SortedSet<Integer> withoutFont, SortedSet<Integer> unshaped) {
  private static final int MOST_NAMED = 12;

  static boolean needsShaping(int character) {
    byte direction = Character.getDirectionality(character);
    boolean indic = character >= 0x0900 && character <= 0x0dff;
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
        || indic;
  }

  /** The text with each such character as its number, such as [U+84DD]. */
  public String spelled(String text) {
    return text.codePoints()
        .mapToObj(
            each ->
                withoutFont.contains(each) || unshaped.contains(each)
                    ? "[" + number(each) + "]"
                    : Character.toString(each))
        .collect(Collectors.joining());
  }

  /**
   * What is lacking and what to do about it; empty when nothing is.
   *
   * @param instead another format that has no such trouble, as in "write HTML"
   */
  public List<String> warnings(String instead) {
    List<String> warnings = new ArrayList<>();
    if (!withoutFont.isEmpty()) {
      warnings.add(
          ("The PDF lacks a font for %s: DejaVu Sans and the system's TrueType fonts do not have %s."
                  + " Each is written as its Unicode number. Name a TrueType font that has them"
                  + " with --font FILE, or %s.")
              .formatted(scripts(withoutFont), numbers(withoutFont), instead));
    }
    if (!unshaped.isEmpty()) {
      warnings.add(
          ("The PDF cannot set %s in any font, since it does not join or reorder letters: %s."
                  + " Each is written as its Unicode number. %s, and print from that.")
              .formatted(scripts(unshaped), numbers(unshaped), Wording.capital(instead)));
    }
    return warnings;
  }

  private static String scripts(Set<Integer> characters) {
    return characters.stream().map(Lacking::script).distinct().collect(Collectors.joining(", "));
  }

  private static String script(int character) {
    UnicodeScript script = UnicodeScript.of(character);
    String name = script.name().replace('_', ' ');
    return switch (script) {
      case COMMON, INHERITED, UNKNOWN -> "some symbols";
      case HAN -> "Chinese (Han) characters";
      default -> name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT) + " script";
    };
  }

  private static String numbers(Set<Integer> characters) {
    int more = characters.size() - MOST_NAMED;
    return characters.stream()
        .limit(MOST_NAMED)
        .map(Lacking::number)
        .collect(Collectors.joining(", ", "", more > 0 ? " and " + more + " more" : ""));
  }

  private static String number(int character) {
    return String.format(Locale.ROOT, "U+%04X", character);
  }
}
