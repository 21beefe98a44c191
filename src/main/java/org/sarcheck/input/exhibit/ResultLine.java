package org.sarcheck.input.exhibit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Exposure;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Power;
import org.sarcheck.device.Range;
import org.sarcheck.device.Statement;
import org.sarcheck.input.cells.Cell;
import org.sarcheck.input.cells.Row;
import org.sarcheck.input.quantity.Keywords;
import org.sarcheck.input.quantity.Notation;
import org.sarcheck.input.reading.PositionRows;

/** One row of an exhibit's results: a channel at one position. */
record ResultLine(String radio, Channel channel) {

  /** What a column is for. */
  enum Use {
    NAME("name"),
    INPUT("input"),
    CLAIM("printed result"),
    UNKNOWN("not read");

    final String words;

    Use(String words) {
      this.words = words;
    }
  }

  private static final List<String> NAMES =
      List.of(
          ExhibitLayout.RADIO,
          ExhibitLayout.MODE,
          ExhibitLayout.CHANNEL,
          ExhibitLayout.POSITION,
          ExhibitLayout.WORST_POSITION,
          ExhibitLayout.CLAUSE);

  static Use useOf(Row upper, Row headings, int column) {
    String heading = headings.cell(column);
    if (ExhibitCells.is(upper.cell(column), ExhibitLayout.DECLARED)) {
      return declared(heading).isPresent() ? Use.INPUT : Use.UNKNOWN;
    }
    if (ExhibitCells.is(upper.cell(column), ExhibitLayout.CALCULATED)
        || ExhibitCells.is(heading, ExhibitLayout.RESULT)) {
      return Use.CLAIM;
    }
    return NAMES.stream().anyMatch(name -> ExhibitCells.is(heading, name)) ? Use.NAME : Use.UNKNOWN;
  }

  private static Optional<DeclaredColumn> declared(String heading) {
    return Stream.of(DeclaredColumn.values())
        .filter(each -> ExhibitCells.is(ExhibitCells.label(heading), each.label()))
        .findFirst();
  }

  static ResultLine of(ExhibitTables.Run table, Row row, @Nullable String position) {
    Row headings = table.headings();
    Map<DeclaredColumn, Cell> inputs = new EnumMap<>(DeclaredColumn.class);
    List<Statement> claims = new ArrayList<>();
    for (int column : headings.writtenColumns().toArray()) {
      String heading = headings.cell(column);
      Cell cell = row.at(column);
      Use use = useOf(table.upper(), headings, column);
      if (use == Use.CLAIM) {
        ExhibitCells.claim("", heading, position, cell).forEach(claims::add);
      } else if (use == Use.INPUT && !ExhibitCells.text(cell.text()).isEmpty()) {
        String value = (ExhibitCells.text(cell.text()) + " " + ExhibitCells.unit(heading)).strip();
        if (inputs.put(declared(heading).orElseThrow(), new Cell(value, cell.origin())) != null) {
          throw ExhibitCells.refusal(cell.origin(), "Two columns give this input. Keep one.");
        }
      }
    }
    Declared<Range> frequency = value(inputs, DeclaredColumn.FREQUENCY, Notation.FREQUENCY::read);
    Declared<Double> distance = value(inputs, DeclaredColumn.DISTANCE, Notation.DISTANCE::read);
    String radio = ExhibitCells.under(headings, ExhibitLayout.RADIO, row);
    if (frequency == null || distance == null || radio.isEmpty()) {
      throw ExhibitCells.refusal(
          row.origin(),
          "This row of the results lacks its radio, its frequency or its distance. Fill it in.");
    }
    Declared<Exposure> exposure = value(inputs, DeclaredColumn.EXPOSURE, Keywords::exposure);
    String name = ExhibitCells.under(headings, ExhibitLayout.CHANNEL, row);
    String mode = ExhibitCells.under(headings, ExhibitLayout.MODE, row);
    Placement placement =
        new Placement(
            position,
            exposure == null ? Exposure.HEAD_BODY : exposure.value(),
            distance,
            value(inputs, DeclaredColumn.SAR, Notation.SAR::read),
            value(inputs, DeclaredColumn.SAR_10G, Notation.SAR::read));
    return new ResultLine(
        radio,
        new Channel(
            name.isEmpty() ? frequency.text() : name,
            mode.isEmpty() ? null : mode,
            frequency,
            power(inputs),
            List.of(placement),
            claims,
            List.of(),
            row.origin()));
  }

  Placement placement() {
    return channel.placements().get(0);
  }

  /** Whether two rows give the same channel, wherever it is placed. */
  boolean isLike(ResultLine other) {
    return PositionRows.identity(channel).equals(PositionRows.identity(other.channel));
  }

  private static Power power(Map<DeclaredColumn, Cell> inputs) {
    Cell site = inputs.get(DeclaredColumn.FIELD_DISTANCE);
    Declared<Boolean> shortAntenna = value(inputs, DeclaredColumn.SHORT_ANTENNA, Keywords::yesOrNo);
    inputs.computeIfPresent(
        DeclaredColumn.FIELD,
        (any, field) ->
            new Cell(field.text() + (site == null ? "" : " at " + site.text()), field.origin()));
    return new Power(
        value(inputs, DeclaredColumn.TUNE_UP, Notation.TUNE_UP::read),
        value(inputs, DeclaredColumn.MEASURED, Notation.POWER::read),
        value(inputs, DeclaredColumn.EIRP, Notation.POWER::read),
        value(inputs, DeclaredColumn.ERP, Notation.POWER::read),
        value(inputs, DeclaredColumn.FIELD, Notation.FIELD::read),
        value(inputs, DeclaredColumn.GAIN, Notation.GAIN::read),
        value(inputs, DeclaredColumn.DUTY, Notation.DUTY::read),
        shortAntenna != null && shortAntenna.value(),
        value(inputs, DeclaredColumn.LOSS, Notation.LOSS::read));
  }

  private static <T> @Nullable Declared<T> value(
      Map<DeclaredColumn, Cell> inputs, DeclaredColumn column, Function<String, T> reader) {
    Cell cell = inputs.get(column);
    return cell == null ? null : ExhibitCells.value(column.label(), cell, reader);
  }
}
