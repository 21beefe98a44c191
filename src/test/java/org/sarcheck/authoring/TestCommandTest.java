package org.sarcheck.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sarcheck.cli.Run;
import org.w3c.dom.Element;

class TestCommandTest {
  private Workshop shop;
  private Path rules;

  @BeforeEach
  void writeRules(@TempDir Path folder) throws IOException {
    shop = new Workshop(folder);
    rules = shop.rules("rules", Workshop.RULES);
  }

  @Test
  void aFailureShowsExpectedAgainstActualAtItsLine() throws IOException {
    shop.device("right", "4 mW", "load: 8.0");
    shop.device("wrong", "4 mW", "load: 8.1, verdict: exempt");
    Run run = test();
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .containsPattern("ok .*right.yaml")
        .containsPattern("4 +Radio CH1 +load +8.1 +8\n")
        .contains("1 of 2 fixtures failed, and 1 of 3 expectations.");
    assertThat(test("--all").out()).containsPattern("ok +4 +Radio CH1 +verdict +exempt +exempt");
  }

  @Test
  void aFigureAgreesWithinHalfItsLastDigit() throws IOException {
    shop.device("edge", "4.025 mW", "load: 8.1");
    assertThat(test().status()).isZero();
    shop.device("edge", "4.0249 mW", "load: 8.1");
    assertThat(test().status()).isEqualTo(1);
  }

  @Test
  void aSetThatExpectsNothingFails() throws IOException {
    assertThat(test().status()).isEqualTo(1);
    shop.device("silent", "4 mW", "");
    Run run = test();
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("No fixtures");
  }

  @Test
  void aSheetBesideTheFixturesIsPassedOver() throws IOException {
    shop.device("right", "4 mW", "load: 8");
    shop.write("devices/needs-a-flag.csv", "Frequency (MHz),Power (mW)\n2450,4\n");
    Run run = test();
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Passed over");
  }

  @Test
  void aRefusedFileDoesNotStopTheOthers() throws IOException {
    shop.device("bad", "4", "load: 8");
    shop.device("right", "4 mW", "load: 8");
    Run run = test();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("bad.yaml:4");
    assertThat(run.out()).containsPattern("ok .*right.yaml");
  }

  @Test
  void coverageNamesTheRulesThatNoFixtureFired() throws IOException {
    shop.device("heavy", "6 mW", "load: 12");
    shop.device("light-but-silent", "4 mW", "");
    Run run = test();
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("2 of 3 rules fired", "house/load.drl:11  H.2(a)  Light load");
    assertThat(test("--require-coverage").status()).isEqualTo(1);
  }

  @Test
  void junitXmlHasACaseForEachFixtureAndRefusal() throws Exception {
    shop.device("bad", "4", "load: 8");
    shop.device("wrong", "4 mW", "load: 9");
    Path named = shop.device("right", "4 mW", "load: 8");
    Files.writeString(named, "id: \"<a & b>\\e[31m\"\n" + Files.readString(named));
    Path xml = shop.folder().resolve("results.xml");
    assertThat(test("--junit", xml).out()).doesNotContain("\u001b");
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getDocumentElement();
    assertThat(Stream.of("tests", "failures", "errors").map(suite::getAttribute))
        .containsExactly("3", "1", "1");
    assertThat(((Element) suite.getElementsByTagName("testcase").item(1)).getAttribute("name"))
        .startsWith("<a & b>");
    assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
        .contains("wrong.yaml:4", "load expected 9, actual 8");
  }

  @Test
  void junitXmlNeverReplacesAFixtureOrARule() throws IOException {
    for (Path input :
        List.of(shop.device("right", "4 mW", "load: 8"), rules.resolve("house/load.drl"))) {
      String before = Files.readString(input);
      assertThat(test("--junit", input).status()).isEqualTo(2);
      assertThat(input).hasContent(before);
    }
  }

  private Run test(Object... more) throws IOException {
    Stream<Object> usual = Stream.of("test", shop.devices(), "--rules", rules);
    return Run.sarcheck(Stream.concat(usual, Arrays.stream(more)).toArray());
  }
}
