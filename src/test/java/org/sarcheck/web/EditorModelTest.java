package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sarcheck.Sarcheck;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Device;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Power;
import org.sarcheck.device.Transmitter;
import org.sarcheck.input.DeviceReader;

/**
 * The page's edits of a device file, run in the browser and read back by the program's own reader.
 */
class EditorModelTest extends OpenedInBrowserTest {
  private static final String EDIT =
      """
      const [text, steps] = [JSON.parse(arguments[0]), arguments[1]];
      return (async () => {
        const names = ["app/yaml-text", "editor/device-data", "editor/channel-edits", "editor/positions"];
        const modules = names.map((name) => import(new URL(`assets/${name}.js`, location)));
        const { YamlText, KEYS, placed, changed, setCells, removeChannels, keepWhatIf, addPosition, renamePosition, setForRadio } =
          Object.assign({}, ...(await Promise.all(modules)));
        const yaml = new YamlText(text, KEYS);
        const set = (device, place, key, text, position) => setCells(device, [{ place, key, text, position }]);
        return JSON.stringify(yaml.write(changed(placed(yaml.value), (device) => { %s })));
      })();
      """;

  private static final String SHARED =
      """
      # From the customer's form
      ID: Shared
      gain: 2 dBi          # of the one antenna
      distance: {Back: 5 mm, edge: 10 mm}
      transmitters:
        # The main radio
        - name: A
          duty: 25%
          location: {x: 0 mm, y: 0 mm, z: 0 mm}
          channels:
            - &low {name: Low, frequency: 2402 MHz, Power: 2.50 mW}  # measured twice
            - {<<: *low, name: High, frequency: 2480 MHz}
        - name: B
          frequency: 915 MHz
          power: "1 mW"
          sar: {back: 0.2 W/kg}
      simultaneous: none
      expect: {verdict: exempt}
      """;

  /** The text travels as JSON, since the driver changes line ends. */
  private String edited(String text, String script, Object... steps) {
    Object json =
        browser.driver.executeScript(
            EDIT.formatted(script), Api.JSON.writeValueAsString(text), List.of(steps));
    return Api.JSON.readValue((String) json, String.class);
  }

  private Device read(String text) throws IOException {
    return Sarcheck.read(Files.writeString(folder.resolve("edited.yaml"), text)).get(0);
  }

  private static List<Channel> channels(Device device) {
    return device.transmitters().stream().flatMap(it -> it.channels().stream()).toList();
  }

  @Test
  void onlyTheEditedLineChanges() {
    for (String text : List.of(SHARED, SHARED.replace("\n", "\r\n"))) {
      assertThat(edited(text, "")).isEqualTo(text);
      assertThat(edited(text, "set(device, 1, 'frequency', '2470 MHz')"))
          .isEqualTo(text.replace("2480", "2470"));
    }
  }

  @Test
  void aSharedValueThatEveryChannelGivesUpIsChangedWhereItStands() {
    String noUnit = SHARED.replace("2 dBi", "2");

    assertThat(edited(noUnit, "[0, 1, 2].forEach((place) => set(device, place, 'gain', '2 dBi'))"))
        .isEqualTo(SHARED.replace("dBi          #", "dBi #"));
  }

  @Test
  void anEditOfAnAnchorLeavesItsAliasesAsTheyWere() throws IOException {
    String text = edited(SHARED, "set(device, 0, 'power', '9 mW')");

    assertThat(text).contains("Power: 9 mW", "# measured twice");
    assertThat(channels(read(text)))
        .extracting(it -> it.power().tuneUpMw().text())
        .containsExactly("9 mW", "2.50 mW", "1 mW");
  }

  @Test
  void aChannelThatMovesToAnotherRadioGainsNoDuty() throws IOException {
    Device device = read(edited(SHARED, "set(device, 2, 'radio', 'a')"));

    assertThat(device.transmitters()).extracting(Transmitter::name).containsExactly("A");
    assertThat(channels(device))
        .extracting(it -> it.power().duty() != null)
        .containsExactly(true, true, false);
    assertThat(channels(device).get(2).frequencyMhz().text()).isEqualTo("915 MHz");
  }

  @Test
  void aNewRadioTransmitsWithAllOthersAndARenamedOneKeepsItsGroups() throws IOException {
    assertThat(read(edited(SHARED, "set(device, 1, 'radio', 'C')")).simultaneous())
        .containsExactly(List.of("A", "C"), List.of("B", "C"));
    String grouped = SHARED.replace("none", "[a+B]");
    assertThat(read(edited(grouped, "set(device, 2, 'radio', 'Z')")).simultaneous())
        .containsExactly(List.of("A", "Z"));
    assertThat(read(edited(grouped, "removeChannels(device, new Set([2]))")).simultaneous())
        .isEmpty();
  }

  @Test
  void aNewPositionHasNoDistanceAndNoSarUntilTheyAreGiven() throws IOException {
    String measured = SHARED.replace("{back: 0.2 W/kg}", "0.2 W/kg");
    String add = "addPosition(device, 'top');";
    assertThat(edited(measured, add)).contains("top: \"\"");

    String fill =
        "device.transmitters.forEach((radio) => setForRadio(device, radio, 'distance', 'top', '7 mm'));";
    assertThat(channels(read(edited(measured, add + fill))).get(2).placements())
        .extracting(
            it -> it.position() + " " + it.distanceMm().text() + " " + (it.sarWKg() != null))
        .containsExactly("Back 5 mm true", "edge 10 mm true", "top 7 mm false");
  }

  @Test
  void aRemovedPositionTakesItsValuesAlong() throws IOException {
    assertThat(
            channels(read(edited(SHARED, "renamePosition(device, 'Back', null)")))
                .get(2)
                .placements())
        .extracting(it -> it.position() + " " + it.distanceMm().text() + " " + it.sarWKg())
        .containsExactly("edge 10 mm null");
  }

  @Test
  void noChannelGainsASarThatWasMeasuredForAnother() throws IOException {
    String measured =
        SHARED
            .replace("duty: 25%", "sar: {back: 0.5 W/kg, edge: 0.4 W/kg}")
            .replace("name: High,", "name: High, sar: {back: 1 W/kg},");
    String script =
        "renamePosition(device, 'Back', null); setCells(device, [['radio', 'A'], ['frequency', '1 GHz'], ['power', '1 W']].map(([key, text]) => ({place: 9, key, text})))";

    assertThat(channels(read(edited(measured, script))))
        .extracting(it -> text(it.placements().get(0).sarWKg()))
        .containsExactly("0.4 W/kg", "", "", "");
  }

  @Test
  void radiosThatSwapTheirChannelsKeepTheirLocationsAndGroups() throws IOException {
    Device swapped =
        read(
            edited(
                SHARED,
                "setCells(device, ['B', 'B', 'A'].map((text, place) => ({place, key: 'radio', text})))"));

    assertThat(swapped.transmitters())
        .extracting(it -> it.name() + it.channels().size() + (it.location() != null))
        .containsExactly("A1true", "B2false");
    assertThat(swapped.simultaneous()).isEmpty();
  }

  @Test
  void keptWhatIfValuesDropTheSarThatTheyOutdate() throws IOException {
    Channel kept =
        channels(read(edited(SHARED, "keepWhatIf(device, {'power.1': '3 mW'}, ['Back', 'edge'])")))
            .get(2);

    assertThat(kept.power().tuneUpMw().text()).isEqualTo("3 mW");
    assertThat(kept.placements()).allMatch(place -> place.sarWKg() == null);
  }

  @Test
  void aKeptDistanceGoesToThePositionThatWasJudged() throws IOException {
    String numbered = SHARED.replace("edge: 10 mm", "1: 10 mm");

    assertThat(
            channels(
                    read(
                        edited(
                            numbered,
                            "keepWhatIf(device, {'distance.0.0': '2 mm'}, ['Back', '1'])")))
                .get(0)
                .placements())
        .extracting(it -> it.position() + " " + it.distanceMm().text())
        .containsExactlyInAnyOrder("Back 2 mm", "1 10 mm");
  }

  @Test
  void aRadiosDistanceAtANewPositionLeavesNoHiddenBlank() throws IOException {
    String script =
        "['back', 'edge'].forEach((it) => addPosition(device, it)); setForRadio(device, device.transmitters[0], 'distance', 'edge', '40 mm')";

    assertThat(channels(read(edited(Served.OVER, script))).get(0).placements())
        .extracting(it -> it.distanceMm().text())
        .containsExactly("5 mm", "40 mm");
  }

  @Test
  void whatTheReaderToleratesIsEditedAsItIsRead() throws IOException {
    String odd =
        SHARED
            .replace("duty: 25%", "Short Antenna:\u00a0true")
            .replace("edge: 10 mm", "edge: >10 mm")
            .replace('\n', '\r');
    String text =
        served
            .get("device/text", "source", served.upload("odd.yaml", odd))
            .ok()
            .at("/file/text")
            .asString();

    assertThat(channels(read(edited(text, "set(device, 1, 'short_antenna', '')"))))
        .extracting(
            it -> it.power().shortAntenna() + " " + it.placements().get(1).distanceMm().text())
        .containsExactly("true >10 mm", "false >10 mm", "false >10 mm");
  }

  @Test
  void jsonStaysJsonAndTextStaysText() throws IOException {
    String json =
        "{\"format\": 1, \"transmitters\": [{\"name\": \"A\", \"frequency\": \"1 GHz\", \"power\": \"1 mW\", \"distance\": \"5 mm\"}]}";
    for (String name : List.of("null", "a: b, #c {d}", "*x \"y\"", "007")) {
      String script = "set(device, 0, 'name', steps[0])";
      assertThat(Api.JSON.readTree(edited(json, script, name)).findValuesAsString("name"))
          .contains(name);
      assertThat(channels(read(edited(SHARED, script, name))).get(0).name()).isEqualTo(name);
    }
  }

  @Test
  void anEditChangesItsOwnCellAndNoOtherInAnyFixture() throws IOException {
    Random random = new Random(15);
    List<String> texts = new ArrayList<>(List.of(SHARED, SHARED, SHARED, Served.PAIR));
    for (String set : List.of("fixtures/clauses", "fixtures/exhibits")) {
      for (Path file : DeviceReader.filesAt(Path.of(set))) {
        Stream.of(Files.readString(file).split("(?m)^(?=---)"))
            .filter(it -> it.contains("transmitters:"))
            .limit(3)
            .forEach(texts::add);
      }
    }
    assertThat(texts).hasSizeGreaterThan(40);
    for (String text : texts) {
      Device before = read(text);
      int row = random.nextInt(channels(before).size());
      List<Placement> places = channels(before).get(row).placements();
      String position = Objects.toString(places.get(random.nextInt(places.size())).position(), "");
      String gain = random.nextBoolean() ? "" : "7.5 dBi";
      String after =
          edited(
              text,
              "set(device, steps[0], 'gain', steps[1]); set(device, steps[0], 'distance', '77 mm', steps[2])",
              row,
              gain,
              position);

      Map<String, String> expected = cells(before);
      expected.put(row + " gain", gain);
      expected.put(row + " distance " + position, "77 mm");
      assertThat(cells(read(after))).as(after).isEqualTo(expected);
      assertThat(comments(after))
          .containsAll(comments(text).stream().filter(it -> !it.contains("one antenna")).toList());
    }
  }

  private static List<String> comments(String text) {
    return Pattern.compile("(?m)(?<=^|\\s)# .*")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static Map<String, String> cells(Device device) {
    Map<String, String> cells = new TreeMap<>();
    List<Channel> channels = channels(device);
    for (int row = 0; row < channels.size(); row++) {
      Channel it = channels.get(row);
      Power power = it.power();
      cells.put(row + " gain", text(power.gainDbi()));
      cells.put(
          row + " others",
          Stream.of(
                  it.frequencyMhz(),
                  power.tuneUpMw(),
                  power.measuredMw(),
                  power.eirpMw(),
                  power.field(),
                  power.duty(),
                  power.lossDb())
              .map(EditorModelTest::text)
              .collect(
                  Collectors.joining(
                      "|", it.name(), " " + it.expected().size() + " " + it.claimed().size())));
      for (Placement place : it.placements()) {
        String at = Objects.toString(place.position(), "");
        cells.put(row + " distance " + at, text(place.distanceMm()));
        cells.put(row + " exposure " + at, place.exposure() + text(place.sarWKg()));
      }
    }
    return cells;
  }

  private static String text(Declared<?> value) {
    return value == null ? "" : value.text();
  }
}
