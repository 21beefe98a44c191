package org.sarcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class TableCommandTest {
  private static final String D01 = "--guidance=kdb447498-d01";

  @ParameterizedTest
  @CsvSource({
    "kdb447498-d01, threshold_mw, 150, 5, 39",
    "kdb447498-d01, threshold_mw, 2450, 5, 10",
    "kdb447498-d04, pth_mw, 300, 15, 88"
  })
  void aPublishedCellIsReproduced(
      String pack, String figure, String megahertz, String millimetres, long published) {
    String csv = Run.sarcheck("table", "--guidance", pack, "--format", "csv").out();

    List<NamedCsvRecord> cells =
        CsvReader.builder().ofNamedCsvRecord(csv).stream()
            .filter(row -> row.getField("figure").equals(figure))
            .filter(row -> row.getField("frequency_mhz").equals(megahertz))
            .filter(row -> row.getField("distance_mm").equals(millimetres))
            .toList();

    assertThat(cells)
        .map(row -> Math.round(Double.parseDouble(row.getField("value"))))
        .containsExactly(published);
  }

  /** 7.5 × 8 mm / √4 GHz is 30 mW, and the pack has no threshold above 6 GHz. */
  @Test
  void ownPointsAndExposureAreJudgedByTheRules() {
    Run run =
        Run.sarcheck(
            "table",
            D01,
            "--exposure=extremity",
            "--frequency=4-7 GHz",
            "--distance=0.8 cm",
            "--format=json");

    JsonNode tables = JsonMapper.shared().readTree(run.out()).get("tables");
    assertThat(tables.size()).isEqualTo(1);
    assertThat(tables.at("/0/rows").toString())
        .isEqualTo(
            "[{\"frequency_mhz\":4000,\"values\":[30]},{\"frequency_mhz\":7000,\"values\":[null]}]");
  }

  @Test
  void anotherFigureFollowsThePopulation() {
    Run run =
        Run.sarcheck(
            "table",
            D01,
            "--figure=limit_mw_cm2",
            "--population=occupational",
            "--frequency=2450 MHz",
            "--distance=20 cm");

    assertThat(run.out()).containsPattern("2450 MHz +5\\b").contains("illustrate and never decide");
  }

  @Test
  void aWideTableIsCutToThePage() {
    Run run = Run.sarcheck("table", D01, "--frequency=2450 MHz");

    assertThat(run.out()).contains(" 5 mm", "190 mm");
    assertThat(run.out().lines()).allMatch(line -> line.length() <= 120);
  }

  @ParameterizedTest
  @CsvSource({
    "--frequency=2450, unit",
    "--exposure=extremty, extremity",
    "--figure=treshold_mw, threshold_mw"
  })
  void aBadFlagIsRefusedWithItsRemedy(String flag, String remedy) {
    Run run = Run.sarcheck("table", D01, flag);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(remedy);
  }
}
