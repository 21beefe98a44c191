package org.sarcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.audit.Auditor;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.render.PlainText;
import org.sarcheck.render.report.Report;
import org.sarcheck.render.report.ReportContents;
import org.sarcheck.view.JudgedDevice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the full account. */
@Command(
    name = "report",
    description =
        "Write the full account of a run, with every trace, as one HTML page or as a PDF.",
    footer = {
      "  sarcheck report fixtures/exhibits/ZC4X110.yaml -o report.pdf",
      "  sarcheck report fixtures/exhibits -o reports.html",
      "",
      "Exit status: 0 every device passes, 1 one does not, 2 something was refused."
    })
final class ReportCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Device files, lab sheets, folders of them, or - for standard input.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write. Its ending, .html or .pdf, chooses the format.")
  Path output = Path.of("");

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "Print this date on the report: YYYY-MM-DD, or today.")
  @Nullable String date;

  @Mixin FontOption fonts = new FontOption();
  @Mixin GuidanceOption guidance = new GuidanceOption();
  @Mixin RulesOption rules = new RulesOption();
  @Mixin SheetOptions sheets = new SheetOptions();

  @Override
  int run(Console console) throws IOException {
    boolean pdf = isPdf();
    LocalDate day = day();
    OutputFile target =
        new OutputFile(
            output, Stream.concat(fonts.files.stream(), sheets.files(paths).stream()).toList());
    Sarcheck loaded = rules.load();
    List<String> ids = guidance.checked(loaded);
    Auditor auditor = new Auditor(loaded);
    ReportInput input = new ReportInput();
    int status =
        Batch.run(
            console,
            Runtime.getRuntime().availableProcessors(),
            sink -> input.read(sheets.files(paths), sheets.options(), console.in(), sink),
            device -> JudgedDevice.of(auditor.audit(device, ids)),
            input);
    input.requireReportable(output);
    List<String> flags = ReportContents.flags(ids, sheets.options());
    Report report =
        new Report(
            loaded, new ReportContents(input.evaluations, input.hashes, input.refused, flags, day));
    List<String> warnings = new ArrayList<>();
    target.write(
        pdf ? out -> warnings.addAll(report.writePdf(out, fonts.files)) : report::writeHtml);
    if (!pdf && !fonts.files.isEmpty()) {
      warnings.add("--font is not used, since a browser finds the fonts for an HTML page.");
    }
    warnings.forEach(warning -> console.report(new Problem(output.toString(), 0, warning)));
    console.out().println(PlainText.of("Wrote " + output + ". " + report.headline()));
    return status;
  }

  private boolean isPdf() {
    String name = output.toString().toLowerCase(Locale.ROOT);
    if (Stream.of(".pdf", ".html", ".htm").noneMatch(name::endsWith)) {
      throw new RefusedException(
          new Problem(
              output.toString(), 0, "The name must end in .html or .pdf, to choose the format."));
    }
    return name.endsWith(".pdf");
  }

  private @Nullable LocalDate day() {
    if (date == null) {
      return null;
    }
    try {
      return date.equalsIgnoreCase("today")
          ? LocalDate.now(ZoneId.systemDefault())
          : LocalDate.parse(date);
    } catch (DateTimeParseException e) {
      throw new RefusedException(
          new Problem("--date", 0, "\"" + date + "\" is no date. Write YYYY-MM-DD, or today."));
    }
  }
}
