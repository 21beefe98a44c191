package org.sarcheck.input.reading;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.sarcheck.device.Assumption;
import org.sarcheck.device.Origin;
import org.sarcheck.device.Statement;
import org.sarcheck.input.cells.Cell;
import org.sarcheck.input.cells.Row;
import org.sarcheck.input.quantity.Mention;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.input.quantity.Unit;
import org.sarcheck.input.tables.Cells;
import org.sarcheck.input.tables.ChannelTable;
import org.sarcheck.input.tables.Column;
import org.sarcheck.input.tables.ColumnRole;
import org.sarcheck.input.tables.Heading;
import org.sarcheck.input.tables.Vocabulary;

/** Enters each table and value in the account, and says so where one found no use. */
final class Leftovers {

  private final Account account;

  Leftovers(Account account) {
    this.account = account;
  }

  void ofChannels(ChannelTable table) {
    String use =
        switch (table.found().orientation()) {
          case DOWN -> "a channel in each row";
          case ACROSS -> "a channel in each column";
          case LIST -> "one channel, as a list of labels and values";
        };
    enter(
        table,
        table.positions().isEmpty()
            ? use
            : use + ", at the positions " + String.join(", ", table.positions()));
  }

  void ofLimits(Origin top) {
    account.table(
        new SheetReading.TableUse(
            SheetReading.rowPlace(top), "set aside: it is a table of limits", List.of()));
  }

  /** The totals under a table of channels are read with its rows, and the others here. */
  void ofTotals(FirstPass pass, Set<Origin> ofChannels) {
    for (FirstPass.Note total : pass.totals()) {
      HeldTable table = Objects.requireNonNull(total.under());
      if (!ofChannels.contains(table.found.origin())) {
        new Claims(table.own, new CellReader(table.own))
            .ofDevice(total.row(), true)
            .forEach(account::claim);
      }
    }
  }

  void ofPart(
      Supplement part,
      ChannelTable table,
      boolean ofSums,
      IdentityHashMap<Supplement.Entry, String> uses,
      List<Supplement> stated) {
    enter(table, ofSums ? "printed sums" : "part of each channel that its rows name");
    table.doubts().forEach(doubt -> account.ask(table.origin(), doubt));
    boolean mayBeChannel =
        table.hasPower()
            || table.has(ColumnRole.OTHER_POWER)
            || (table.has(ColumnRole.FREQUENCY)
                && !table.has(ColumnRole.GAIN)
                && !table.has(ColumnRole.LOSS));
    CellReader cells = new CellReader(table);
    Claims claims = new Claims(table, cells);
    for (Supplement.Entry entry : part.entries()) {
      Row row = entry.row();
      Origin origin = row.firstWritten().origin();
      String text = String.join(", ", row.written());
      // A row whose frequency cannot be read would fit every channel.
      new Frequencies(table, cells).read(row);
      cells.takeProblems().forEach(account::ask);
      if (ofSums) {
        claims.ofDevice(row, false).stream()
            .filter(
                claim ->
                    stated.stream()
                        .noneMatch(term -> term.firstCell().origin().equals(claim.origin())))
            .forEach(account::claim);
      }
      if (ofSums || uses.containsKey(entry)) {
        continue;
      }
      if (mayBeChannel) {
        account.ask(
            origin,
            "%s fits no channel of the other tables, and its own table has no %s column. Add one, or give the row the names and the frequency of its channel."
                .formatted(Spelling.quoted(text), table.hasPower() ? "frequency" : "power"));
      } else if (table.has(ColumnRole.CLAIMED)) {
        account.unchecked(origin, text);
      } else {
        account.notRead(
            origin, text, "It fits no channel. If it is for one, give it that channel's name.");
      }
    }
  }

  void ofStatement(
      Supplement part, List<Supplement> all, IdentityHashMap<Supplement.Entry, String> uses) {
    Cell value = part.firstCell();
    String text = value.text();
    String use = uses.get(part.entries().get(0));
    if (use != null) {
      account.text(value.origin(), value.text(), use);
    } else if (part.has(ColumnRole.FREQUENCY)
        && all.stream()
            .anyMatch(
                other ->
                    other.firstCell().origin().equals(value.origin())
                        && (other.columns().get(0).field().isPower()
                            || other.has(ColumnRole.OTHER_POWER)))) {
      account.ask(
          value.origin(),
          "This text gives a power at %s, where the table has no channel. Give that channel a row. If it is none, say %s."
              .formatted(text, part.columns().get(0).flag("ignore")));
    } else if (part.has(ColumnRole.OTHER_POWER)
        && part.columns().get(0).heading().words().matches("\\S{0,12}")) {
      account.ask(
          value.origin(),
          "%s is more than any power that was read. If it is a power of the device, give it a row. If not, say %s."
              .formatted(Spelling.quoted(text), part.columns().get(0).flag("ignore")));
    } else if (part.has(ColumnRole.CLAIMED)) {
      account.unchecked(value.origin(), text);
    } else {
      account.notRead(
          value.origin(),
          text,
          "It fits no channel. If it is for one, put it in that channel's row.");
    }
  }

  void enter(ChannelTable table, String use) {
    table.assumptions().forEach(account::warn);
    List<SheetReading.ColumnUse> columns = new ArrayList<>();
    for (Column column : table.columns().stream().filter(each -> each.source() == 0).toList()) {
      Heading heading = column.heading();
      boolean numbers = table.cells(column).anyMatch(Cells::isNumeric);
      boolean unknownResult = heading.figure().equals(Statement.UNREAD);
      if (numbers
          && (heading.isUnknown() || (unknownResult && Vocabulary.read(heading).isUnknown()))) {
        account.warn(
            new Assumption(
                Account.NOT_READ,
                "%s%s holds numbers, and was not read. Say what it holds, as in %s, or that it is not needed, with %s."
                    .formatted(
                        column.subject(),
                        table.origin().inDocument() != null
                            ? " at " + table.origin().place()
                            : table.origin().sheet() == null
                                ? ""
                                : " of sheet " + table.origin().sheet(),
                        column.flag("FIELD"),
                        column.flag("ignore"))));
      }
      Unit unit = heading.unit();
      columns.add(
          new SheetReading.ColumnUse(
              table.origin().sheet(),
              table.origin().line(),
              table.origin().inDocument(),
              column.letters(),
              heading.text(),
              column.field().isRead() && !unknownResult ? heading.fieldWord() : null,
              unit == null ? null : unit.symbol(),
              use(table, column, numbers)));
    }
    account.table(new SheetReading.TableUse(SheetReading.rowPlace(table.origin()), use, columns));
  }

  private static String use(ChannelTable table, Column column, boolean numbers) {
    Heading heading = column.heading();
    String position = table.positionOf(column);
    String at = position == null ? "" : " at " + position;
    boolean twin =
        table
            .sources(column.field() == ColumnRole.TARGET ? ColumnRole.POWER : column.field())
            .stream()
            .anyMatch(source -> column.equals(source.twin()));
    return switch (column.field()) {
      case IGNORE ->
          !heading.reason().isEmpty()
              ? "set aside: " + heading.reason()
              : numbers
                      || table
                          .cells(column)
                          .anyMatch(cell -> !Mention.in(Spelling.fold(cell)).isEmpty())
                  ? "not read"
                  : "set aside: it holds no values";
      case OTHER_POWER -> "cross-check: it must not exceed the power";
      case CLAIMED ->
          heading.figure().equals(Statement.UNREAD)
              ? "printed result, not checked"
              : printed(heading.figure().replace('.', ' ')) + at;
      default ->
          (column.field().isName() ? "name: " : twin ? "cross-check of the " : "input: ")
              + column.field().word()
              + at;
    };
  }

  /** The use of a printed figure, in words and without its unit. */
  static String printed(String figure) {
    return "printed " + figure.replaceFirst("_(mw|mm|w_kg|v_m|dbi).*", "").replace('_', ' ');
  }
}
