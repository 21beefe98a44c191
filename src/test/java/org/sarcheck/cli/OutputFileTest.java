package org.sarcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFileTest {
  private static final String SHEET = "Frequency (MHz),Max Power (dBm),Distance (mm)\n2402,0,5\n";
  private static final Path DEVICE = Path.of("fixtures/exhibits/ZNFHBS760.yaml");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "evaluate, --record, other.csv",
    "evaluate, --record, other.YAML",
    "evaluate, --record, limit.drl",
    "report, -o, other.csv",
    "report, -o, limit.drl",
    "test, --junit, other.csv",
    "test, --junit, limit.drl"
  })
  void devicesAndRulesThatTheRunNeverReadAreKeptToo(String command, String flag, String name)
      throws IOException {
    Path kept = Files.writeString(folder.resolve(name), SHEET);
    Path link = Files.createSymbolicLink(folder.resolve("link.html"), kept);

    assertThat(Run.sarcheck(command, DEVICE, flag, kept).status()).isEqualTo(2);
    assertThat(Run.sarcheck(command, DEVICE, flag, link).err()).contains("would be lost");
    assertThat(kept).hasContent(SHEET);
  }

  @Test
  void aDashIsNoFileName() {
    assertThat(Run.sarcheck("evaluate", DEVICE, "--record", "-").err()).contains("Name a file");
    assertThat(Path.of("-")).doesNotExist();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theFileOnStandardInputIsAnInput() throws IOException, InterruptedException {
    Path input = Files.writeString(folder.resolve("table.txt"), SHEET);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "evaluate",
                "-",
                "--record",
                input.toString())
            .redirectInput(input.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(process.getInputStream()).asString(StandardCharsets.UTF_8).contains("is an input");
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(input).hasContent(SHEET);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aPrivateFileStaysPrivateWhenItIsReplaced() throws IOException {
    Path record = Files.writeString(folder.resolve("filing.zip"), "old");
    Files.setPosixFilePermissions(record, PosixFilePermissions.fromString("rw-------"));

    assertThat(Run.sarcheck("evaluate", DEVICE, "--record", record).status()).isZero();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(record)))
        .isEqualTo("rw-------");
  }
}
