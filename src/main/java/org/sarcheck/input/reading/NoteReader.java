package org.sarcheck.input.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Origin;
import org.sarcheck.input.cells.Row;
import org.sarcheck.input.quantity.DecimalMark;
import org.sarcheck.input.quantity.Mention;
import org.sarcheck.input.quantity.Notation;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.input.tables.Bands;
import org.sarcheck.input.tables.Cells;
import org.sarcheck.input.tables.ColumnRole;
import org.sarcheck.input.tables.Heading;
import org.sarcheck.input.tables.Headings;

/** Reads the rows that are no channels: titles, notes and stray numbers. */
final class NoteReader {
  private static final Pattern SENTENCE_END =
      Pattern.compile("(?<=[\\p{Ll})]{2})\\.\\s+(?=\\p{Lu})|\\R");

  private final Headings headings;
  private final Account account;
  private final SentenceReader sentences;
  private final List<Supplement> parts = new ArrayList<>();

  NoteReader(Headings headings, Account account) {
    this.headings = headings;
    this.account = account;
    this.sentences = new SentenceReader(account);
  }

  /** The values that were found so far. */
  List<Supplement> parts() {
    return parts;
  }

  void read(FirstPass.Note note, @Nullable HeldTable titleOf) {
    Row row = note.row();
    Origin origin = row.firstWritten().origin();
    String text =
        String.join(row.written().size() == 2 ? ": " : " ", row.written())
            .replaceAll("([:=]):", "$1");
    List<Integer> bare =
        row.writtenColumns()
            .filter(column -> Notation.lacksUnit(row.cell(column)))
            .boxed()
            .toList();
    HeldTable under = note.under();
    if (headings.ignores(origin.column() + origin.line())) {
      account.text(origin, text, "set aside: --column says so");
    } else if (under != null
        && under.own.columns(ColumnRole.CLAIMED).stream()
            .anyMatch(column -> bare.contains(column.index()))) {
      account.unchecked(origin, text);
    } else if (bare.size() > 1
        && mayBeChannel(
            bare.stream()
                .map(column -> Notation.numbersOf(row.cell(column), DecimalMark.UNKNOWN).get(0))
                .toList())) {
      account.ask(
          origin,
          "%s may be a channel, and stands under no headings that are known. Give its table headings such as \"Frequency (MHz)\". If it is no channel, say --column '%s=ignore'."
              .formatted(Spelling.quoted(text), origin.column() + origin.line()));
    } else if (bare.size() > 1) {
      account.notRead(
          origin,
          text,
          "It is under no headings that are known. If it is a channel, move it into the table.");
    } else if (!bare.isEmpty()
        && Mention.in(Spelling.fold(text)).isEmpty()
        && !isHarmless(row.written().get(0))) {
      account.notRead(origin, text, SentenceReader.MOVE_IT);
    } else {
      boolean isNote = Spelling.fold(text).matches("(note|remark|[*†注]).*");
      for (String sentence : SENTENCE_END.split(text, -1)) {
        sentences.read(
            sentence,
            origin,
            (heading, value, keys) -> {
              if (heading.field() == ColumnRole.DISTANCE) {
                StatedDistance.doubt(sentence, value.text(), origin)
                    .ifPresent(doubt -> account.doubtfulDistances.put(value.origin(), doubt));
              }
              parts.add(
                  Supplement.stated(
                      heading,
                      value,
                      note.isSection()
                              && keys.frequency() == null
                              && heading.field() != ColumnRole.TOLERANCE
                          ? RowKeys.labelled(text)
                          : keys,
                      note.place(),
                      titleOf,
                      isNote));
            });
      }
    }
  }

  /** Whether a label is for a name or a count, or for a result, which is dealt with as one. */
  private boolean isHarmless(String label) {
    Heading heading = headings.alone(label);
    return !heading.isUnknown() && heading.field().dimension() == null && !Cells.isValue(label);
  }

  /** A frequency among other numbers, unless they rise as in a row of published thresholds. */
  private static boolean mayBeChannel(List<Double> numbers) {
    boolean rising =
        numbers.size() > 4
            && IntStream.range(2, numbers.size())
                .allMatch(i -> numbers.get(i) > numbers.get(i - 1));
    return !rising && numbers.stream().anyMatch(Bands::isCommon);
  }
}
