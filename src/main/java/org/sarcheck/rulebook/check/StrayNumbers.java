package org.sarcheck.rulebook.check;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.decision.Numbers;
import org.sarcheck.rulebook.model.Action;
import org.sarcheck.rulebook.model.Formula;
import org.sarcheck.rulebook.model.Rule;

/** Finds the numbers that a rule's sentence and words give, and that the rule does not use. */
final class StrayNumbers {
  /** Digits that are no amounts. */
  private static final Pattern NO_AMOUNT =
      Pattern.compile(
          String.join(
              "|",
              "\\{[^}]*}", // a value that is filled in
              // a clause
              "\\d+(\\.\\d+){2,}|[\\d.]*(\\(\\w+\\))+|\\w\\) \\d\\)|\\b[1-9]\\.\\d{4}\\b",
              "\\d+ \\p{Lu}{3} [\\d.]+|\\p{Lu}{2,} \\d{5,}", // a document
              "\\b(?i:table|section|clause|annex|appendix|issue|row|form|step|memo|rev\\.?)s? \\d[\\w.]*",
              "\\d{4}-\\d\\d-\\d\\d|(\\d{1,2} )?\\p{Lu}\\p{Ll}{2,8} (19|20)\\d\\d\\b(?! ?[kMG]Hz)", // a date
              "\\b\\d+[ -]g\\b", // the mass over which a SAR is averaged
              "\\p{L}+-?\\d[\\w.]*|\\d[\\d.]*+(?![kMG]Hz|[cm]?m\\b|m?W|dB)\\p{L}\\w*")); // a name

  private static final Pattern AMOUNT =
      Pattern.compile(
          "(\\d{1,3}(?:,\\d{3})+|\\d+(?:\\.\\d+)?) ?(%|(?:[kMG]Hz|[cm]?m|m?W)(?![\\w/]))?");

  /** From a sentence's unit to the one in which fields count: MHz, mm, mW or a share of 1. */
  private static final Map<String, Double> UNITS =
      Map.of("kHz", 1e-3, "GHz", 1e3, "cm", 10.0, "m", 1e3, "W", 1e3, "%", 0.01);

  /** In "0.3 to 6 GHz", the unit is that of both numbers. */
  private static final Pattern RANGE =
      Pattern.compile("(\\d)(?= (?:to|and|or)[a-z ]{0,12} [\\d.]+ ([kMG]Hz|[cm]?m|m?W)\\b)");

  private StrayNumbers() {}

  /** {@code rules} are those that it became: itself, or one for each row of its table. */
  static List<String> of(Rule written, List<Rule> rules) {
    List<Double> used =
        rules.stream()
            .flatMap(Rule::formulas)
            .flatMap(Formula::parts)
            .filter(Formula.Constant.class::isInstance)
            .map(part -> ((Formula.Constant) part).number())
            .toList();
    String named =
        written.backing().parts().stream()
            .map(part -> part.sentence().replaceFirst(".*? is (.*?):.*", "$1"))
            .collect(Collectors.joining("; "));
    Set<String> filledIn = amounts(named).map(MatchResult::group).collect(Collectors.toSet());
    return Stream.concat(
            Stream.of(
                written.info().sentence(), Objects.toString(written.info().unconfirmed(), "")),
            written.actions().stream().flatMap(StrayNumbers::words))
        .flatMap(
            text ->
                amounts(
                    written.info().clause().contains(".")
                        ? text.replace(written.info().clause(), "#")
                        : text))
        .filter(
            amount ->
                !filledIn.contains(amount.group())
                    && spellings(amount)
                        .noneMatch(
                            value -> used.stream().anyMatch(it -> Numbers.compare(it, value) == 0)))
        .map(amount -> amount.group().strip())
        .distinct()
        .toList();
  }

  private static Stream<String> words(Action action) {
    if (action instanceof Action.Decide decide) {
      return decide.words().texts().stream();
    }
    return action instanceof Action.Report report ? report.words().texts().stream() : Stream.of();
  }

  private static Stream<MatchResult> amounts(String text) {
    String amounts = NO_AMOUNT.matcher(text).replaceAll("#");
    return AMOUNT
        .matcher(
            RANGE.matcher(amounts.replaceAll("(\\d),(\\d{1,2})\\b", "$1.$2")).replaceAll("$1 $2"))
        .results();
  }

  private static Stream<Double> spellings(MatchResult amount) {
    double value = Double.parseDouble(amount.group(1).replace(",", ""));
    return Stream.of(value, value * UNITS.getOrDefault(String.valueOf(amount.group(2)), 1.0));
  }
}
