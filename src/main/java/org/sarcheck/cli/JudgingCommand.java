package org.sarcheck.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Guidance;
import org.sarcheck.output.CsvResults;
import org.sarcheck.output.JsonResults;
import org.sarcheck.output.Results;
import org.sarcheck.output.TextResults;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that judges the devices at some paths, and writes the results in a chosen format. */
abstract class JudgingCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Device files, lab sheets, folders of them, or - for standard input.")
  List<Path> paths = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or csv.")
  Format format = Format.TEXT;

  @Mixin GuidanceOption guidance = new GuidanceOption();
  @Mixin RulesOption rules = new RulesOption();
  @Mixin SheetOptions sheets = new SheetOptions();

  /** How this command judges, under these packs or, if there are none, under each device's own. */
  abstract Judge judge(Sarcheck rules, List<String> guidanceIds);

  @Override
  int run(Console console) {
    Sarcheck loaded = rules.load();
    List<String> ids = guidance.checked(loaded);
    return Batch.run(
        console,
        Runtime.getRuntime().availableProcessors(),
        sink -> sheets.read(paths, console, sink),
        judge(loaded, ids)::outcome,
        results(console, loaded.guidance(ids)));
  }

  Results results(Console console, List<Guidance> packs) {
    return switch (format) {
      case TEXT -> new TextResults(console.out(), console.colour());
      case JSON -> new JsonResults(console.out());
      case CSV -> new CsvResults(console.out(), packs);
    };
  }
}
