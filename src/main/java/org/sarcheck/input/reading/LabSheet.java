package org.sarcheck.input.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.device.Assumption;
import org.sarcheck.device.Origin;
import org.sarcheck.input.cells.Grid;
import org.sarcheck.input.prose.Identification;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.input.scope.OutOfScope;
import org.sarcheck.input.tables.ColumnRole;
import org.sarcheck.input.tables.Headings;
import org.sarcheck.input.tables.TableScanner;
import org.sarcheck.problem.Nearest;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/** Reads the devices of a text sheet, or of a workbook's chosen worksheets. */
public final class LabSheet {
  private final String source;
  private final String defaultId;
  private final Headings headings;
  private final Supplied supplied;
  private final SheetSink sink;
  private final Account account = new Account();

  public LabSheet(
      String source, String defaultId, Headings headings, Supplied supplied, SheetSink sink) {
    this.source = source;
    this.defaultId = defaultId;
    this.headings = headings;
    this.supplied = supplied;
    this.sink = sink;
  }

  /** Reads the worksheets that are named, or if none is, every visible one that holds a table. */
  public void readWorksheets(List<Grid> all, List<String> wanted) throws IOException {
    List<String> names = all.stream().map(grid -> String.valueOf(grid.name())).toList();
    for (String name : wanted) {
      if (names.stream().noneMatch(other -> Spelling.fold(other).equals(Spelling.fold(name)))) {
        throw refusal(
            "There is no worksheet " + Spelling.quoted(name) + ". " + Nearest.hint(name, names));
      }
    }
    List<String> folded = wanted.stream().map(Spelling::fold).toList();
    List<Grid> chosen = new ArrayList<>();
    for (Grid grid : all) {
      if (wanted.isEmpty()
          ? !grid.hidden()
          : folded.contains(Spelling.fold(String.valueOf(grid.name())))) {
        chosen.add(grid);
      } else if (wanted.isEmpty()) {
        account.text(Origin.at("sheet " + grid.name(), 0), "a hidden worksheet", "not read");
        account.warn(
            new Assumption(
                Account.NOT_READ,
                "The worksheet "
                    + Spelling.quoted(String.valueOf(grid.name()))
                    + " is hidden, and was not read. To read it, name it with --sheet."));
      } else {
        skipped(grid, "--sheet does not name it.");
      }
    }
    read(chosen, !wanted.isEmpty());
  }

  public void read(Grid text) throws IOException {
    read(List.of(text), true);
  }

  private void read(List<Grid> grids, boolean named) throws IOException {
    FirstPass first = new FirstPass(supplied.has(ColumnRole.DISTANCE));
    for (Grid grid : grids) {
      first.nextSheet();
      new TableScanner(grid, headings, first).scan();
    }
    OutOfScope.in(first.words()).forEach(account::warn);
    List<Grid> tabled =
        grids.stream()
            .filter(
                grid ->
                    first.tables().stream()
                        .anyMatch(table -> Objects.equals(table.start.sheet(), grid.name())))
            .toList();
    List<Grid> bare = grids.stream().filter(grid -> !tabled.contains(grid)).toList();
    if (tabled.isEmpty() || (named && !bare.isEmpty())) {
      throw noTable(bare);
    }
    Set<String> notices = new LinkedHashSet<>();
    ReadingPlan plan = new ReadingPlan(first, headings, supplied, account, notices::add);
    if (!first.namesSeveralDevices()) {
      account.identify(
          first.notes().stream()
              .map(note -> LabDocument.lineOf(note.row()))
              .takeWhile(line -> !Identification.beginsInstruments(line))
              .toList());
    }
    sink.reading(
        account.reading(
            plan.channels().values().stream()
                .flatMap(joined -> joined.table().questions().stream())
                .toList()));
    if (plan.channels().isEmpty()) {
      throw noTable(grids);
    }
    headings.checkAllUsed();
    bare.forEach(grid -> skipped(grid, "no table of channels was found in it."));
    plan.channels().values().forEach(joined -> notices.addAll(joined.table().notices()));
    notices.forEach(sink::notice);
    account.questions().stream().distinct().forEach(sink::refused);
    Assembly assembly = new Assembly(defaultId, supplied, first, plan, account, sink);
    for (Grid grid : tabled) {
      assembly.nextSheet();
      new TableScanner(grid, headings, assembly).scan();
    }
    assembly.finish();
  }

  /**
   * What the sheet asks for that sarcheck does not judge. Its devices carry the same as warnings.
   */
  public List<String> outOfScope() {
    return account.warnings().stream()
        .filter(it -> it.code().equals(OutOfScope.CODE))
        .map(Assumption::message)
        .toList();
  }

  private void skipped(Grid grid, String reason) {
    sink.notice(
        "Worksheet " + Spelling.quoted(String.valueOf(grid.name())) + " was skipped: " + reason);
  }

  private RefusedException noTable(List<Grid> grids) {
    String sheets =
        grids.stream()
            .flatMap(grid -> Stream.ofNullable(grid.name()))
            .map(Spelling::quoted)
            .collect(Collectors.joining(", "));
    return refusal(
        "No table of channels was found"
            + (sheets.isEmpty() ? "" : " in " + sheets)
            + ". It needs headings such as \"Frequency (MHz)\", \"Max Power (dBm)\" and \"Distance (mm)\","
            + " with the channels below them or beside them."
            + " Name other headings as in --column 'Heading=field'.");
  }

  private RefusedException refusal(String message) {
    return new RefusedException(new Problem(source, 0, message));
  }
}
