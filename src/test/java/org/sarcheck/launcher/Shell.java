package org.sarcheck.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.sarcheck.cli.Run;

/** Runs scripts as separate processes, in a folder of the test's own. */
final class Shell {
  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  Shell(Path folder) {
    this.folder = folder;
    environment.put("PATH", System.getenv("PATH"));
    environment.put("HOME", folder.toString());
  }

  Shell with(String variable, Object value) {
    environment.put(variable, value.toString());
    return this;
  }

  Run run(String script) throws IOException, InterruptedException {
    // Through a file, so that non-ASCII names reach the shell whatever the test's own locale.
    Path file = Files.writeString(folder.resolve("script.sh"), script);
    Path out = folder.resolve("stdout.txt");
    Path err = folder.resolve("stderr.txt");
    ProcessBuilder builder =
        new ProcessBuilder("/bin/sh", file.toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("Did not end: " + script);
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Runs a script that must succeed, and returns what it printed. */
  String output(String script) throws IOException, InterruptedException {
    Run run = run("set -e\n" + script);
    assertThat(run.status()).as("%s%n%s", script, run.err()).isZero();
    return run.out();
  }
}
