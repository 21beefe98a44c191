package org.sarcheck.input.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.claim.FilingFault;
import org.sarcheck.device.Assumption;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Origin;
import org.sarcheck.device.Statement;
import org.sarcheck.input.prose.Identification;
import org.sarcheck.input.prose.Overlap;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.problem.Problem;

/** Gathers what became of everything in a sheet that is no channel's own cell. */
final class Account {
  static final String NOT_READ = FilingFault.NOT_READ;
  static final String TAKEN_FROM_TEXT = "taken-from-text";
  private static final int MOST_WARNINGS = 50;

  private final List<SheetReading.TableUse> tables = new ArrayList<>();
  private final List<SheetReading.TextUse> texts = new ArrayList<>();
  private final Set<Assumption> warnings = new LinkedHashSet<>();
  private final List<Statement> claims = new ArrayList<>();
  private final List<Problem> questions = new ArrayList<>();

  /** What a document says of radios that transmit together, or never do. */
  final List<Overlap> overlaps = new ArrayList<>();

  /** By its place, the warning that is due if a note's distance is used. */
  final Map<Origin, Assumption> doubtfulDistances = new HashMap<>();

  /** The identification, and a document's text. Both go to the device. */
  Map<String, String> details = Map.of();

  List<Declared<String>> lines = List.of();

  /** Takes the details from the lines that are labelled as such. */
  void identify(List<Declared<String>> labelled) {
    Map<String, Declared<String>> found = Identification.in(labelled);
    found.forEach(
        (key, each) ->
            text(
                each.origin(), each.text().replaceAll("[:\\s]*\t[:\\s]*", ": "), "detail: " + key));
    details =
        found.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, each -> each.getValue().value()));
  }

  void table(SheetReading.TableUse table) {
    tables.add(table);
  }

  void text(Origin origin, String text, String use) {
    texts.add(new SheetReading.TextUse(origin.place(), text, use));
  }

  /** Something that could bear on the verdict, and was not used. */
  void notRead(Origin origin, String text, String remedy) {
    text(origin, text, "not read");
    warn(
        new Assumption(
            NOT_READ,
            "%s in %s was not read. %s".formatted(Spelling.quoted(text), origin.place(), remedy)));
  }

  void warn(Assumption warning) {
    warnings.add(
        warnings.size() < MOST_WARNINGS || warnings.contains(warning)
            ? warning
            : new Assumption(
                NOT_READ,
                "More was assumed or not read than is listed here. See all of it with explain --reading."));
  }

  /** A printed result that is tied to no channel. */
  void unchecked(Origin origin, String text) {
    text(origin, text, "printed result, not checked");
    claims.add(Claims.unread(origin, text, "it could not be tied to a channel"));
  }

  void claim(Statement claim) {
    claims.add(claim);
  }

  /** It refuses every device of the sheet. */
  void ask(Origin origin, String question) {
    ask(Problem.at(origin, question));
  }

  void ask(Problem question) {
    questions.add(question);
  }

  Set<Assumption> warnings() {
    return warnings;
  }

  /** Those that are printed for the device as a whole. */
  List<Statement> claims() {
    return claims;
  }

  List<Problem> questions() {
    return questions;
  }

  SheetReading reading(List<String> ofTables) {
    return new SheetReading(
        List.copyOf(tables),
        List.copyOf(texts),
        Stream.concat(ofTables.stream(), questions.stream().map(Problem::message)).toList());
  }
}
