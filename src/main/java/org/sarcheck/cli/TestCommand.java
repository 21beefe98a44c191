package org.sarcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.authoring.fixture.FixtureRun;
import org.sarcheck.authoring.fixture.FixtureRunner;
import org.sarcheck.authoring.fixture.FixtureSet;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.render.JunitXml;
import org.sarcheck.render.text.FixtureRunText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a fixture set against its {@code expect} blocks. */
@Command(
    name = "test",
    description = "Run fixtures against their expect blocks, and name the rules that never fired.",
    footer = {"  sarcheck test", "  sarcheck test my-fixtures --rules my-rules --watch"})
final class TestCommand extends Subcommand {
  @Mixin FixturePaths fixtures = new FixturePaths();
  @Mixin RulesOption rules = new RulesOption();
  @Mixin GuidanceOption guidance = new GuidanceOption();

  @Option(names = "--all", description = "Show expected against actual where they agree too.")
  boolean all;

  @Option(names = "--require-coverage", description = "Fail if a rule never fired.")
  boolean requireCoverage;

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write JUnit XML.")
  @Nullable Path junit;

  @Option(names = "--watch", description = "Run again whenever a rule or a fixture is saved.")
  boolean watch;

  @Override
  int run(Console console) throws IOException {
    OutputFile xml = junit == null ? null : new OutputFile(junit, fixtures.paths());
    if (!watch) {
      return runOnce(console, rules.load(), xml);
    }
    Path folder = rules.location();
    List<Path> watched =
        Stream.concat(Stream.ofNullable(folder), fixtures.paths().stream()).toList();
    Watcher watcher = new Watcher(watched, junit);
    int status;
    do {
      try {
        status = runOnce(console, folder == null ? rules.load() : Sarcheck.load(folder), xml);
      } catch (RefusedException refusal) {
        refusal.problems().forEach(console::report);
        status = ExitStatus.REFUSED;
      }
      console.out().flush();
      console.err().println("Watching for changes. Ctrl-C stops.\n");
    } while (!console.out().checkError() && watcher.awaitChange());
    return status;
  }

  private int runOnce(Console console, Sarcheck loaded, @Nullable OutputFile xml) {
    FixtureSet set = FixtureSet.read(fixtures.paths());
    FixtureRun run = new FixtureRunner(loaded, guidance.checked(loaded)).run(set);
    if (!run.results().isEmpty()) {
      console.out().print(FixtureRunText.of(run, all, console.colour()));
    } else if (set.refused().isEmpty()) {
      console.out().println(fixtures.nothingExpected());
    }
    console.out().flush();
    run.refused().forEach(console::report);
    if (xml != null) {
      xml.write(out -> JunitXml.write(run, requireCoverage, out));
    }
    if (!run.refused().isEmpty()) {
      return ExitStatus.REFUSED;
    }
    boolean covered = !requireCoverage || run.coverage().neverFired().isEmpty();
    return run.passes() && covered ? ExitStatus.PASSED : ExitStatus.FAILED;
  }
}
