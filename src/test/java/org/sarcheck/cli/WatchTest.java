package org.sarcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
  private final StringWriter screen = new StringWriter();
  private final BlockingQueue<String> runs = new LinkedBlockingQueue<>();

  @Test
  void runsAgainOnEachSaveAndOutlivesBrokenRules(@TempDir Path folder) throws Exception {
    Path rules = folder.resolve("rules");
    assertThat(Run.sarcheck("rules", "export", rules).status()).isZero();
    Path fixture =
        Files.copy(Path.of("fixtures/clauses/d01-step-c.yaml"), folder.resolve("a.yaml"));
    Console console =
        new Console(InputStream.nullInputStream(), new PrintWriter(screen), stderr(), false, false);
    Thread watching =
        new Thread(
            () ->
                Main.run(
                    console, "test", "--watch", "--rules", rules.toString(), fixture.toString()));
    watching.start();
    try {
      assertThat(nextRun()).contains("fixtures passed");
      Path broken = Files.writeString(rules.resolve("common/draft.drl"), "rule \"Half written\"");
      assertThat(nextRun()).contains("draft.drl:1");
      Files.delete(broken);
      assertThat(nextRun()).contains("fixtures passed");
      Files.writeString(fixture, Files.readString(fixture).replace("exempt", "undecided"));
      assertThat(nextRun()).contains("fixtures failed");
    } finally {
      watching.interrupt();
      watching.join();
    }
  }

  /** Hands over the screen each time that the command starts to wait. */
  private PrintWriter stderr() {
    return new PrintWriter(screen) {
      @Override
      public void println(String line) {
        super.println(line);
        if (line.startsWith("Watching")) {
          String shown = screen.toString();
          screen.getBuffer().setLength(0);
          runs.add(shown);
        }
      }
    };
  }

  private String nextRun() throws InterruptedException {
    return runs.poll(2, TimeUnit.MINUTES);
  }
}
