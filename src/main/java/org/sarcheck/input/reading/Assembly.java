package org.sarcheck.input.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Origin;
import org.sarcheck.input.cells.Row;
import org.sarcheck.input.prose.Identification;
import org.sarcheck.input.quantity.Groups;
import org.sarcheck.input.tables.Cells;
import org.sarcheck.input.tables.ChannelTable;
import org.sarcheck.input.tables.ColumnRole;
import org.sarcheck.input.tables.FoundTable;
import org.sarcheck.input.tables.TableScanner;
import org.sarcheck.io.SizeLimit;
import org.sarcheck.problem.Problem;

/**
 * The second pass over a sheet. It gathers rows into devices, and hands each over once it is whole.
 */
final class Assembly implements TableScanner.Listener {
  private final String defaultId;
  private final Supplied supplied;
  private final FirstPass first;
  private final ChannelPlan plan;
  private final Account account;
  private final SheetSink sink;
  private final BitSet returns;
  private final Map<Origin, HeldTable> tables = new HashMap<>();
  private final Map<Origin, Optional<RowReader>> readers = new HashMap<>();
  private final Map<String, DeviceDraft> drafts = new LinkedHashMap<>();
  private final boolean severalSheets;
  private final boolean titlesAreSections;
  private final RadioNames radios;

  private @Nullable JoinedTable joined;
  private @Nullable RowReader reader;
  private @Nullable Names names;
  private @Nullable String device;
  private @Nullable String idKey;
  private @Nullable DeviceDraft draft;
  private int run = -1;
  private int heldRows;
  private long heldText;

  Assembly(
      String defaultId,
      Supplied supplied,
      FirstPass first,
      ChannelPlan plan,
      Account account,
      SheetSink sink) {
    this.defaultId = defaultId;
    this.supplied = supplied;
    this.first = first;
    this.plan = plan;
    this.account = account;
    this.sink = sink;
    this.returns = first.returns();
    first.tables().forEach(table -> tables.put(table.found.origin(), table));
    this.severalSheets =
        plan.channels().values().stream()
                .map(table -> String.valueOf(table.held.start.sheet()))
                .distinct()
                .count()
            > 1;
    this.titlesAreSections =
        first.titlesAreSections() && (plan.channels().size() > 1 || tables.size() == 1);
    this.radios = new RadioNames(plan, SumTables.anyPrinted(first, account), severalSheets);
  }

  @Override
  public void table(FoundTable found, @Nullable Row title) {
    JoinedTable next = plan.channels().get(found.origin());
    joined = next;
    names =
        new Names(
            next == null ? Objects.requireNonNull(tables.get(found.origin())).own : next.table(),
            titlesAreSections && title != null && plan.namesRows(title) ? title : null);
    if (next != null) {
      idKey =
          next.table().columns(ColumnRole.DEVICE).stream()
              .findFirst()
              .map(column -> Identification.keyOf(column.heading().text()))
              .orElse(null);
      reader = readers.computeIfAbsent(found.origin(), any -> readerOf(next)).orElse(null);
    }
  }

  /** Empty where the table is refused. */
  private Optional<RowReader> readerOf(JoinedTable next) {
    ChannelTable table = next.table();
    List<String> faults = new ArrayList<>(table.questions());
    if (first.namesSeveralDevices() && !table.has(ColumnRole.DEVICE)) {
      faults.add(
          "Other tables name several devices, and this one names none. Add a Device column.");
    }
    if (!faults.isEmpty() && severalSheets) {
      int last = faults.size() - 1;
      faults.set(
          last, faults.get(last) + " To leave this worksheet out, name the others with --sheet.");
    }
    faults.forEach(fault -> sink.refused(Problem.at(table.origin(), fault)));
    return faults.isEmpty() && account.questions().isEmpty()
        ? Optional.of(new RowReader(next))
        : Optional.empty();
  }

  @Override
  public void channel(Row written) {
    Names at = Objects.requireNonNull(names);
    List<Row> rows = joined == null ? List.of(written) : joined.completed(written);
    at.channel(rows.get(0));
    follow(at.device());
    if (joined == null || plan.wasJoined(written)) {
      return;
    }
    DeviceDraft current = draftFor(at.device(), written);
    RowReader sound = reader;
    if (sound == null) {
      current.refuse(List.of());
      return;
    }
    heldRows -= current.rows();
    for (Row row : sound.isSound(written, current) ? rows : List.<Row>of()) {
      if (rows.size() > 1) {
        at.channel(row);
      }
      sound.read(
          row,
          at,
          radios.nameOf(at, row, joined.table()),
          !plan.radioOf(row, at.radio()).isEmpty() || radios.sumPrinted,
          current);
    }
    heldRows += current.rows();
    current.length += written.length();
    heldText += written.length();
    if (at.device().isEmpty() && joined.table().has(ColumnRole.DEVICE)) {
      // The names may stand in the middle of their rows, so no device below can be trusted.
      reader = null;
      readers.put(joined.table().origin(), Optional.empty());
    }
    SizeLimit.WAITING_TEXT.check(heldText, written.origin().source(), written.number());
    SizeLimit.WAITING_ROWS.check(
        Math.max(heldRows, drafts.size()), written.origin().source(), written.number());
  }

  /** Counts the runs of one device's rows, as the first pass did. */
  private void follow(String name) {
    if (name.equals(device)) {
      return;
    }
    if (draft != null && first.namesSeveralDevices()) {
      draft.whole = !returns.get(run) && tables.size() == plan.channels().size();
      handOver();
    }
    run++;
    device = name;
    draft = first.namesSeveralDevices() ? null : draft;
  }

  private DeviceDraft draftFor(String name, Row row) {
    if (draft == null) {
      String id =
          first.namesSeveralDevices()
              ? name
              : Objects.requireNonNullElse(first.firstDevice(), defaultId);
      draft = drafts.computeIfAbsent(Groups.key(id), key -> new DeviceDraft(id, row.origin()));
      draft.idKey = name.isEmpty() ? draft.idKey : idKey;
    }
    return draft;
  }

  @Override
  public void section(Row row) {
    Objects.requireNonNull(names).section(row);
  }

  /** The first pass has read all other remarks. A total is for the device above it. */
  @Override
  public void remark(Row row) {
    if (reader != null
        && draft != null
        && joined != null
        && joined.held.found.orientation() == FoundTable.Orientation.DOWN
        && Cells.isTotal(row)) {
      reader.readTotals(row, draft);
    }
  }

  /** Call this before each worksheet. */
  void nextSheet() {
    joined = null;
  }

  void finish() {
    drafts.values().forEach(rest -> rest.whole = true);
    handOver();
  }

  /** In the order first named. */
  private void handOver() {
    for (Iterator<DeviceDraft> waiting = drafts.values().iterator(); waiting.hasNext(); ) {
      DeviceDraft next = waiting.next();
      if (!next.whole) {
        return;
      }
      waiting.remove();
      heldRows -= next.rows();
      heldText -= next.length;
      next.finish(supplied, account, sink);
    }
  }
}
