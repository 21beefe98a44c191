package org.sarcheck.rulebook.check;

import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import org.sarcheck.decision.Presentation;
import org.sarcheck.problem.Nearest;
import org.sarcheck.rulebook.syntax.Slip;

/** Reads the keys of {@code pack.yaml} that say how results are shown. */
final class PresentationKeys {
  private static final List<String> PAPERS = List.of("letter", "a4");

  private PresentationKeys() {}

  static Presentation read(PackManifest manifest, PackManifest marketKeys, Scope scope) {
    Presentation plain = Presentation.PLAIN;
    BinaryOperator<String> text =
        (key, otherwise) -> manifest.text(key, marketKeys.text(key, otherwise));
    String paper = text.apply("paper", plain.paper()).toLowerCase(Locale.ROOT);
    if (!PAPERS.contains(paper)) {
      throw new Slip(
          manifest.lineOf("paper"),
          "\"" + paper + "\" is no paper size. " + Nearest.hint(paper, PAPERS));
    }
    PackManifest results =
        manifest.under("results", List.of("power", "distance", "groups", "bounds"));
    return new Presentation(
        text.apply("notice", plain.notice()),
        text.apply("caveat", ""),
        paper,
        column(results, "power", "mW", plain.power(), scope),
        column(results, "distance", "mm", plain.distance(), scope),
        results.text("groups", plain.groups()),
        figure(manifest, "tie_break", "", scope),
        results.bounds(scope));
  }

  private static Presentation.Column column(
      PackManifest results, String key, String unit, Presentation.Column plain, Scope scope) {
    PackManifest column = results.under(key, List.of("heading", "figure"));
    String figure = figure(column, "figure", plain.figure(), scope);
    if (!figure.equals(plain.figure()) && !scope.figure(figure, 0).unit().equals(unit)) {
      throw new Slip(
          column.lineOf("figure"),
          "The "
              + key
              + " of the results is a figure in "
              + unit
              + ", and \""
              + figure
              + "\" is not.");
    }
    return new Presentation.Column(column.text("heading", plain.heading()), figure);
  }

  static String figure(PackManifest map, String key, String otherwise, Scope scope) {
    return map.text(key, "").isEmpty()
        ? otherwise
        : scope.figure(map.text(key), map.lineOf(key)).name();
  }
}
