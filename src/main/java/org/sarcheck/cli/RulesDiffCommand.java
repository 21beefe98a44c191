package org.sarcheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.authoring.diff.RulesDiff;
import org.sarcheck.input.CollectedDevices;
import org.sarcheck.problem.Problem;
import org.sarcheck.render.text.DiffText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows what an edit to the rules changes. */
@Command(
    name = "diff",
    description = "List the rules that changed, then each verdict and figure that moves.",
    footer = "  sarcheck rules diff rules my-rules fixtures/exhibits")
final class RulesDiffCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "OLD", description = "The rules folder before the edit.")
  @Nullable Path before;

  @Parameters(index = "1", paramLabel = "NEW", description = "The rules folder after the edit.")
  @Nullable Path after;

  @Parameters(
      index = "2..*",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Device files, sheets, folders of them, or - for standard input.")
  List<Path> paths = new ArrayList<>();

  @Mixin GuidanceOption guidance = new GuidanceOption();
  @Mixin SheetOptions sheets = new SheetOptions();

  @Override
  int run(Console console) {
    Sarcheck old = Sarcheck.load(Objects.requireNonNull(before));
    Sarcheck edited = Sarcheck.load(Objects.requireNonNull(after));
    guidance.checked(old);
    List<String> ids = guidance.checked(edited);
    CollectedDevices read = new CollectedDevices();
    sheets.read(paths, console, read);
    RulesDiff diff = RulesDiff.between(old, edited, read.devices(), ids);
    read.notices().forEach(console::report);
    console.out().print(DiffText.of(diff, console.colour()));
    console.out().flush();
    List<Problem> refused =
        Stream.concat(read.problems().stream(), diff.refused().stream()).distinct().toList();
    refused.forEach(console::report);
    if (!refused.isEmpty()) {
      return ExitStatus.REFUSED;
    }
    return diff.differs() ? ExitStatus.FAILED : ExitStatus.PASSED;
  }
}
