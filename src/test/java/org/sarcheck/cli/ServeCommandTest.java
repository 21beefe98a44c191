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
    PipedReader printed = new PipedReader();
    PrintWriter out = new PrintWriter(new PipedWriter(printed));
    Console console =
        new Console(
            InputStream.nullInputStream(), out, new PrintWriter(Writer.nullWriter()), false, false);
    FutureTask<Integer> status =
        new FutureTask<>(
            () -> {
              try (out) {
                return Main.run(console, "serve", "fixtures/exhibits/ZC4X110.yaml");
              }
            });
    Thread serving = new Thread(status);
    serving.start();
    String address = new BufferedReader(printed).readLine();
    try (InputStream table = URI.create(address + "api/v1/devices").toURL().openStream()) {
      assertThat(table).asString(StandardCharsets.UTF_8).contains("\"device\":\"ZC4X110\"");
    } finally {
      serving.interrupt();
    }
    assertThat(status.get()).isZero();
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
