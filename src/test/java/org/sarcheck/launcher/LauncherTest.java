package org.sarcheck.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarcheck.cli.Run;

/**
 * The launcher in a made-up checkout, with stand-ins for Java and Maven that say how they were run.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String SET_UP =
      """
      mkdir -p 'check out/src/main' 'check out/src/launcher' 'check out/rules' jdk/bin tools
      cp "$PROJECT/sarcheck" 'check out'
      cp "$PROJECT/src/launcher/build.sh" 'check out/src/launcher'
      touch -t 202001010000 'check out/pom.xml' 'check out/src/main'
      ln -s 'check out/sarcheck' sarcheck
      echo 'JAVA_VERSION="17.0.1"' >jdk/release
      cat >jdk/bin/java <<'END'
      #!/bin/sh
      printf '%s\\n' "$@"
      END
      cat >tools/mvn <<'END'
      #!/bin/sh
      echo build >>../builds
      printf '\\033[0m[ERROR] words of Maven\\033[0m\\n'
      sleep "${BUILD_SECONDS:-0}"
      [ -z "${BUILD_FAILS:-}" ] && echo jar >target/sarcheck.jar
      END
      for tool in find head readlink rm sed; do
        printf '#!/bin/sh\\nexec "%s" "$@"\\n' "$(command -v $tool)" >tools/$tool
      done
      chmod +x jdk/bin/java tools/*
      """;
  private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void makeCheckout() throws Exception {
    folder = folder.toRealPath();
    shell = new Shell(folder).with("PROJECT", Path.of("").toAbsolutePath());
    shell.output(SET_UP);
    shell
        .with("JAVA_HOME", folder.resolve("jdk"))
        .with("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
  }

  @Test
  void buildsOnceAndPassesArgumentsUntouchedThroughALink() throws Exception {
    Run first = shell.run("cd tools && ../sarcheck evaluate 'a b' '*' ''");
    assertThat(first.err()).isEqualTo("Building sarcheck...\n");
    assertThat(first.out().lines())
        .contains(
            "-Dsarcheck.rules=" + folder.resolve("check out/rules"),
            "-Dsarcheck.stdout.terminal=false",
            "-Dsarcheck.stderr.terminal=false")
        .endsWith("evaluate", "a b", "*", "");
    assertThat(shell.run("./sarcheck").err()).isEmpty();
    assertThat(builds()).isOne();
  }

  @Test
  void rebuildsForSourcesButNotForRules() throws Exception {
    shell.output(
        """
        ./sarcheck
        touch -t 202101010000 'check out/target/sarcheck.jar'
        touch 'check out/rules/new.drl'
        ./sarcheck
        """);
    assertThat(builds()).isOne();
    shell.output("touch 'check out/src/main/New.java'; ./sarcheck");
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void twoFirstRunsAtOnceShareOneBuild() throws Exception {
    String out = shell.with("BUILD_SECONDS", 1).output("./sarcheck one & ./sarcheck two; wait $!");
    assertThat(out.lines()).contains("one", "two");
    assertThat(builds()).isOne();
  }

  @Test
  void aBuildThatWasCutOffIsDoneAgain() throws Exception {
    shell.output(
        """
        ./sarcheck
        sh -c 'ln -s $$ "check out/target/build.lock"'
        ./sarcheck
        """);
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void aFailedBuildIsShownInPlainTextOnStderr() throws Exception {
    Run run = shell.with("BUILD_FAILS", true).run("./sarcheck");
    assertRefused(run, "[ERROR] words of Maven");
    assertThat(run.err()).doesNotContain("\033");
  }

  @Test
  void saysWhichToolIsMissing() throws Exception {
    shell.with("PATH", folder.resolve("tools"));
    assertRefused(shell.run("rm tools/mvn; ./sarcheck"), "Install Maven");
    assertRefused(shell.run("JAVA_HOME= ./sarcheck"), "Java was not found. Install Java 17");
    assertRefused(shell.run("JAVA_HOME=tools ./sarcheck"), "JAVA_HOME is tools");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_402", "9", "11.0.22", "16"})
  void refusesAnOlderJava(String version) throws Exception {
    Files.writeString(folder.resolve("jdk/release"), "JAVA_VERSION=\"" + version + "\"\n");
    assertRefused(shell.run("./sarcheck"), "is Java " + version + ". Install Java 17");
  }

  @Test
  void onlyLongRunsGetTheOptimisingCompiler() throws Exception {
    byte[] bytes = new byte[2 << 20];
    new Random(1).nextBytes(bytes);
    Files.write(folder.resolve("large.csv"), bytes);
    Files.writeString(folder.resolve("small.csv"), "small");
    assertThat(shell.output("./sarcheck evaluate small.csv")).contains(QUICK_COMPILER);
    for (String arguments :
        List.of("evaluate large.csv", "audit .", "audit -", "serve", "rules mutate")) {
      assertThat(shell.output("./sarcheck " + arguments))
          .contains("-jar")
          .doesNotContain(QUICK_COMPILER);
    }
  }

  @Test
  void theUsersOwnCollectorReplacesTheDefault() throws Exception {
    assertThat(shell.output("./sarcheck")).contains("-XX:+UseSerialGC");
    assertThat(shell.output("SARCHECK_JAVA_OPTS='-Xmx1g -XX:+UseG1GC' ./sarcheck").lines())
        .contains("-Xmx1g", "-XX:+UseG1GC")
        .doesNotContain("-XX:+UseSerialGC");
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }

  private static void assertRefused(Run run, String words) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(words);
  }
}
