package org.sarcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
  @Test
  void printsAnAddressThatServesTheGivenPathUntilItIsStopped() throws Exception {
    assertThat(answerOf("devices", "serve", "fixtures/exhibits/ZC4X110.yaml"))
        .contains("\"device\":\"ZC4X110\"");
  }

  @Test
  void openCreatesItsFolderAndStartsEmpty(@TempDir Path home) throws Exception {
    Path folder = home.resolve("my/products");

    assertThat(answerOf("recent", "open", folder.toString(), "--no-browser"))
        .contains(folder.toString(), "\"total\":0");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void openRefusesAFile() {
    Run run = Run.sarcheck("open", "README.md", "--no-browser");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("README.md", "This is a file");
  }

  /** Runs the command until one route has answered. */
  private static String answerOf(String route, String... arguments) throws Exception {
    PipedReader printed = new PipedReader();
    PrintWriter out = new PrintWriter(new PipedWriter(printed));
    Console console =
        new Console(
            InputStream.nullInputStream(), out, new PrintWriter(Writer.nullWriter()), false, false);
    FutureTask<Integer> status =
        new FutureTask<>(
            () -> {
              try (out) {
                return Main.run(console, arguments);
              }
            });
    Thread serving = new Thread(status);
    serving.start();
    String address = new BufferedReader(printed).readLine();
    try (InputStream answer = URI.create(address + "api/v1/" + route).toURL().openStream()) {
      return new String(answer.readAllBytes(), StandardCharsets.UTF_8);
    } finally {
      serving.interrupt();
      assertThat(status.get()).isZero();
    }
  }

  @Test
  void refusesAPortThatIsTaken() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Run run = Run.sarcheck("serve", "--port", taken.getLocalPort());
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("--port", "is in use");
    }
  }

  @Test
  void refusesABadPortPathOrRulesFolder(@TempDir Path empty) {
    assertThat(Run.sarcheck("serve", "--port", 70_000).err()).contains("is not a port");
    assertThat(Run.sarcheck("serve", empty.resolve("none")).err()).contains("no such file");
    assertThat(Run.sarcheck("serve", "--rules", empty).status()).isEqualTo(2);
  }
}
