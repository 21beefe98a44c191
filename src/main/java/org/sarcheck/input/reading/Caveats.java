package org.sarcheck.input.reading;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sarcheck.claim.ClaimKey;
import org.sarcheck.device.Assumption;
import org.sarcheck.device.Exposure;
import org.sarcheck.device.Origin;
import org.sarcheck.device.Population;
import org.sarcheck.input.cells.Row;
import org.sarcheck.input.quantity.Keywords;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.input.quantity.Unit;
import org.sarcheck.input.quantity.Unit.Dimension;
import org.sarcheck.input.tables.ChainColumns;
import org.sarcheck.input.tables.ChannelTable;
import org.sarcheck.input.tables.Column;
import org.sarcheck.input.tables.ColumnRole;
import org.sarcheck.input.tables.Conditions;
import org.sarcheck.input.tables.Headings;

/** Finds words with no value that change what a table means: an exposure, a unit, "per chain". */
final class Caveats {
  private static final Pattern DUTY_INCLUDED =
      Pattern.compile(
          "duty(?:(?!\\bnot\\b).){0,40}(already|included in)|power (already )?includes the duty");
  private static final Pattern PER_CHAIN =
      Pattern.compile(
          "powers? (is|are|shown|listed)[^.]{0,20} (per|for each|for one) (chain|antenna|port)");
  private static final Pattern OTHER_UNIT =
      Pattern.compile("(.{0,40}\\bin |[(\\[])(m?w|dbm|[cm]m|[mg]hz)[)\\]]?");

  private final Account account;
  private final Supplied supplied;

  Caveats(Account account, Supplied supplied) {
    this.account = account;
    this.supplied = supplied;
  }

  void ofColumns(ChannelTable table) {
    boolean extremityFlagged =
        table.columns(ColumnRole.EXPOSURE).stream()
            .anyMatch(
                column ->
                    column.isFromFlag()
                        && table
                            .cells(column)
                            .anyMatch(
                                cell -> Keywords.exposureCondition(cell) == Exposure.EXTREMITY));
    for (Column column : table.columns()) {
      boolean forBoth =
          !ClaimKey.of(column.heading().figure()).use().isEmpty()
              || (column.field() == ColumnRole.SAR_10G && table.has(ColumnRole.SAR));
      Stream<String> cells =
          column.field().isName() || !column.field().isRead()
              ? table.cells(column)
              : Stream.empty();
      Stream.concat(forBoth ? Stream.empty() : Stream.of(column.heading().text()), cells)
          .forEach(words -> condition(words, column.describe(), table.has(ColumnRole.EXPOSURE)));
      if (column.source() == 0
          && !column.heading().chosen()
          && (column.field().isName() || !column.field().isRead())) {
        table
            .cells(column)
            .filter(cell -> contradictsAFlag(Spelling.fold(cell), extremityFlagged))
            .findFirst()
            .ifPresent(
                cell ->
                    account.ask(
                        table.origin(),
                        "%s holds %s, for which a flag would raise the limit. Leave the flag out, or judge those rows apart."
                            .formatted(column.subject(), Spelling.quoted(cell))));
      }
      if (column.field() == ColumnRole.CLAIMED
          && column.heading().unit() != null
          && column.heading().unit().dimension() == Dimension.SAR
          && column.heading().figure().equals(ClaimKey.RESULT)
          && !table.has(ColumnRole.SAR)) {
        account.warn(
            new Assumption(
                Account.NOT_READ,
                "%s was taken as an estimate, and decides nothing. If it was measured and scaled to the tune-up limit, say %s."
                    .formatted(column.subject(), column.flag("sar"))));
      }
    }
  }

  void ofConditions(Row note, Collection<JoinedTable> tables) {
    condition(
        String.join(" ", note.written()),
        SheetReading.rowPlace(note.origin()),
        tables.stream().allMatch(table -> table.has(ColumnRole.EXPOSURE)));
  }

  /** Words with no value can say that the table's figures mean more than they seem to. */
  void ofWarnings(FirstPass.Note noted, Collection<JoinedTable> tables, Headings headings) {
    Row note = noted.row();
    Origin origin = note.firstWritten().origin();
    String cell = origin.column() + origin.line();
    String words = Spelling.fold(String.join(" ", note.written()));
    for (JoinedTable joined : headings.ignores(cell) ? List.<JoinedTable>of() : tables) {
      ChannelTable table = joined.table();
      if (table.has(ColumnRole.DUTY) && DUTY_INCLUDED.matcher(words).find()) {
        account.ask(
            origin,
            "This says that the power includes the duty, which would then count twice. Say %s, or else --column '%s=ignore'."
                .formatted(table.columns(ColumnRole.DUTY).get(0).flag("ignore"), cell));
        return;
      }
      boolean within =
          joined.held.start.order() < noted.place().order()
              && noted.place().order() < joined.held.end.order();
      if ((within && OTHER_UNIT.matcher(words).matches())
          || (words.matches(".*gains? (is|are) (given )?in dbd.*")
              && table.columns(ColumnRole.GAIN).stream()
                  .anyMatch(gain -> gain.heading().unit() != Unit.DBD))) {
        account.ask(
            origin,
            "This names a unit that the headings may not have. Put it in the heading or in each cell. If it changes nothing, say --column '%s=ignore'."
                .formatted(cell));
        return;
      }
      if (PER_CHAIN.matcher(words).find()
          && !table.has(ColumnRole.ANTENNA)
          && table.columns().stream().noneMatch(ChainColumns::isTotal)
          && !note.equals(joined.held.title)) {
        account.ask(
            origin,
            "This says that the power is that of one antenna. If several transmit together, add a column with their total; if not, say --column '%s=ignore'."
                .formatted(cell));
        return;
      }
    }
  }

  private boolean contradictsAFlag(String words, boolean extremityFlagged) {
    return (extremityFlagged && words.matches("(head|body)( worn|-worn)?"))
        || (supplied.population() == Population.OCCUPATIONAL
            && Conditions.named(words).equals(Population.GENERAL.word()));
  }

  /** Words alone never raise a limit, but the officer should know that they are there. */
  private void condition(String words, String place, boolean exposureGiven) {
    String named = Conditions.named(Spelling.fold(words));
    if (named.equals(Exposure.EXTREMITY.word()) && !exposureGiven) {
      account.warn(
          new Assumption(
              Account.NOT_READ,
              "An extremity is named in %s, or a SAR over 10 g, but the limits for the head and body were used. That is right unless the device is used only at an extremity. If it is, say --exposure extremity."
                  .formatted(place)));
    } else if (named.equals(Population.OCCUPATIONAL.word()) && supplied.population() == null) {
      account.warn(
          new Assumption(
              Account.NOT_READ,
              "Occupational use is named in %s, but the limits for the general population were used. If only trained workers are exposed, say --population occupational."
                  .formatted(place)));
    }
  }
}
