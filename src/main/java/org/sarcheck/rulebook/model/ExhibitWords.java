package org.sarcheck.rulebook.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a pack says in an exhibit.
 *
 * @param texts by the keys of {@link #TEXTS}
 * @param conclusions by the device's verdict
 * @param clauses how to cite a clause, by the way that it begins
 * @param notes by the code of each warning that leaves an exhibit fit to file, what the exhibit
 *     says of it; empty for nothing
 * @param symbols by the name of a figure or a field; what follows a _ is lowered, and what follows
 *     a comma and a space is its meaning
 */
public record ExhibitWords(
    Map<String, String> texts,
    Map<String, String> conclusions,
    Map<String, String> clauses,
    Map<String, String> notes,
    Map<String, String> symbols) {

  public static final String TITLE = "title";

  /** The detail by which the market knows a device. */
  public static final String IDENTIFIER = "identifier";

  public static final String METHOD = "method";

  /** The sentence for the user manual, and the figure that a channel has where one is needed. */
  public static final String MANUAL = "manual";

  public static final String MANUAL_FOR = "manual_for";
  public static final List<String> TEXTS = List.of(TITLE, IDENTIFIER, METHOD, MANUAL, MANUAL_FOR);
  public static final String DISTANCE = "{distance}";

  /** Empty where the pack is silent. */
  public String text(String key) {
    return texts.getOrDefault(key, "");
  }

  /** Empty for a plain word, such as "duty", since that cites nothing. */
  public String cite(String clause) {
    return clauses.keySet().stream()
        .filter(clause::startsWith)
        .max(Comparator.comparingInt(String::length))
        .map(start -> Objects.requireNonNull(clauses.get(start)).replace(Pack.CLAUSE, clause))
        .orElse(clause.matches("[a-z -]*") ? "" : clause);
  }
}
