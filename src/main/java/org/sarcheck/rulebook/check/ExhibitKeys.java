package org.sarcheck.rulebook.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sarcheck.decision.Verdict;
import org.sarcheck.device.Device;
import org.sarcheck.problem.Nearest;
import org.sarcheck.rulebook.model.ExhibitWords;
import org.sarcheck.rulebook.syntax.Slip;
import org.sarcheck.rulebook.syntax.Syntax;

/**
 * Gathers the {@code exhibit} blocks of a pack and its folders. A later entry replaces an earlier.
 */
final class ExhibitKeys {
  static final String BLOCK = "exhibit";
  static final List<String> KEYS =
      Stream.concat(
              ExhibitWords.TEXTS.stream(), Stream.of("conclusions", "clauses", "notes", "symbols"))
          .toList();

  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, String> conclusions = new HashMap<>();
  private final Map<String, String> clauses = new HashMap<>();
  private final Map<String, String> notes = new HashMap<>();
  private final Map<String, String> symbols = new HashMap<>();

  void add(PackManifest manifest) {
    PackManifest block = manifest.under(BLOCK, KEYS);
    for (String key : ExhibitWords.TEXTS) {
      if (!block.list(key).isEmpty()) {
        texts.put(key, block.text(key));
      }
    }
    String identifier = block.text(ExhibitWords.IDENTIFIER, Device.DETAILS.get(0));
    if (!Device.DETAILS.contains(identifier)) {
      throw new Slip(
          block.lineOf(ExhibitWords.IDENTIFIER),
          "\""
              + identifier
              + "\" is no detail of a device. "
              + Nearest.hint(identifier, Device.DETAILS));
    }
    if (!block.text(ExhibitWords.MANUAL, ExhibitWords.DISTANCE).contains(ExhibitWords.DISTANCE)) {
      throw new Slip(
          block.lineOf(ExhibitWords.MANUAL),
          "These words must hold "
              + ExhibitWords.DISTANCE
              + ", which stands for the separation distance.");
    }
    // Asking for them refuses a word that is no verdict.
    block.under("conclusions", Stream.of(Verdict.values()).map(Verdict::word).toList());
    read(block, "conclusions", conclusions);
    read(block, "clauses", clauses);
    read(block, "notes", notes);
    read(block, "symbols", symbols);
  }

  private static void read(PackManifest block, String key, Map<String, String> into) {
    for (Syntax entry : block.entries(key)) {
      if (!entry.part(0).is(Syntax.Kind.TEXT)) {
        throw new Slip(
            entry.line(),
            "\""
                + entry.text()
                + "\" takes one text. Put it in quotes if it has brackets or a colon.");
      }
      into.put(entry.text(), entry.part(0).text());
    }
  }

  ExhibitWords words() {
    return new ExhibitWords(
        Map.copyOf(texts),
        Map.copyOf(conclusions),
        Map.copyOf(clauses),
        Map.copyOf(notes),
        Map.copyOf(symbols));
  }
}
