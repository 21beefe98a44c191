package org.sarcheck.cli;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.sarcheck.Sarcheck;
import org.sarcheck.render.PlainText;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Finds the command that was asked for, and runs it. */
@Command(
    name = "sarcheck",
    description = "Judges a radio device's channels against RF exposure rules.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    usageHelpWidth = 100,
    footerHeading = "%nExample:%n",
    footer = {
      "  sarcheck evaluate fixtures/exhibits",
      "",
      "Exit status: 0 everything passes, 1 something does not pass, 2 something was refused."
    })
public final class Main implements Callable<Integer> {
  private static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          OpenCommand.class,
          EvaluateCommand.class,
          ExplainCommand.class,
          AuditCommand.class,
          ExhibitCommand.class,
          ReportCommand.class,
          ReplayCommand.class,
          TableCommand.class,
          TestCommand.class,
          RulesCommand.class,
          ConvertCommand.class,
          NewCommand.class,
          ServeCommand.class);

  private final Console console;

  private Main(Console console) {
    this.console = console;
  }

  public static void main(String[] args) {
    Logging.start(List.of(args).contains("--verbose"));
    System.exit(run(Console.system(), args));
  }

  static int run(Console console, String... args) {
    boolean verbose = List.of(args).contains("--verbose");
    try {
      return commandLine(console, args.length == 0 ? "" : args[0])
          .setExecutionExceptionHandler((fault, line, parsed) -> stop(fault, console, verbose))
          .execute(args);
    } catch (OutOfMemoryError | StackOverflowError fault) {
      return stop(fault, console, verbose);
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  /** Describing a command to picocli takes time, so only the named one is, if there is one. */
  static CommandLine commandLine(Console console, String name) {
    List<Class<? extends Subcommand>> named =
        COMMANDS.stream()
            .filter(type -> type.getSimpleName().toLowerCase(Locale.ROOT).equals(name + "command"))
            .toList();
    CommandLine line = new CommandLine(new Main(console));
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setParameterExceptionHandler((misuse, args) -> refuse(misuse, console));
  }

  private static int refuse(CommandLine.ParameterException misuse, Console console) {
    console.err().println(PlainText.of(String.valueOf(misuse.getMessage())));
    CommandLine.UnmatchedArgumentException.printSuggestions(misuse, console.err());
    console
        .err()
        .println("See: " + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return ExitStatus.REFUSED;
  }

  private static int stop(Throwable fault, Console console, boolean verbose) {
    boolean outOfMemory =
        fault instanceof OutOfMemoryError || fault.getCause() instanceof OutOfMemoryError;
    String why =
        outOfMemory
            ? "it ran out of memory. Give it more, as with SARCHECK_JAVA_OPTS=-Xmx2g."
            : PlainText.of(fault.toString());
    console.err().println("sarcheck could not finish: " + why);
    if (verbose) {
      fault.printStackTrace(console.err());
    } else if (!outOfMemory) {
      console.err().println("Run it again with --verbose for the details.");
    }
    return ExitStatus.REFUSED;
  }

  Console console() {
    return console;
  }

  @Override
  public Integer call() {
    commandLine(console, "").usage(console.err());
    return ExitStatus.REFUSED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"sarcheck " + Sarcheck.version()};
    }
  }
}
