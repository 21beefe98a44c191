package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ExhibitRoutesTest extends OpenedTest {
  /** 1 mW is under every limit of the three markets. */
  private static final String FAINT =
      """
      id: Faint
      markets: [us, ca]
      transmitters:
        - {name: A, frequency: 900 MHz, power: 1 mW, gain: 0 dBi, distance: 10 mm}
      """;

  private JsonNode preview(String source, String market) {
    return served.get("device/exhibit", "source", source, "for", market, "format", "preview").ok();
  }

  @Test
  void eachMarketHasItsOwnExhibitWhichAuditsClean() {
    String source = served.upload("faint.yaml", FAINT);
    served.get("device/exhibit", "source", source, "format", "pdf").refused(422);
    for (String market : List.of("us", "ca", "eu")) {
      for (String format : List.of("pdf", "docx")) {
        Served.Answer file =
            served.get(
                "device/exhibit",
                "source",
                source,
                "for",
                market,
                "format",
                format,
                "model",
                "M-1");
        assertThat(file.header("Content-Disposition"))
            .contains("Faint-exhibit-" + market)
            .endsWith(format);

        JsonNode back =
            served
                .get("device", "source", served.upload("back." + format, file.response().body()))
                .ok();
        assertThat(back.get("markets").findValuesAsString("id")).containsExactly(market);
        assertThat(back.at("/details/model").asString()).isEqualTo("M-1");
        assertThat(back.toString()).doesNotContain("claim-differs");
      }
    }
  }

  @Test
  void aConfirmedFigureLiftsTheDraftStamp() throws IOException {
    String source = served.upload("faint.yaml", FAINT);
    JsonNode before = preview(source, "ca");
    assertThat(before.get("draft").asBoolean()).isTrue();
    assertThat(
            ImageIO.read(new ByteArrayInputStream(before.at("/pages/0").binaryValue())).getWidth())
        .isEqualTo(935);

    String profile =
        "confirmed: [{figure: x, fingerprint: %s, by: QA, date: 2024-01-02}]"
            .formatted(before.at("/doubts/0/fingerprint"));
    served.send("PUT", "kept", profile, "name", "lab.yaml").ok();
    assertThat(preview(source, "ca").get("draft").asBoolean()).isFalse();
  }

  @Test
  void aSheetWithARefusedRowGivesNoExhibit() {
    String sheet = "Device,Frequency (MHz),Power (dBm),Distance (mm)\nA,2402,1,5\nB,2402,x,5\n";

    served
        .get(
            "device/exhibit",
            "source",
            served.upload("a.csv", sheet),
            "device",
            "A",
            "format",
            "pdf")
        .refused(422);
  }

  @Test
  void aBadLetterheadIsToldInThePreviewAndStopsOnlyWord() {
    String source = served.upload("faint.yaml", FAINT);
    served.send("PUT", "kept", "no Word file", "name", "letterhead.docx").ok();

    assertThat(preview(source, "us").at("/warnings/0").asString()).startsWith("The letterhead:");
    served.get("device/exhibit", "source", source, "for", "us", "format", "docx").refused(422);
  }

  @Test
  void aRecordIsReplayedUnderItsOwnRulesOrThoseInUse() {
    byte[] record =
        served
            .get("device/download", "source", "/shipped/mobile.yaml", "format", "record")
            .response()
            .body();
    String source = served.upload("mobile.zip", record);
    served.post("rules/save", served.edit("common/mpe-limits.csv", "300,0.2", "300,0.4")).ok();

    assertThat(served.get("record", "source", source).ok().get("same").asBoolean()).isTrue();
    JsonNode now = served.get("record", "source", source, "rules", "current").ok();
    assertThat(now.get("differing").asInt()).isEqualTo(1);
    assertThat(now.at("/results/0/changes").toString()).contains("exceeds-limit");
    String input =
        served
            .send("POST", "record/input", "", "source", source, "input", "0")
            .ok()
            .get("source")
            .asString();
    assertThat(served.get("device", "source", input).ok().get("id").asString()).isEqualTo("Mobile");

    record[record.length / 2] ^= 1;
    assertThat(
            served
                .get("record", "source", served.upload("bad.zip", record))
                .refused(422)
                .get("source")
                .asString())
        .isEqualTo("bad.zip");
  }
}
