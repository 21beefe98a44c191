package org.sarcheck.render.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.sarcheck.Devices;
import org.sarcheck.Sarcheck;

class HtmlReportTest {
  /** 4 mW gives an exclusion value of 1.3, and is over the 2.7 mW of Pth. */
  private static final String TAG =
      """
      id: TAG
      transmitters: [{name: BT, frequency: 2450 MHz, power: 4 mW, gain: 0 dBi, distance: 5 mm}]
      """;

  private static final String D01 = "guidance: kdb447498-d01\n";

  @Test
  void withTwoPacksTheConclusionNamesTheOneThatPasses() throws IOException {
    String html = Samples.html(Devices.RULES, TAG);
    assertThat(all(html, "class=\"headline\">(.*?)<"))
        .containsOnly("TAG passes under FCC KDB 447498 D01, General RF Exposure Guidance, v06.");
    assertThat(html)
        .contains("side by side", "Under kdb447498-d04 the verdict is “evaluation required”");
  }

  @Test
  void packsThatEachPassADifferentChannelDoNotPassTheDevice() throws IOException {
    // Only D04 exempts anything above 6 GHz.
    String html =
        Samples.html(
            Devices.RULES,
            """
            id: MIXED
            simultaneous: none
            gain: 0 dBi
            distance: 5 mm
            transmitters:
              - {name: BT, frequency: 2450 MHz, power: 4 mW}
              - {name: UWB, frequency: 8000 MHz, power: 0.1 mW}
            """);
    assertThat(html).contains("MIXED does not pass").doesNotContain("conclusion passing");
  }

  @Test
  void aFailingGroupFailsTheConclusionThoughEveryChannelPasses() throws IOException {
    String html =
        Samples.html(
            Devices.RULES,
            D01
                + """
                id: PAIR
                simultaneous: [[A, B]]
                frequency: 2450 MHz
                power: 100 mW
                distance: 5 mm
                sar: 1 W/kg
                transmitters: [{name: A, channels: [{name: A1}]}, {name: B, channels: [{name: B1}]}]
                """);
    assertThat(html)
        .contains("PAIR does not pass", "Not passing: 1 of 1 group result.", "1.25 &gt; 1.0")
        .doesNotContain("conclusion passing");
  }

  @Test
  void aFailingChannelGetsItsRemedy() throws IOException {
    // Under 9.5 mW is 9.77 dBm; 12 / 6 × √2.45 = 3.1, and 12 / 7 × √2.45 = 2.7.
    assertThat(Samples.html(Devices.RULES, D01 + TAG.replace("4 mW", "12 mW")))
        .contains("What is required", "9.7 dBm", "7 mm");
  }

  @Test
  void theMethodHoldsOnlyTheRulesThatTheVerdictsRestOn() throws IOException {
    String html = Samples.html(Devices.RULES, D01 + TAG);
    assertThat(all(html, "(?s)Method</h3>(.*?)</table>").get(0))
        .contains("4.3.1(a)", "exclusion value", "Reading:")
        .doesNotContain("4.3.1(b)", "4.3.2", "Unconfirmed");
  }

  @Test
  void anUnconfirmedFigureShowsInTheMethodAndTheConclusion() throws IOException {
    String html =
        Samples.html(Devices.RULES, "guidance: kdb447498-d04\nexposure: extremity\n" + TAG);
    assertThat(html).contains("Unconfirmed:", "It rests on what no source confirms");
  }

  @Test
  void aDecisionOpensToItsTraceAndEachStepToTheRuleAsItNowStands() throws IOException {
    Sarcheck edited = Devices.edited("kdb447498-d01/standalone.drl", "\"3.0\"", "\"2.75\"");
    String html = Samples.html(edited, D01 + TAG);
    String trace = all(html, "(?s)<summary>trace</summary>(.*?)</details>").get(0);
    String anchor = all(trace, "numeric threshold = 2.75.*?href=\"#(\\w+)\"").get(0);
    assertThat(all(html, "(?s)id=\"" + anchor + "\">(.*?)</div>").get(0))
        .contains("\"numeric_threshold\", \"2.75\"", "<li>end</li></ol>")
        .containsOnlyOnce("<li>when</li>");
  }

  @Test
  void thePageNeedsNothingElseAndNamesStayText() throws IOException {
    String name = "\"</title><script src='x.js'>\\aX\"";
    String html = Samples.html(Devices.RULES, TAG.replace("TAG", name).replace("BT", name));
    assertThat(html)
        .contains("&lt;/title&gt;&lt;script src='x.js'&gt;\\u0007X")
        .doesNotContain("<script", "<img", "<link", "url(", "@import");
    List<String> ids = all(html, " id=\"(.*?)\"");
    assertThat(ids).doesNotHaveDuplicates();
    assertThat(all(html, " href=\"(.*?)\""))
        .isNotEmpty()
        .isSubsetOf(ids.stream().map(id -> "#" + id).toList());
  }

  @Test
  void aNewPackWithFiguresOfItsOwnIsReportedInItsOwnWords() throws IOException {
    Sarcheck own =
        Sarcheck.of(
            Map.of(
                "house/pack.yaml",
                """
                format: 1
                title: House limit
                edition: first
                figures:
                  load: {label: house load, unit: pt}
                """,
                "house/limit.drl",
                """
                // The load is twice the power.
                rule "Load"
                    @clause("H1")
                when
                    $channel : Channel( tune_up_mw != null )
                then
                    derive($channel, "load", "tune_up_mw * 2");
                end

                // A load of up to 10 is allowed.
                rule "Light load"
                    @clause("H2")
                when
                    $channel : Channel()
                    $load : Figure( of == $channel, name == "load", value <= 10 )
                then
                    decide($channel, "exempt", $load, "the load is light");
                end

                // The worst counts.
                rule "Device"
                    @clause("H3")
                when
                    $device : Device()
                then
                    takeWorst($device);
                end
                """));
    // 5 mW is 6.99 dBm.
    assertThat(Samples.html(own, TAG))
        .contains(
            "TAG passes under House limit, first (own pack).",
            "house load 8 ≤ 10 pt",
            "6.9 dBm",
            "<svg")
        .doesNotContain("447498");
  }

  private static List<String> all(String text, String regex) {
    return Pattern.compile(regex).matcher(text).results().map(found -> found.group(1)).toList();
  }
}
