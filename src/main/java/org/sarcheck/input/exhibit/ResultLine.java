package org.sarcheck.input.exhibit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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

  static ResultLine of(
      Row headings, List<ResultHeading> columns, Row row, @Nullable String position) {
    Map<DeclaredColumn, Cell> inputs = new EnumMap<>(DeclaredColumn.class);
    List<Statement> claims = new ArrayList<>();
    for (ResultHeading heading : columns) {
      Cell cell = row.at(heading.column());
      DeclaredColumn input = heading.input();
      if (heading.use() == ResultHeading.Use.CLAIM) {
        ExhibitCells.claim("", heading.text(), position, cell).forEach(claims::add);
      } else if (input != null && !ExhibitCells.text(cell.text()).isEmpty()) {
        String value = (ExhibitCells.text(cell.text()) + " " + heading.unit()).strip();
        if (inputs.put(input, new Cell(value, cell.origin())) != null) {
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
