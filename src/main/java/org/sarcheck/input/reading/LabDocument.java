package org.sarcheck.input.reading;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.sarcheck.claim.FilingFault;
import org.sarcheck.device.Assumption;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Origin;
import org.sarcheck.device.Statement;
import org.sarcheck.input.cells.Row;
import org.sarcheck.input.document.Document;
import org.sarcheck.input.prose.Boilerplate;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.input.scope.OutOfScope;
import org.sarcheck.input.tables.ColumnRole;
import org.sarcheck.input.tables.Headings;
import org.sarcheck.io.SizeLimit;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/** Reads the device of an exhibit, from its tables and its text. */
public final class LabDocument {
  private final String source;
  private final Headings headings;
  private final Supplied supplied;
  private final SheetSink sink;
  private final Account account = new Account();

  public LabDocument(String source, ReadOptions options, SheetSink sink) {
    this.source = source;
    this.headings = new Headings(source, options.columns(), true);
    this.supplied = Supplied.read(source, options);
    this.sink = sink;
  }

  /** The id is for a device whose document gives none. */
  public void read(Document document, String defaultId) throws IOException {
    List<Declared<String>> lines = document.rows().map(LabDocument::lineOf).toList();
    DocumentScanner scanner = new DocumentScanner(document, headings);
    FirstPass first = new FirstPass(supplied.has(ColumnRole.DISTANCE));
    scanner.scan(first);
    if (first.notesDropped() > 0 || !first.tables().stream().allMatch(HeldTable::isWhole)) {
      throw refusal(
          String.format(
              Locale.ROOT,
              "This document has more than %,d paragraphs or rows of channels. %s",
              FirstPass.ROWS_HELD,
              SizeLimit.FEWER_PAGES));
    }
    scanner.listSkipped(account);
    ProseReader prose = new ProseReader(headings, account, scanner);
    Map<Origin, HeldTable> captions = first.byTitle();
    long start = System.nanoTime();
    for (FirstPass.Note note : first.notes()) {
      prose.read(note, captions.get(note.row().origin()));
      SizeLimit.DOCUMENT_VALUES.check(prose.said().size(), source, 0);
      SizeLimit.DOCUMENT_SECONDS.check(
          Duration.ofNanos(System.nanoTime() - start).toSeconds(), source, 0);
    }
    first.tables().stream().flatMap(table -> table.rows().stream()).forEach(prose::readCombination);
    first.totals().forEach(total -> prose.readCombination(total.row()));
    List<Said> said =
        SaidPairs.joined(prose.said(), lines.stream().map(Declared::value).toList(), account);
    Set<String> notices = new LinkedHashSet<>();
    DocumentPlan plan =
        new DocumentPlan(first, scanner, said, prose.ofDevice(), supplied, account, notices::add);
    Collection<JoinedTable> tables = plan.channels().values();
    readCaveats(first, tables);
    warnOfUnseen(
        document,
        tables.stream()
            .flatMap(table -> table.table().columns(ColumnRole.CLAIMED).stream())
            .anyMatch(column -> !column.heading().figure().equals(Statement.VERDICT)));
    account.identify(lines);
    account.overlaps.forEach(
        each ->
            account.text(
                each.origin(),
                each.words(),
                each.together()
                    ? "radios that transmit together"
                    : "radios that never transmit together"));

    sink.reading(
        account.reading(
            tables.stream().flatMap(table -> table.table().questions().stream()).toList()));
    account.questions().stream().distinct().forEach(sink::refused);
    if (tables.isEmpty()) {
      OutOfScope.in(lines.stream().map(Declared::text))
          .forEach(each -> sink.notice(each.message()));
      throw noChannels(document, lines);
    }
    headings.checkAllUsed();
    tables.forEach(
        table ->
            table.table().notices().stream()
                .filter(notice -> !notice.contains("the text at"))
                .forEach(notices::add));
    notices.forEach(sink::notice);

    account.lines = lines;
    Assembly assembly =
        new Assembly(
            account.details.getOrDefault("fcc_id", defaultId),
            supplied,
            first,
            plan,
            account,
            sink);
    scanner.scan(assembly);
    for (JoinedTable table : tables.stream().filter(each -> each.held.isPassage()).toList()) {
      assembly.table(table.held.found, null);
      assembly.channel(table.held.rows().get(0));
    }
    assembly.finish();
  }

  static Declared<String> lineOf(Row row) {
    String text = String.join("\t", row.written());
    return new Declared<>(Spelling.fold(text), text, row.origin());
  }

  /**
   * The guidance that a document quotes names every exposure and topic, so only the rest counts.
   */
  private void readCaveats(FirstPass first, Collection<JoinedTable> tables) {
    Caveats caveats = new Caveats(account, supplied);
    List<String> own = new ArrayList<>();
    for (FirstPass.Note note : first.notes()) {
      String words = Spelling.fold(String.join(" ", note.row().written()));
      if (Boilerplate.isOfTheDevice(words)
          || (words.matches("(note|remark|product|equipment|exposure)[^:]*:?.*")
              && !Boilerplate.quotesGuidance(words)
              && !words.contains("limit"))) {
        own.add(words);
        caveats.ofConditions(note.row(), tables);
      }
      caveats.ofWarnings(note, tables, headings);
    }
    OutOfScope.in(
            Stream.concat(
                own.stream(),
                first.tables().stream()
                    .flatMap(table -> table.own.columns().stream())
                    .map(column -> column.heading().text())))
        .forEach(account::warn);
  }

  private void warnOfUnseen(Document document, boolean resultsFound) {
    if (!resultsFound) {
      account.warn(
          new Assumption(
              FilingFault.NO_RESULT_FOUND,
              "No printed result or limit was found. If the document prints one, check it against the figures here."));
    }
    if (document.recognised()) {
      account.warn(
          new Assumption(
              Account.NOT_READ,
              "This is a scan, and its text was recognised by a program. Check each figure that was read against the page."));
    }
    for (Document.Picture picture : document.pictures()) {
      int page = Objects.requireNonNull(picture.origin().inDocument()).page();
      String words =
          (page == 0 ? "The document" : "Page " + page)
              + " holds a picture or other content that could not be read.";
      if (picture.alone() || !resultsFound) {
        account.claim(
            new Statement(
                Statement.UNREAD,
                null,
                words + " Check any results in it yourself.",
                picture.origin()));
      }
      account.warn(
          new Assumption(Account.NOT_READ, words + " Look whether it shows channels or results."));
    }
  }

  private RefusedException noChannels(Document document, List<Declared<String>> lines) {
    if (!document.pictures().isEmpty()
        && (lines.isEmpty() || document.pictures().stream().anyMatch(Document.Picture::alone))) {
      return refusal(
          "This document is a scan, or holds its table as a picture, so there is no text to read. Ask the lab for the original file, or type the channels into a sheet.");
    }
    return refusal(
        (lines.isEmpty()
                ? "This document holds no text"
                : "No channel was found in this document: it has no table of frequencies and powers, and no line such as \"Maximum power: 8.3 mW\"")
            + ". If it is an RF exposure exhibit, type its channels into a sheet, or into the file that \"sarcheck new\" prints.");
  }

  private RefusedException refusal(String message) {
    return new RefusedException(new Problem(source, 0, message));
  }
}
