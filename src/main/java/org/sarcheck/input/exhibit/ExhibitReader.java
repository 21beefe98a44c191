package org.sarcheck.input.exhibit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sarcheck.claim.ClaimKey;
import org.sarcheck.claim.FilingFault;
import org.sarcheck.device.Assumption;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Device;
import org.sarcheck.device.Location;
import org.sarcheck.device.Origin;
import org.sarcheck.device.Population;
import org.sarcheck.device.Statement;
import org.sarcheck.device.Transmitter;
import org.sarcheck.input.cells.Cell;
import org.sarcheck.input.cells.Row;
import org.sarcheck.input.document.Document;
import org.sarcheck.input.exhibit.ExhibitTables.Part;
import org.sarcheck.input.quantity.Notation;
import org.sarcheck.input.reading.SheetReading;
import org.sarcheck.input.reading.SheetSink;

/**
 * Reads an exhibit that sarcheck wrote. It goes by the printed page alone, so that an edit in Word
 * is audited too. Nothing has to be guessed, since the layout is known.
 */
public final class ExhibitReader {
  private final ExhibitTables tables;
  private final ExhibitChannels results = new ExhibitChannels();
  private final Map<String, Declared<String>> facts = new HashMap<>();
  private final Map<String, Location> locations = new HashMap<>();
  private final List<List<String>> groups = new ArrayList<>();
  private final List<Statement> claims = new ArrayList<>();
  private final Set<Assumption> warnings = new LinkedHashSet<>();
  private final List<SheetReading.TextUse> texts = new ArrayList<>();

  /** All text that is neither an input nor a result. */
  private final List<Cell> loose = new ArrayList<>();

  private ExhibitReader(Document document) {
    this.tables = new ExhibitTables(document);
  }

  /** Whether a document has the upper heading of our results. */
  public static boolean knows(Document document) {
    return document.rows().anyMatch(ExhibitTables::isUpper);
  }

  public static void read(Document document, String defaultId, SheetSink sink) {
    ExhibitReader reader = new ExhibitReader(document);
    reader.readAll(document);
    sink.reading(reader.tables.reading(reader.texts));
    sink.device(reader.device(defaultId, document));
  }

  private void readAll(Document document) {
    // The matrix has the positions in their order, even where the results have only the worst.
    tables
        .of(Part.MATRIX)
        .forEach(run -> run.headings().written().stream().skip(2).forEach(results::position));
    tables.each(Part.IDENTIFICATION, (run, row) -> readFacts(row));
    tables.each(Part.RESULTS, results::add);
    tables.of(Part.RESULTS).forEach(this::findUnknownColumns);
    tables.each(Part.LOCATIONS, (run, row) -> readLocation(run.headings(), row));
    tables.each(Part.GROUPS, (run, row) -> readGroup(run.headings(), row));
    tables.each(Part.MATRIX, (run, row) -> readMatrix(run.headings(), row));
    tables.each(
        Part.OTHER,
        (run, row) ->
            loose.add(new Cell(String.join(" ", row.written()), row.firstWritten().origin())));
    AddedText added =
        new AddedText(
            results.lines().toList(), claims, facts.values().stream().map(Declared::value));
    loose.stream().filter(text -> added.hasNewFigure(text.text())).forEach(this::notRead);
    document.pictures().forEach(picture -> notRead(new Cell("A picture", picture.origin())));
    WordedResults.conclusion(loose).ifPresent(claims::add);
    if (says(ExhibitLayout.DRAFT)) {
      warnings.add(
          new Assumption(
              "draft-exhibit",
              "This exhibit is stamped as a draft, and does not say why. Write it again from its own input, and settle what is then listed."));
    }
  }

  /** A value follows its label. A blank one is followed by the next label. */
  private void readFacts(Row row) {
    List<String> labels =
        Stream.concat(
                Device.DETAILS.stream(),
                Stream.of(
                    ExhibitLayout.DEVICE,
                    ExhibitLayout.LABORATORY,
                    ExhibitLayout.POPULATION,
                    ExhibitLayout.GUIDANCE))
            .toList();
    String label = null;
    for (int column : row.writtenColumns().toArray()) {
      String text = ExhibitCells.text(row.cell(column));
      String next =
          labels.stream()
              .filter(each -> ExhibitCells.is(text, each.replace('_', ' ')))
              .findFirst()
              .orElse(null);
      if (next == null && label != null) {
        facts.putIfAbsent(label, new Declared<>(text, text, row.at(column).origin()));
      } else if (next == null) {
        loose.add(row.at(column));
      }
      label = next;
    }
  }

  private void readLocation(Row headings, Row row) {
    List<String> radio = results.radiosIn(ExhibitCells.under(headings, ExhibitLayout.RADIO, row));
    List<Double> at =
        Stream.of(ExhibitCells.under(headings, ExhibitLayout.LOCATION, row).split(";", -1))
            .map(number -> Notation.COORDINATE.declare(number + " mm", row.origin()).value())
            .toList();
    if (radio.size() != 1 || at.size() != 3) {
      throw ExhibitCells.refusal(
          row.origin(),
          "A location needs a radio of the results, and three numbers. Mend this row.");
    }
    locations.put(radio.get(0), new Location(at.get(0), at.get(1), at.get(2)));
  }

  private void readGroup(Row headings, Row row) {
    List<String> members = results.radiosIn(ExhibitCells.under(headings, ExhibitLayout.GROUP, row));
    if (members.size() < 2) {
      throw ExhibitCells.refusal(
          row.origin(),
          "This row does not name two or more radios of the results. Mend the names.");
    }
    warnings.addAll(
        WordedResults.wrongSums(
            ExhibitCells.under(headings, ExhibitLayout.WORKING, row), row.origin()));
    if (!groups.contains(members)) {
      groups.add(members);
    }
    String position = results.position(ExhibitCells.under(headings, ExhibitLayout.POSITION, row));
    List<String> noClaims =
        List.of(
            ExhibitLayout.GROUP,
            ExhibitLayout.POSITION,
            ExhibitLayout.WORKING,
            ExhibitLayout.CLAUSE);
    headings
        .writtenColumns()
        .filter(
            column ->
                noClaims.stream().noneMatch(name -> ExhibitCells.is(headings.cell(column), name)))
        .boxed()
        .flatMap(
            column ->
                ExhibitCells.claim(
                    ClaimKey.ofGroup(groups.indexOf(members)),
                    headings.cell(column),
                    position,
                    row.at(column)))
        .forEach(claims::add);
  }

  private void readMatrix(Row headings, Row row) {
    List<String> members = results.radiosIn(ExhibitCells.under(headings, ExhibitLayout.RADIO, row));
    String item = ExhibitCells.under(headings, ExhibitLayout.ITEM, row);
    for (int column : headings.writtenColumns().skip(2).toArray()) {
      String position = results.position(headings.cell(column));
      Cell cell = row.at(column);
      if (position == null || (members.size() != 1 && !groups.contains(members))) {
        notRead(cell);
      } else if (ExhibitCells.is(item, ExhibitLayout.POWER)) {
        loose.add(cell);
      } else if (members.size() == 1) {
        results.addOfMatrix(members.get(0), item, position, cell);
      } else {
        ExhibitCells.claim(ClaimKey.ofGroup(groups.indexOf(members)), item, position, cell)
            .forEach(claims::add);
      }
    }
  }

  private void findUnknownColumns(ExhibitTables.Run table) {
    table.columns().stream()
        .filter(heading -> heading.use() == ResultHeading.Use.UNKNOWN)
        .forEach(heading -> notRead(table.headings().at(heading.column())));
  }

  private boolean says(String words) {
    return loose.stream()
        .anyMatch(text -> ExhibitCells.key(text.text()).contains(ExhibitCells.key(words)));
  }

  private void notRead(Cell cell) {
    Statement unread = ExhibitCells.unread(cell.origin(), cell.text());
    claims.add(unread);
    warnings.add(new Assumption(FilingFault.NOT_READ, unread.text()));
    texts.add(new SheetReading.TextUse(cell.origin().place(), cell.text(), "not read"));
  }

  private Device device(String defaultId, Document document) {
    List<Transmitter> transmitters = results.transmitters(locations);
    if (transmitters.isEmpty()) {
      throw ExhibitCells.refusal(
          document.blocks().get(0).rows().get(0).origin(),
          "The results of this exhibit have no rows. Write it again.");
    }
    Map<String, String> details = new HashMap<>();
    facts.forEach((label, fact) -> details.put(label, fact.value()));
    String id =
        Stream.of(ExhibitLayout.DEVICE, "fcc_id", "ic", "model", "product")
            .filter(details::containsKey)
            .map(details::get)
            .findFirst()
            .orElse(defaultId);
    boolean workers =
        ExhibitCells.is(
            details.getOrDefault(ExhibitLayout.POPULATION, ""),
            ExhibitLayout.of(Population.OCCUPATIONAL));
    details.keySet().retainAll(Device.DETAILS);
    Origin origin = transmitters.get(0).channels().get(0).origin();
    return new Device(
        id,
        origin,
        List.of(),
        workers ? Population.OCCUPATIONAL : Population.GENERAL,
        transmitters,
        groups.isEmpty() && !says(ExhibitLayout.NO_OVERLAP) ? null : groups,
        claims,
        List.of(),
        List.copyOf(warnings),
        List.of(),
        details,
        List.of(facts.getOrDefault(ExhibitLayout.GUIDANCE, new Declared<>("", "", origin))));
  }
}
