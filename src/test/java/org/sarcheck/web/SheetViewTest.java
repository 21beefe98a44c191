package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.input.DeviceReader;
import org.sarcheck.input.reading.ReadOptions;
import tools.jackson.databind.JsonNode;

class SheetViewTest extends OpenedTest {
  private static final String[] CHOICES = {
    "column", "Carrier=frequency MHz", "column", "Lvl=power dBm", "column", "Dst=distance mm"
  };

  private JsonNode choose(String source, String... options) {
    String[] all =
        Stream.concat(Stream.of("source", source, "keep", "true"), Stream.of(options))
            .toArray(String[]::new);
    return served.send("PUT", "source", "", all).ok();
  }

  private JsonNode options(String source) {
    return served.get("source", "source", source).ok().get("options");
  }

  @Test
  void onlyColumnsAreRememberedAndOnlyForTheSameHeadings() {
    String first = served.upload("first.csv", STRANGE);
    choose(
        first,
        Stream.concat(Stream.of(CHOICES), Stream.of("column", "A1=ignore", "exposure", "extremity"))
            .toArray(String[]::new));
    served.restart();

    String same = served.upload("same.csv", STRANGE.replace("6.02", "7"));
    assertThat(options(same).get("columns")).hasSize(3);
    assertThat(options(same).get("exposure").isNull()).isTrue();
    assertThat(served.get("device", "source", same).ok().get("notices").toString())
        .contains("first.csv");
    for (String other :
        List.of(
            STRANGE.replace("Lvl", "Lvl (mW)"),
            STRANGE.replace("Ref,", "Ref,Extra,").replaceAll("(?m)^(\\w),", "$1,1,"))) {
      assertThat(options(served.upload("other.csv", other)).get("columns")).isEmpty();
    }
    assertThat(
            served
                .send("POST", "source", STRANGE, "name", "program.csv")
                .ok()
                .at("/options/columns"))
        .isEmpty();

    choose(first);
    assertThat(options(served.upload("later.csv", STRANGE)).get("columns")).isEmpty();
    served.restart();
    assertThat(options(same).get("columns")).hasSize(3);
  }

  @Test
  void aChoiceByLetterDoesNotOutlastAChangeOfTheColumns() throws IOException {
    Path file = Files.writeString(served.devices.resolve("a.csv"), STRANGE);
    assertThat(
            choose(
                    "a.csv",
                    "column",
                    "B=frequency MHz",
                    "column",
                    "C=power dBm",
                    "column",
                    "D=distance mm")
                .get("devices"))
        .hasSize(1);
    Files.writeString(file, STRANGE.replace("Lvl,Dst", "Dist2,Level2"));

    assertThat(served.get("source", "source", "a.csv").ok().get("devices")).isEmpty();
  }

  @Test
  void everyCellThatGaveAChannelItsFrequencyOrPowerIsColouredAsUsed() throws IOException {
    int checked = 0;
    for (String set : List.of("fixtures/sheets", "fixtures/documents")) {
      for (Path path : DeviceReader.withDocuments(Path.of(set))) {
        LoadedFile file =
            LoadedFile.read("", path.toString(), Files.readAllBytes(path), ReadOptions.NONE);
        Map<String, List<CellUses.Use>> uses = new HashMap<>();
        CellUses.of(file)
            .forEach(
                table ->
                    table
                        .rows()
                        .forEach(
                            row ->
                                row.cells().forEach(cell -> uses.put(cell.place(), cell.uses()))));
        for (Channel channel :
            file.devices.values().stream()
                .flatMap(it -> it.transmitters().stream())
                .flatMap(it -> it.channels().stream())
                .toList()) {
          for (Declared<?> value :
              Arrays.asList(channel.frequencyMhz(), channel.power().tuneUpMw())) {
            if (value != null) {
              assertThat(uses.get(value.origin().place()))
                  .as(path + " " + value)
                  .extracting(CellUses.Use::kind)
                  .containsAnyOf("input", "checked");
              checked++;
            }
          }
        }
      }
    }
    assertThat(checked).isGreaterThan(100);
  }

  @Test
  void aNumberThatWasNotUsedIsNotColouredAsIfItWere() {
    String sheet = "Frequency (MHz),Power (dBm),Distance (mm),Qx\n2402,1,5,17\n";
    JsonNode cells =
        served
            .get("source/cells", "source", served.upload("a.csv", sheet))
            .ok()
            .at("/tables/0/rows/1/cells");

    assertThat(cells.findValuesAsString("kind"))
        .containsExactly("input", "input", "input", "unread");
  }

  @Test
  void aFlagWithItsValueBecomesAButtonButAnExampleDoesNot() {
    String message =
        "Give it, as in --distance '10 mm', or say --column 'Gap=distance cm'. Give that, as in --column 'E=field at 3 m'. If it is, say --exposure extremity.";

    assertThat(PageWords.answers(message))
        .extracting(PageWords.Answer::option, PageWords.Answer::value)
        .containsExactly(
            tuple("distance", null),
            tuple("column", "Gap=distance cm"),
            tuple("exposure", "extremity"));
    assertThat(PageWords.of(message))
        .contains("choose “Gap: separation distance in cm”")
        .doesNotContain("--");
  }

  @Test
  void aUsersOwnTextIsNeitherRewordedNorAButton() {
    String message = "\"say --exposure extremity\" in row 2 was not read.";

    assertThat(PageWords.of(message)).isEqualTo(message);
    assertThat(PageWords.answers(message)).isEmpty();
  }

  @Test
  void noMessageOfTheReadersKeepsItsFlagOnThePage() throws IOException {
    Pattern literal = Pattern.compile("\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"");
    List<String> messages = new ArrayList<>();
    for (String room : List.of("input", "audit", "rulebook", "view")) {
      try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/sarcheck", room))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          literal
              .matcher(Files.readString(file))
              .results()
              .map(it -> it.group(1).replace("\\\"", "\""))
              .forEach(messages::add);
        }
      }
    }
    Pattern flag = Pattern.compile("--[a-z]|\\bflags?\\b|sarcheck new|convert (the|it) ");
    // The workbench never reads a folder as the commands do.
    messages.removeIf(it -> !flag.matcher(it).find() || it.contains("--documents"));

    assertThat(messages).hasSizeGreaterThan(30);
    assertThat(messages.stream().map(PageWords::of).filter(flag.asPredicate())).isEmpty();
  }

  @Test
  void aProgramStillGetsTheFlags() {
    String source = served.upload("a.csv", "Frequency (MHz),Power (dBm)\n2402,1\n");

    assertThat(served.get("source", "source", source).text()).contains("--distance");
    assertThat(
            Served.send(served.request("source", "source", source).header("Sarcheck-Page", "1"))
                .text())
        .contains("no distance column")
        .doesNotContain("--distance");
  }
}
