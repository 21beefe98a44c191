package org.sarcheck.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sarcheck.Sarcheck;
import org.sarcheck.authoring.fixture.FixtureSet;
import org.sarcheck.authoring.mutation.Mutant;
import org.sarcheck.authoring.mutation.Mutants;
import org.sarcheck.authoring.mutation.MutationRun;
import org.sarcheck.authoring.mutation.MutationRunner;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.problem.Nearest;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.render.text.MutationText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes small slips in the rules, and lists those that no fixture notices. */
@Command(
    name = "mutate",
    description = "Make small slips in the rules, and list those that no fixture notices.",
    footer = {
      "  sarcheck rules mutate",
      "  sarcheck rules mutate my-fixtures --rules my-rules --file PACK/FILE.drl"
    })
final class RulesMutateCommand extends Subcommand {
  private static final int LINES_OF_PROGRESS = 10;

  @Mixin FixturePaths fixtures = new FixturePaths();
  @Mixin RulesOption rules = new RulesOption();

  @Option(
      names = {"--guidance", "--pack"},
      paramLabel = "ID",
      description = "Only the rules of this pack, with those it includes. Repeatable.")
  List<String> packs = new ArrayList<>();

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Only the rules in this file or folder of the rules. Repeatable.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--require",
      paramLabel = "PERCENT",
      description = "Exit with 1 if less than this is caught. Default: ${DEFAULT-VALUE}.")
  BigDecimal required = BigDecimal.valueOf(95);

  @Option(names = "--all", description = "List every slip, with what caught or refused it.")
  boolean all;

  @Override
  int run(Console console) {
    if (required.signum() < 0 || required.compareTo(BigDecimal.valueOf(100)) > 0) {
      throw new RefusedException(
          new Problem("--require", 0, required + " is no share. Give a number from 0 to 100."));
    }
    Sarcheck loaded = rules.load();
    List<Mutant> mutants = Mutants.of(loaded, chosen(loaded)::contains);
    FixtureSet set = FixtureSet.read(fixtures.paths());
    MutationRunner runner = new MutationRunner(loaded, set);
    if (set.fixtures().isEmpty()) {
      console.out().println(fixtures.nothingExpected());
      return ExitStatus.FAILED;
    }
    MutationRun run;
    try (Progress progress = new Progress(console)) {
      run = runner.run(mutants, done -> tell(done, mutants.size(), progress, console));
    }
    boolean enough = run.percentCaught().compareTo(required) >= 0;
    console.out().print(MutationText.of(run, all, enough, console.colour()));
    return enough ? ExitStatus.PASSED : ExitStatus.FAILED;
  }

  /** A terminal gets one line that changes, and a log gets a few. */
  private static void tell(int done, int total, Progress progress, Console console) {
    String status = "Tried " + done + " of " + total + " slips";
    progress.show(() -> status);
    if (!console.progress()
        && done * LINES_OF_PROGRESS / total > (done - 1) * LINES_OF_PROGRESS / total) {
      console.err().println(status);
    }
  }

  private Set<RuleInfo> chosen(Sarcheck loaded) {
    List<RuleInfo> ofPacks =
        loaded.guidance(packs).stream().flatMap(pack -> pack.rules().stream()).toList();
    Set<RuleInfo> chosen = new HashSet<>(files.isEmpty() ? ofPacks : List.of());
    for (Path file : files) {
      List<RuleInfo> inFile = ofPacks.stream().filter(rule -> names(file, rule)).toList();
      if (inFile.isEmpty()) {
        List<String> known = ofPacks.stream().map(RuleInfo::file).distinct().toList();
        String hint = Nearest.hint(file.toString(), known);
        throw new RefusedException(
            new Problem("--file", 0, "No rule is in \"" + file + "\". " + hint));
      }
      chosen.addAll(inFile);
    }
    return chosen;
  }

  /** By its name alone, its path or folder within the rules, or its path on disk. */
  private boolean names(Path typed, RuleInfo rule) {
    Path file = Path.of(rule.file());
    Path folder = rules.location();
    return file.endsWith(typed)
        || file.startsWith(typed)
        || (folder != null && onDisk(folder.resolve(file)).startsWith(onDisk(typed)));
  }

  private static Path onDisk(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
