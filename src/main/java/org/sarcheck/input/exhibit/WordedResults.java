package org.sarcheck.input.exhibit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.sarcheck.claim.FilingFault;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Assumption;
import org.sarcheck.device.Origin;
import org.sarcheck.device.Statement;
import org.sarcheck.input.cells.Cell;
import org.sarcheck.input.quantity.Keywords;
import org.sarcheck.input.quantity.Spelling;

/** The results that an exhibit gives in words: its conclusion, and its worked sums. */
final class WordedResults {
  private static final Pattern PASS =
      Pattern.compile(
          "(?!.*\\b(not|exceeds)\\b).*(^no [a-z ]+ is required|complies|is exempt|passes).*");

  /** A number that is followed by the name of its radio. */
  private static final Pattern TERM =
      Pattern.compile("(?:^|(?<=\\)\\+))(\\d+(?:\\.\\d+)?)[a-z/]*\\(");

  private static final double ROUNDING = 0.005;

  private WordedResults() {}

  /** The conclusion is in the pack's words, so only plain words of a pass are taken for a claim. */
  static Optional<Statement> conclusion(List<Cell> paragraphs) {
    return paragraphs.stream()
        .dropWhile(text -> !ExhibitCells.is(text.text(), ExhibitLayout.CONCLUSION))
        .skip(1)
        .findFirst()
        .filter(text -> PASS.matcher(Spelling.fold(text.text())).matches())
        .map(text -> new Statement(Statement.VERDICT, null, Keywords.PASS, text.origin()));
  }

  /** The terms are worked elsewhere, but they must at least add up to what is printed. */
  static List<Assumption> wrongSums(String working, Origin origin) {
    List<Assumption> wrong = new ArrayList<>();
    for (String step : ExhibitCells.key(working).split(";", -1)) {
      String[] sides = step.split("=", -1);
      Matcher total = TERM.matcher(sides[sides.length - 1] + "(");
      if (sides.length == 3 && total.lookingAt()) {
        double[] terms =
            TERM.matcher(sides[1])
                .results()
                .mapToDouble(term -> Double.parseDouble(term.group(1)))
                .toArray();
        double sum = DoubleStream.of(terms).sum();
        if (terms.length > 1
            && Math.abs(sum - Double.parseDouble(total.group(1))) > ROUNDING * sum) {
          wrong.add(
              new Assumption(
                  FilingFault.VALUES_DISAGREE,
                  "The terms in %s add up to %s, and not to %s."
                      .formatted(origin.place(), Numbers.brief(sum, 0), total.group(1))));
        }
      }
    }
    return wrong;
  }
}
