package org.sarcheck.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Opens an address in the user's browser, or in the program that BROWSER names. */
final class SystemBrowser {
  private SystemBrowser() {}

  /** False if the program could not be started. */
  static boolean open(String address) {
    List<String> command = new ArrayList<>(program());
    command.add(address);
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start()
          .getOutputStream()
          .close();
      return true;
    } catch (IOException missing) {
      return false;
    }
  }

  private static List<String> program() {
    String named = System.getenv("BROWSER");
    if (named != null && !named.isBlank()) {
      return List.of(named);
    }
    String system = System.getProperty("os.name");
    return system.startsWith("Windows")
        ? List.of("rundll32", "url.dll,FileProtocolHandler")
        : List.of(system.startsWith("Mac") ? "open" : "xdg-open");
  }
}
