package org.sarcheck.authoring;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Clauses;
import org.sarcheck.decision.Finding;
import org.sarcheck.decision.Numbers;
import org.sarcheck.decision.Verdict;
import org.sarcheck.device.Statement;
import org.sarcheck.problem.Nearest;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/** Holds each {@code expect} entry of a device against its assessment. */
final class Expectations {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** An actual value shows this many more digits than the expected one. */
  private static final int EXTRA_DIGITS = 2;

  private Expectations() {}

  private record Actual(String text, boolean agrees) {}

  /** The device's checks, then each channel's. Refuses an entry that could never hold. */
  static List<Check> check(Assessment assessment) {
    Set<String> positions = new LinkedHashSet<>();
    for (ChannelResult result : assessment.channels()) {
      Optional.ofNullable(result.placement().position()).ifPresent(positions::add);
    }
    List<Check> checks = new ArrayList<>();
    for (Statement expected : assessment.device().expected()) {
      requirePosition(expected, positions);
      checks.add(check(assessment, expected, Outcome.ofDevice(assessment, expected.position())));
    }
    for (ChannelResult result : assessment.channels()) {
      if (result.channel().expected().isEmpty()) {
        continue;
      }
      Outcome outcome = Outcome.ofChannel(assessment, result);
      for (Statement expected : result.channel().expected()) {
        requirePosition(expected, positions);
        if (expected.holdsAt(result.placement().position())) {
          checks.add(check(assessment, expected, outcome));
        }
      }
    }
    return checks;
  }

  private static Check check(Assessment assessment, Statement expected, Outcome outcome) {
    Actual actual =
        switch (expected.key()) {
          case Statement.VERDICT -> verdict(expected, outcome.verdict());
          case Statement.CLAUSE -> clause(expected.text(), outcome.clauses());
          case Statement.FINDINGS -> findings(expected.text(), outcome.findings());
          case Statement.SAYS -> says(expected, outcome.words());
          default -> figure(expected, outcome.figure(expected.key()));
        };
    return new Check(
        outcome.subject(), assessment.guidance().id(), expected, actual.text(), actual.agrees());
  }

  private static Actual verdict(Statement expected, Verdict actual) {
    String word = folded(expected.text());
    if (Verdict.of(word).isEmpty()) {
      List<String> words = Arrays.stream(Verdict.values()).map(Verdict::word).toList();
      throw refusal(expected, "\"" + word + "\" is no verdict. " + Nearest.hint(word, words));
    }
    return new Actual(actual.word(), actual.word().equals(word));
  }

  /** Brackets may be left out, but a heading does not stand for a clause under it. */
  private static Actual clause(String expected, List<String> actual) {
    return new Actual(
        String.join(", ", actual),
        actual.stream()
            .allMatch(cited -> Clauses.covers(expected, cited) && Clauses.covers(cited, expected)));
  }

  private static Actual findings(String expected, List<Finding> findings) {
    Set<String> actual = new TreeSet<>(findings.stream().map(Finding::code).toList());
    Set<String> wanted =
        Arrays.stream(expected.split(",", -1))
            .map(Expectations::folded)
            .filter(code -> !code.isEmpty() && !code.equals(Statement.ABSENT))
            .collect(Collectors.toSet());
    return new Actual(
        actual.isEmpty() ? Statement.ABSENT : String.join(",", actual), actual.equals(wanted));
  }

  private static Actual says(Statement expected, List<String> said) {
    String words = folded(expected.text());
    if (words.isEmpty()) {
      throw refusal(expected, "\"says\" is empty. Give the words to look for.");
    }
    Optional<String> match = said.stream().filter(text -> folded(text).contains(words)).findFirst();
    String shown =
        match.orElseGet(
            () -> Collections.max(said, Comparator.comparingLong(text -> shared(words, text))));
    return new Actual(shown, match.isPresent());
  }

  /** How many of the words a text has, to show the nearest one where none matches. */
  private static long shared(String words, String text) {
    return Arrays.stream(words.split(" ", -1)).filter(folded(text)::contains).count();
  }

  private static Actual figure(Statement expected, OptionalDouble actual) {
    if (folded(expected.text()).equals(Statement.ABSENT)) {
      return new Actual(
          actual.isEmpty() ? Statement.ABSENT : Numbers.brief(actual.getAsDouble(), 0),
          actual.isEmpty());
    }
    BigDecimal written = number(expected);
    if (actual.isEmpty()) {
      return new Actual(Statement.ABSENT, false);
    }
    double value = actual.getAsDouble();
    BigDecimal slack = written.ulp().multiply(HALF);
    return new Actual(
        Numbers.digits(value, written.precision() + EXTRA_DIGITS, 0),
        Numbers.compare(value, written.subtract(slack).doubleValue()) >= 0
            && Numbers.compare(value, written.add(slack).doubleValue()) <= 0);
  }

  private static BigDecimal number(Statement expected) {
    try {
      return new BigDecimal(expected.text().strip());
    } catch (NumberFormatException notANumber) {
      throw refusal(
          expected,
          "\"%s\" is no number. For %s, write a number, or \"%s\" if no rule should derive it."
              .formatted(expected.text(), expected.key(), Statement.ABSENT));
    }
  }

  private static void requirePosition(Statement expected, Set<String> positions) {
    String position = expected.position();
    if (position != null && !positions.contains(position)) {
      String remedy = positions.isEmpty() ? "Give one value." : Nearest.hint(position, positions);
      throw refusal(expected, "The device has no position \"" + position + "\". " + remedy);
    }
  }

  private static String folded(String text) {
    return text.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
  }

  private static RefusedException refusal(Statement expected, String message) {
    return new RefusedException(Problem.at(expected.origin(), message));
  }
}
