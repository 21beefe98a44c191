package org.sarcheck.input.reading;

import org.sarcheck.device.Assumption;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.input.tables.ColumnRole;

/** Enters each statement in the account, and says so where one found no use. */
record StatementUses(Account account, Supplied supplied) {
  /** A passage's own labelled values are its table, and need no warning. */
  void used(Said said, boolean ofPassages) {
    boolean input = said.field() != ColumnRole.CLAIMED;
    account.text(
        said.origin(),
        said.context.words(),
        (input ? "input: " + said.field().word() : Leftovers.printed(said.heading.figure()))
            + " "
            + said.value);
    if (input && !(ofPassages && said.basis == Said.Basis.LABELLED)) {
      account.warn(
          new Assumption(
              Account.TAKEN_FROM_TEXT,
              "The %s %s was taken from %s."
                  .formatted(
                      said.field().isPower() ? "power" : said.field().word(),
                      said.value,
                      said.quoted())));
      if (said.field() == ColumnRole.DISTANCE && !supplied.has(ColumnRole.DISTANCE)) {
        StatedDistance.doubt(said.context.words(), said.value, said.origin())
            .ifPresent(account::warn);
      }
    }
  }

  void unused(Said said, boolean checked) {
    if (said.basis == Said.Basis.OF_ANOTHER_ROW) {
      return;
    }
    if (checked || said.isLastResort()) {
      account.text(said.origin(), said.value, "cross-check");
    } else if (said.field().isPower()) {
      account.ask(
          said.origin(),
          "%s gives a power that fits no channel. Copy the channels into a sheet. If it is no power of the device, say %s."
              .formatted(
                  Spelling.quoted(said.context.words(), said.value),
                  Said.flagToIgnore(said.origin())));
    } else if (said.field() == ColumnRole.CLAIMED) {
      account.unchecked(said.origin(), said.context.words());
    } else if (said.field() == ColumnRole.FREQUENCY) {
      account.text(said.origin(), said.value, "set aside: no channel is near it");
    } else {
      account.notRead(
          said.origin(),
          said.context.words(),
          said.field().relaxes()
              ? "Beside a table, a %s counts only from a column.".formatted(said.field().word())
              : "It fits no channel.");
    }
  }
}
