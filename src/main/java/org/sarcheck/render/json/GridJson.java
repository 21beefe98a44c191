package org.sarcheck.render.json;

import java.io.StringWriter;
import java.util.List;
import java.util.OptionalDouble;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.Numbers;
import org.sarcheck.view.ThresholdGrid;
import tools.jackson.core.JsonGenerator;

/** Threshold tables as JSON. */
public final class GridJson {
  private GridJson() {}

  public static String of(List<ThresholdGrid> grids) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = Json.generator(text)) {
      json.writeStartObject();
      json.writeNumberProperty("format", 1);
      json.writeStringProperty("note", ThresholdGrid.CAUTION);
      json.writeArrayPropertyStart("tables");
      grids.forEach(grid -> json(json, grid));
      json.writeEndArray();
      json.writeEndObject();
    }
    return text + "\n";
  }

  private static void json(JsonGenerator json, ThresholdGrid grid) {
    Guidance.Table table = grid.table();
    json.writeStartObject();
    json.writeStringProperty("guidance", grid.pack().id());
    json.writeStringProperty("rules_sha256", grid.pack().sha256());
    json.writeBooleanProperty("rules_modified", grid.pack().modified());
    json.writeStringProperty("title", table.title());
    json.writeStringProperty("exposure", grid.exposure().word());
    json.writeStringProperty("population", grid.population().word());
    json.writeStringProperty("figure", table.figure().name());
    json.writeStringProperty("unit", table.figure().unit());
    json.writeArrayPropertyStart("distances_mm");
    table.distancesMm().forEach(distance -> json.writeNumber(Numbers.exact(distance)));
    json.writeEndArray();
    json.writeArrayPropertyStart("rows");
    for (int row = 0; row < grid.values().size(); row++) {
      json.writeStartObject();
      Json.number(json, "frequency_mhz", table.frequenciesMhz().get(row));
      json.writeArrayPropertyStart("values");
      for (OptionalDouble value : grid.values().get(row)) {
        value.ifPresentOrElse(number -> json.writeNumber(Numbers.exact(number)), json::writeNull);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
