package org.sarcheck.input.exhibit;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Statement;
import org.sarcheck.input.quantity.Spelling;

/** Tells text that a lab added to an exhibit, and that holds a figure which the tables do not. */
final class AddedText {
  private static final Pattern FIGURE =
      Pattern.compile("(\\d+(?:\\.\\d+)?) ?((?:db(?:[mid]|uv)?|[mu]?w|[kmg]hz|[cm]m|v/m)\\b|%|≤)");

  private final List<String> names;
  private final List<Double> distances;
  private final List<Double> others;

  /** The details and the names of the results may hold anything, as "WLAN 5 GHz" does. */
  AddedText(List<ResultLine> lines, List<Statement> ofGroups, Stream<String> details) {
    names =
        Stream.concat(
                details,
                lines.stream()
                    .flatMap(
                        line ->
                            Stream.of(
                                line.radio(),
                                Objects.toString(line.channel().mode(), ""),
                                Objects.toString(line.placement().position(), ""))))
            .map(Spelling::fold)
            .filter(name -> FIGURE.matcher(name).find())
            .distinct()
            .sorted(Comparator.comparingInt(name -> -name.length()))
            .toList();
    distances =
        lines.stream().map(line -> line.placement().distanceMm().value()).distinct().toList();
    others =
        Stream.concat(
                lines.stream().map(line -> line.channel().frequencyMhz().value().high()),
                Stream.concat(
                        ofGroups.stream(),
                        lines.stream().flatMap(line -> line.channel().claimed().stream()))
                    .map(Statement::text)
                    .filter(text -> text.matches("[\\d.]+"))
                    .map(Double::valueOf))
            .distinct()
            .toList();
  }

  boolean hasNewFigure(String text) {
    String rest = Spelling.fold(text);
    for (String name : names) {
      rest = rest.replace(name, " ");
    }
    return FIGURE.matcher(rest).results().anyMatch(found -> !isRepeated(found));
  }

  /** The text that sarcheck writes has no figure in decibels, and none in percent. */
  private boolean isRepeated(MatchResult figure) {
    String unit = figure.group(2);
    double value = Double.parseDouble(figure.group(1)) * (unit.equals("cm") ? 10 : 1);
    return !unit.matches("db.*|%")
        && (unit.matches("[cm]m") ? distances : others)
            .stream().anyMatch(each -> Numbers.frequency(each).equals(Numbers.frequency(value)));
  }
}
