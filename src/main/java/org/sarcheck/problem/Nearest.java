package org.sarcheck.problem;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that a mistyped one was probably meant to be. */
public final class Nearest {
  private static final int LONGEST_LIST = 16;

  private Nearest() {}

  public static Optional<String> to(String typed, Collection<String> names) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    LevenshteinDistance distance = new LevenshteinDistance(Math.max(2, wanted.length() / 3));
    Function<String, Integer> edits = name -> distance.apply(wanted, name.toLowerCase(Locale.ROOT));
    return names.stream()
        .filter(name -> edits.apply(name) >= 0)
        .min(Comparator.comparing(edits))
        .or(() -> names.stream().filter(name -> overlap(wanted, name)).findFirst());
  }

  /** A sentence that offers the nearest name, or else the choices if they are few. */
  public static String hint(String typed, Collection<String> names) {
    return to(typed, names)
        .map(name -> "Did you mean \"" + name + "\"?")
        .orElseGet(
            () ->
                (names.size() > LONGEST_LIST ? "The choices include: " : "The choices are: ")
                    + names.stream().limit(LONGEST_LIST).collect(Collectors.joining(", "))
                    + ".");
  }

  private static boolean overlap(String typed, String name) {
    return typed.length() > 3 && name.toLowerCase(Locale.ROOT).startsWith(typed);
  }
}
