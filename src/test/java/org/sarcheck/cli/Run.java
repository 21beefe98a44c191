package org.sarcheck.cli;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One run of the command line, inside the test's own process. */
public record Run(int status, String out, String err) {
  public static Run sarcheck(Object... args) {
    return withInput("", args);
  }

  public static Run withInput(String stdin, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(stdin.getBytes(StandardCharsets.UTF_8));
    Console console = new Console(in, new PrintWriter(out), new PrintWriter(err), false, false);
    int status = Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }
}
