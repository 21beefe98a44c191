package org.sarcheck.input.reading;

import java.util.Optional;
import java.util.regex.Pattern;
import org.sarcheck.device.Assumption;
import org.sarcheck.device.Origin;
import org.sarcheck.input.quantity.Spelling;

/**
 * Tells a distance in the text that may be another than that to a person, such as a table's height.
 */
final class StatedDistance {
  /** So few words are a label, as in "Distance: 20 cm". */
  private static final int WORDS_OF_A_LABEL = 4;

  private static final Pattern OF_EXPOSURE =
      Pattern.compile(
          "separat|body|user|person|human|head|exposure|\\bmpe|\\bsar|density|evaluat|calculat|\\b[rd] ?=|人体|√|mw ?/|exempt|minim");

  private StatedDistance() {}

  /** The warning that is due if the distance in this sentence is used. */
  static Optional<Assumption> doubt(String sentence, String value, Origin origin) {
    String folded = Spelling.fold(sentence);
    return folded.split(" ", -1).length <= WORDS_OF_A_LABEL || OF_EXPOSURE.matcher(folded).find()
        ? Optional.empty()
        : Optional.of(
            new Assumption(
                "distance-assumed",
                "%s in %s does not say that %s is the distance to a person. Give the separation distance with --distance."
                    .formatted(Spelling.quoted(sentence.strip(), value), origin.place(), value)));
  }
}
