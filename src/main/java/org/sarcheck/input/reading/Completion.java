package org.sarcheck.input.reading;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Assumption;
import org.sarcheck.device.Range;
import org.sarcheck.input.cells.Cell;
import org.sarcheck.input.cells.Row;
import org.sarcheck.input.quantity.Mention;
import org.sarcheck.input.quantity.Notation;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.input.tables.Bands;
import org.sarcheck.input.tables.ChannelTable;
import org.sarcheck.input.tables.Column;
import org.sarcheck.input.tables.ColumnRole;
import org.sarcheck.input.tables.Heading;

/**
 * Completes one table of channels from flags, other tables and notes. Where several give one input,
 * all become columns, and the row's reader takes the strictest.
 */
final class Completion {
  private final JoinedTable joined;
  private final ChannelTable own;
  private final Account account;
  private final IdentityHashMap<Supplement.Entry, String> uses;
  private final Set<ColumnRole> flagged = EnumSet.noneOf(ColumnRole.class);

  /** The map gathers, for each entry that finds a use, the words for it. */
  Completion(JoinedTable joined, Account account, IdentityHashMap<Supplement.Entry, String> uses) {
    this.joined = joined;
    this.own = joined.held.own;
    this.account = account;
    this.uses = uses;
  }

  /** Flags never override a column. */
  void fromFlags(Supplied supplied, Consumer<String> notices) {
    supplied
        .values()
        .forEach(
            (field, value) -> {
              if (field == ColumnRole.POWER
                  ? own.has(field) || own.has(ColumnRole.TARGET)
                  : own.has(field)) {
                String message =
                    "The table has a column for the %s, so --%s is not used for it."
                        .formatted(field.word(), field.word());
                notices.accept(message);
                if (field.dimension() != null
                    && new Strictness(own).exceedsTable(field, value.text())) {
                  account.warn(new Assumption(Account.NOT_READ, message));
                }
              } else {
                Supplement flag =
                    Supplement.stated(
                        Heading.parse("").as(field),
                        value,
                        RowKeys.labelled(""),
                        joined.held.start,
                        null,
                        false);
                joined.join(flag, flag.columns(), false);
                flagged.add(field);
                account.text(value.origin(), value.text(), "input: " + field.word());
              }
            });
  }

  void fromParts(List<Supplement> parts, SupplementScope scope) {
    List<Supplement> others = new ArrayList<>();
    for (Supplement part : parts) {
      if ((part.table() != null && part.isKeyed())
          || scope.isBeside(part, joined.held)
          || (part.table() == null
              && scope.standsApart(part)
              && part.columns().get(0).field() != ColumnRole.CLAIMED
              && own.has(part.columns().get(0).field()))) {
        take(part, column -> true);
      } else {
        others.add(part);
      }
    }
    for (ColumnRole field :
        List.of(
            ColumnRole.FREQUENCY,
            ColumnRole.POWER,
            ColumnRole.TOLERANCE,
            ColumnRole.GAIN,
            ColumnRole.DISTANCE)) {
      boolean lacks = field == ColumnRole.POWER ? !joined.hasPower() : !joined.has(field);
      Predicate<Column> wanted =
          column -> field == ColumnRole.POWER ? column.field().isPower() : column.field() == field;
      List<Supplement> having =
          others.stream().filter(part -> part.columns().stream().anyMatch(wanted)).toList();
      // Once one may be meant, any may be, so the strictest of them all counts.
      if (lacks && having.stream().anyMatch(part -> scope.mayBeShared(part, joined.held))) {
        having.forEach(part -> take(part, wanted));
      }
    }
  }

  /** A table of measured powers may leave the distance and the gain to the table of results. */
  void fromOtherChannels(List<Supplement> tables) {
    for (ColumnRole field : List.of(ColumnRole.DISTANCE, ColumnRole.GAIN)) {
      for (Supplement other :
          joined.has(field) || !joined.held.isWhole() || own.has(ColumnRole.CLAIMED)
              ? List.<Supplement>of()
              : tables) {
        if (!joined.held.equals(other.table()) && other.has(field)) {
          joined.join(
              other,
              other.columns().stream().filter(column -> column.field() == field).toList(),
              true);
        }
      }
    }
  }

  /** With nothing better, a name such as "2.4 GHz" gives the whole of its band. */
  void fromBandNames(List<Supplement> parts) {
    // One frequency from elsewhere is better, but a title may list all of the table's bands.
    List<Supplement> others =
        parts.stream().filter(part -> part.has(ColumnRole.FREQUENCY)).toList();
    if (others.size() == 1 || others.stream().anyMatch(part -> part.table() != null)) {
      return;
    }
    for (Column column : own.columns()) {
      if (column.field().isName()
          && !joined.has(ColumnRole.FREQUENCY)
          && joined.held.isWhole()
          && own.cells(column).findAny().isPresent()
          && own.cells(column)
              .allMatch(
                  name ->
                      Bands.isRoundFigure(name)
                          && (Bands.named(name) != null
                              || (column.field() == ColumnRole.BAND
                                  && Mention.in(Spelling.fold(name)).size() == 1)))) {
        joined.repeat(column.headed(Heading.parse("band").as(ColumnRole.FREQUENCY)));
        account.warn(
            new Assumption(
                Account.TAKEN_FROM_TEXT,
                "The table has no frequency, so each band in %s was judged over its whole width. Give the frequencies to judge only those."
                    .formatted(column.describe())));
      }
    }
  }

  private void take(Supplement part, Predicate<Column> wanted) {
    HeldTable from = part.table();
    if (from != null
        && (!from.isWhole()
            || (!joined.held.isWhole() && (part.isKeyed() || part.entries().size() > 1)))) {
      account.ask(
          from.found.origin(),
          String.format(
              Locale.ROOT,
              "This table holds only part of each channel, and tables are joined only in a file of up to %,d rows. Put its columns in the table of channels.",
              FirstPass.ROWS_HELD));
      return;
    }
    List<Column> columns =
        part.columns().stream()
            .filter(wanted)
            .flatMap(column -> Stream.ofNullable(offered(part, column)))
            .toList();
    Set<Supplement.Entry> used = joined.join(part, columns, false);
    ColumnRole field = part.columns().get(0).field();
    String use =
        columns.isEmpty()
            ? "cross-check"
            : field == ColumnRole.CLAIMED ? "printed result" : "input: " + field.word();
    if (from == null
        && columns.isEmpty()
        && field == ColumnRole.FREQUENCY
        && !coversAChannel(part.firstCell().text())) {
      return;
    }
    if (from == null
        && field == ColumnRole.OTHER_POWER
        && new Strictness(own).exceedsTable(field, part.firstCell().text())) {
      return;
    }
    used.forEach(
        entry -> uses.merge(entry, use, (earlier, later) -> columns.isEmpty() ? earlier : later));
    boolean inHeading = part.titleOf() != null && part.titleOf().start.equals(part.place());
    if (from == null
        && !columns.isEmpty()
        && !used.isEmpty()
        && field != ColumnRole.CLAIMED
        && (!inHeading || own.has(field))) {
      Cell value = part.firstCell();
      account.warn(
          new Assumption(
              Account.TAKEN_FROM_TEXT,
              "The %s %s was taken from the text in %s%s."
                  .formatted(
                      field == ColumnRole.EIRP || field == ColumnRole.ERP
                          ? field.name()
                          : field.word().replace('_', ' '),
                      Spelling.quoted(value.text()),
                      value.origin().place(),
                      own.has(field) ? ", since it is stricter than any in the table" : "")));
      if (field == ColumnRole.DISTANCE && !own.has(field) && !flagged.contains(field)) {
        Optional.ofNullable(account.doubtfulDistances.get(value.origin())).ifPresent(account::warn);
      }
    }
  }

  private boolean coversAChannel(String text) {
    Range band = Bands.allowedBy(text);
    return band != null && joined.frequencies().anyMatch(mhz -> Bands.overlap(band, mhz));
  }

  /** The column as it is added; null where the table has no need of it. */
  private @Nullable Column offered(Supplement part, Column column) {
    ColumnRole field = column.field();
    boolean stated = part.table() == null;
    boolean radioNamed = joined.has(ColumnRole.TRANSMITTER) || joined.has(ColumnRole.BAND);
    boolean needed =
        switch (field) {
          case DEVICE, IGNORE -> false;
          case TRANSMITTER, BAND -> !radioNamed && joined.fitsEveryRow(part);
          case ANTENNA ->
              !joined.has(field) && part.entries().size() > 1 && joined.fitsEveryRow(part);
          case MODE, CHANNEL, POSITION, EXPOSURE, SHORT_ANTENNA -> !joined.has(field);
          case FREQUENCY ->
              stated
                  ? !own.has(field) && !flagged.contains(field) && !joined.hasFromATable(field)
                  : !joined.has(field);
          case OTHER_POWER -> !stated;
          case FIELD_DISTANCE -> joined.has(ColumnRole.FIELD) && !joined.has(field);
          case TOLERANCE ->
              !stated
                  || !own.has(field)
                  || new Strictness(own).exceedsTable(field, part.firstCell().text());
          case DISTANCE, GAIN, POWER, MEASURED, EIRP, ERP ->
              part.entries().size() > 1
                  || part.has(ColumnRole.TOLERANCE)
                  || !(field.isPower() ? own.hasPower() : own.has(field))
                  || isStricter(part, column);
          default -> true;
        };
    // Antennas with no place of their own are choices for one radio, and do not send together.
    return !needed
        ? null
        : field == ColumnRole.ANTENNA && !part.has(ColumnRole.DISTANCE)
            ? column.as(ColumnRole.MODE)
            : column;
  }

  private boolean isStricter(Supplement part, Column column) {
    Row row = part.entries().get(0).row();
    HeldTable from = part.table();
    String text =
        from == null
            ? row.cell(0)
            : new CellReader(from.own).withUnit(row, column, row.cell(column.index()));
    if (column.field() == ColumnRole.DISTANCE && text.matches(">[^=].*")) {
      return false; // "Beyond 50 mm" only describes the table's own distances.
    }
    return (from != null && part.isKeyed() && column.field().isPower())
        || Notation.unitOf(text) == null
        || new Strictness(own).exceedsTable(column.field(), text);
  }
}
