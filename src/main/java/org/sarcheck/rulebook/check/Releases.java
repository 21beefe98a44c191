package org.sarcheck.rulebook.check;

import java.util.List;
import java.util.stream.Stream;
import org.sarcheck.decision.Evidence;
import org.sarcheck.io.ShippedText;

/**
 * The packs that sarcheck has released. The list is outside {@code rules/}, so no edit there
 * reaches it.
 */
final class Releases {
  private record Release(String id, String market, String sha256) {}

  private static final List<Release> ALL =
      ShippedText.lines("org/sarcheck/rulebook/released-packs.txt").stream()
          .map(line -> line.split(" ", -1))
          .map(words -> new Release(words[0], words[1], words[2]))
          .toList();

  private Releases() {}

  static Evidence.Standing standing(String id, String sha256) {
    if (under(id).findAny().isEmpty()) {
      return Evidence.Standing.OWN;
    }
    return under(id).anyMatch(release -> release.sha256().equals(sha256))
        ? Evidence.Standing.RELEASED
        : Evidence.Standing.MODIFIED;
  }

  /** Empty for an id that was never shipped. */
  static String market(String id) {
    return under(id).map(Release::market).findFirst().orElse("");
  }

  /** Ids are looked up in either letter case, so another case is no other id. */
  private static Stream<Release> under(String id) {
    return ALL.stream().filter(release -> release.id().equalsIgnoreCase(id));
  }
}
