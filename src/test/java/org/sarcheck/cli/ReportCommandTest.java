package org.sarcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sarcheck.Devices;
import org.sarcheck.render.report.Samples;

class ReportCommandTest {
  private static final String DEVICE =
      """
      id: GOOD
      guidance: kdb447498-d01
      transmitters: [{name: BT, frequency: 2450 MHz, power: 4 mW, distance: 5 mm}]
      """;

  @TempDir Path folder;

  @Test
  void thePageHoldsTheHashesAndTheSameBytesEachTime() throws Exception {
    Path input = write("good.yaml", DEVICE);
    Run run = Run.sarcheck("report", input, "-o", out("a.html"));
    Run.sarcheck("report", input, "-o", out("b.html"));
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("GOOD passes under");
    assertThat(run.err()).isEmpty();
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(input));
    assertThat(Files.readString(out("a.html")))
        .isEqualTo(Files.readString(out("b.html")))
        .contains(HexFormat.of().formatHex(hash), Devices.RULES.guidance().get(0).sha256())
        .contains("Not an FCC determination", "exhibits that quote the guidance");
  }

  @Test
  void aFailingDeviceIsReportedAndExitsWithOne() throws IOException {
    Run run =
        Run.withInput(
            DEVICE.replace("4 mW", "40 mW"),
            "report",
            "-",
            "-o",
            out("a.PDF"),
            "--date=2026-03-04");
    assertThat(run.status()).isEqualTo(1);
    assertThat(Samples.pages(Files.readAllBytes(out("a.PDF"))).get(0))
        .contains("GOOD does not pass", "standard input", "2026-03-04");
  }

  @Test
  void anOverviewLeadsWithWhatFailsAndShowsWhatWasRefused() throws IOException {
    write("a.yaml", DEVICE);
    write("b.yaml", DEVICE.replace("2450 MHz", "2450"));
    write("c.yaml", DEVICE.replace("GOOD", "LOUD").replace("4 mW", "40 mW"));
    Run run = Run.sarcheck("report", folder, "-o", out("all.html"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("b.yaml:3");
    assertThat(Files.readString(out("all.html")))
        .containsSubsequence(
            "incomplete. 1 of 2 devices judged does not pass",
            ">LOUD</a>",
            "b.yaml",
            "has no unit",
            ">GOOD</a>",
            "<h1>LOUD",
            "<h1>GOOD");
  }

  @Test
  void claimsAreAudited() throws IOException {
    Run run = Run.sarcheck("report", "fixtures/exhibits/ZNFHBS760.yaml", "-o", out("a.html"));
    assertThat(run.status()).isZero();
    assertThat(Files.readString(out("a.html")))
        .contains("claim-differs", "0.209", "Correct them before filing");
  }

  @Test
  void tooManyResultsAreRefusedAndNeverCutShort() throws IOException {
    Path sheet =
        write(
            "many.csv",
            IntStream.rangeClosed(0, 10_000)
                .mapToObj(row -> "D%s,CH%s,2450,1,5".formatted(row / 100, row))
                .collect(
                    Collectors.joining(
                        "\n",
                        "Device,Channel,Frequency (MHz),Max Power (mW),Distance (mm)\n",
                        "")));
    Run run = Run.sarcheck("report", sheet, "-o", out("a.html"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("20,002 channel results", "--format csv");
    assertThat(out("a.html")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "good.yaml, old.docx, --guidance=kdb447498-d01, must end in .html or .pdf",
    "good.yaml, old.pdf, --date=4/3/26, YYYY-MM-DD",
    "good.yaml, old.pdf, --font=pom.xml, Name a TrueType font",
    "good.yaml, old.pdf, --font=absent.ttf, no such font file",
    "absent.yaml, old.pdf, --date=today, no device was judged",
    "old.html, old.html, --date=today, This file is an input"
  })
  void aRefusalLeavesTheOldFileAlone(String input, String output, String flag, String message)
      throws IOException {
    write("good.yaml", DEVICE);
    Path old = write(output, DEVICE);
    Run run = Run.sarcheck("report", out(input), "-o", old, flag);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(old).hasContent(DEVICE);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(out(name), text);
  }

  private Path out(String name) {
    return folder.resolve(name);
  }
}
