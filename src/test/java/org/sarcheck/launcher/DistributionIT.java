package org.sarcheck.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarcheck.Sarcheck;
import org.sarcheck.cli.Run;

/** The packaged program, unpacked outside the checkout into a read-only folder with spaces. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final String NAME = "sarcheck-" + Sarcheck.version();
  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static final String MAIN_JOB = "./sarcheck evaluate \"$INSTALLED/fixtures/exhibits\"";

  /** The superuser may write anywhere, so a listing shows that nothing did. */
  private static final String LISTING = "find \"$INSTALLED\" -type f -exec cksum {} + | sort";

  @TempDir static Path folder;
  private static Path installed;
  private static String asUnpacked;

  @BeforeAll
  static void unpack() throws Exception {
    installed = folder.resolve("Program Files (lab)").resolve(NAME);
    shell()
        .with("ARCHIVE", TARGET.resolve(NAME + ".tar.gz"))
        .output(
            """
            mkdir 'Program Files (lab)'
            tar -xzf "$ARCHIVE" -C 'Program Files (lab)'
            chmod -R a-w "$INSTALLED"
            ln -s "$INSTALLED/bin/sarcheck" sarcheck
            """);
    asUnpacked = shell().output(LISTING);
  }

  @AfterAll
  static void nothingWasWrittenIntoTheInstalledCopy() throws Exception {
    String now = shell().output(LISTING + "; chmod -R u+w \"$INSTALLED\"");
    assertThat(now).isEqualTo(asUnpacked);
  }

  /** With a cache folder that cannot be made, since it would lie within a file. */
  private static Shell shell() {
    return new Shell(folder)
        .with("JAVA_HOME", System.getProperty("java.home"))
        .with("INSTALLED", installed)
        .with("XDG_CACHE_HOME", installed.resolve("sarcheck.jar"));
  }

  @Test
  void runsTheMainJobAlikeWithNoClassArchiveAGoodOneAndADamagedOne() throws Exception {
    Run uncached = shell().run(MAIN_JOB);
    assertThat(uncached.err()).isEmpty();
    assertThat(uncached.status()).isZero();
    assertThat(uncached.out())
        .contains("ZC4X110", "2AEQ6ZA-407", "ZNFHBS760", "ZNGAP-BTM-1200-1", "exempt");

    Shell cached = shell().with("XDG_CACHE_HOME", folder.resolve("my cache"));
    assertThat(cached.run(MAIN_JOB)).isEqualTo(uncached);
    cached.output(
        """
        for second in $(seq 200); do
          set -- 'my cache'/sarcheck/start-up/*
          if [ $# = 1 ] && [ -f "$1" ]; then exit 0; fi
          sleep 1
        done
        exit 1
        """);
    String insistOnArchive = "SARCHECK_JAVA_OPTS='-Xshare:on -Xlog:cds:file=sharing.txt' ";
    assertThat(cached.run(insistOnArchive + MAIN_JOB)).isEqualTo(uncached);
    assertThat(Files.readString(folder.resolve("sharing.txt"))).contains("my cache/sarcheck");

    cached.output(
        """
        set -- 'my cache'/sarcheck/start-up/*
        chmod u+w "$1"
        dd if=/dev/zero of="$1" bs=4096 seek=100 count=2000 conv=notrunc
        """);
    assertThat(cached.run(MAIN_JOB)).isEqualTo(uncached);
  }

  @Test
  void passesItsOwnFixtures() throws Exception {
    assertThat(shell().output("./sarcheck test \"$INSTALLED/fixtures\"")).contains("passed");
  }

  /** The unit tests have more libraries at hand than are shipped. */
  @Test
  void shipsWhatItTakesToReadWorkbooksEditRulesLogAndWriteAPdf() throws Exception {
    shell()
        .output(
            """
            ./sarcheck rules export 'my rules'
            for file in 'my rules'/common/*.drl; do echo '// edited' >>"$file"; done
            ./sarcheck report "$INSTALLED"/fixtures/sheets/*.xlsx --rules 'my rules' -o out.pdf --verbose
            """);
    assertThat(Files.readAllBytes(folder.resolve("out.pdf"))).startsWith('%', 'P', 'D', 'F');
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "xx_XX.UTF-8"})
  void opensAFileWithANonAsciiNameInAnyLocale(String locale) throws Exception {
    String json =
        shell()
            .with("LANG", locale)
            .output(
                """
                cat "$INSTALLED/fixtures/exhibits/ZC4X110.yaml" >蓝牙-é.yaml
                trap 'rm 蓝牙-é.yaml' EXIT
                ./sarcheck evaluate --format json 蓝牙-é.yaml
                """);
    assertThat(json).contains("蓝牙-é.yaml");
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    String offered =
        shell()
            .output(
                """
                bash -c '
                  . "$INSTALLED/completion/sarcheck.bash"
                  offer() {
                    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
                    _complete_sarcheck
                    echo "${COMPREPLY[*]}"
                  }
                  offer sarcheck ev
                  offer sarcheck evaluate --form'
                """);
    assertThat(offered.lines()).containsExactly("evaluate", "--format");
  }

  @Test
  void theZipHoldsTheSameFilesAsTheTar() throws Exception {
    List<String> files = shell().output("cd \"$INSTALLED/..\"; find * -type f").lines().toList();
    assertThat(files)
        .contains(NAME + "/bin/sarcheck.cmd", NAME + "/THIRD-PARTY.txt", NAME + "/docs/install.md")
        .noneMatch(file -> file.contains("junit"));
    try (ZipFile zip = new ZipFile(TARGET.resolve(NAME + ".zip").toFile())) {
      assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .containsExactlyInAnyOrderElementsOf(files);
    }
  }
}
