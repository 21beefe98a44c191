package org.sarcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the bash and zsh completion script to the file named. The build runs it. */
public final class CompletionScript {
  private CompletionScript() {}

  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]).toAbsolutePath();
    Files.createDirectories(file.getParent());
    Files.writeString(file, AutoComplete.bash("sarcheck", Main.commandLine(Console.system(), "")));
  }
}
