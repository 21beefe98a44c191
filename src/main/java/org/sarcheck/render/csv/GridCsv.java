package org.sarcheck.render.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.Numbers;
import org.sarcheck.view.ThresholdGrid;

/** Threshold tables as CSV. */
public final class GridCsv {
  private GridCsv() {}

  /** One row for each cell. */
  public static String of(List<ThresholdGrid> grids) {
    List<String[]> rows = new ArrayList<>();
    rows.add(
        new String[] {
          "guidance",
          "table",
          "exposure",
          "population",
          "figure",
          "unit",
          "frequency_mhz",
          "distance_mm",
          "value",
          "rules_modified"
        });
    for (ThresholdGrid grid : grids) {
      Guidance.Table table = grid.table();
      for (int row = 0; row < table.frequenciesMhz().size(); row++) {
        for (int column = 0; column < table.distancesMm().size(); column++) {
          OptionalDouble value = grid.values().get(row).get(column);
          rows.add(
              new String[] {
                Csv.text(grid.pack().id()),
                Csv.text(table.title()),
                grid.exposure().word(),
                grid.population().word(),
                Csv.text(table.figure().name()),
                Csv.text(table.figure().unit()),
                Numbers.exact(table.frequenciesMhz().get(row)),
                Numbers.exact(table.distancesMm().get(column)),
                value.isEmpty() ? "" : Numbers.exact(value.getAsDouble()),
                String.valueOf(grid.pack().modified())
              });
        }
      }
    }
    return Csv.rows(rows);
  }
}
