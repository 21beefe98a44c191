package org.sarcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.device.Device;
import org.sarcheck.input.CollectedDevices;
import org.sarcheck.input.lab.LabProfile;
import org.sarcheck.input.lab.LabProfileFile;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.render.docx.ExhibitDocx;
import org.sarcheck.render.exhibit.Exhibit;
import org.sarcheck.render.exhibit.ExhibitChoice;
import org.sarcheck.render.exhibit.ExhibitPdf;
import org.sarcheck.render.text.ExhibitText;
import org.sarcheck.view.ChannelChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the short document to file. */
@Command(
    name = "exhibit",
    description = "Write the RF exposure exhibit to file, for one market, as PDF or Word.",
    footer = {
      "  sarcheck exhibit fixtures/exhibits/ZC4X110.yaml -o exhibit.pdf",
      "  sarcheck exhibit powers.xlsx --market ca --lab lab.yaml --template lab.docx -o exhibit.docx",
      "",
      "Exit status: 0 the device passes, 1 it does not, 2 something was refused."
    })
final class ExhibitCommand extends Subcommand {
  private static final int MOST_NAMED = 8;

  @Parameters(
      paramLabel = "PATH",
      description = "A device file, a lab sheet, a document, or - for standard input.")
  Path path = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write. Its ending, .pdf or .docx, chooses the format.")
  Path output = Path.of("");

  @Option(
      names = "--lab",
      paramLabel = "FILE",
      description = "The lab's profile. \"sarcheck new --lab\" starts one.")
  @Nullable Path lab;

  @Option(
      names = "--template",
      paramLabel = "FILE",
      description = "The lab's own Word letterhead, with placeholders.")
  @Nullable Path template;

  @Option(
      names = "--device",
      paramLabel = "ID",
      description = "The device, where the input has several.")
  @Nullable String deviceId;

  @Mixin FontOption fonts = new FontOption();
  @Mixin DetailOptions details = new DetailOptions();
  @Mixin GuidanceOption guidance = new GuidanceOption();
  @Mixin RulesOption rules = new RulesOption();
  @Mixin SheetOptions sheets = new SheetOptions();

  @Override
  int run(Console console) throws IOException {
    boolean pdf = isPdf();
    List<Path> inputs = sheets.files(List.of(path));
    OutputFile target =
        new OutputFile(
            output,
            Stream.of(
                    inputs.stream(),
                    fonts.files.stream(),
                    Stream.ofNullable(lab),
                    Stream.ofNullable(template))
                .flatMap(each -> each)
                .toList());
    LabProfile profile = lab == null ? LabProfile.NONE : LabProfileFile.read(lab, console::report);
    Sarcheck loaded = rules.load();
    List<String> ids = guidance.checked(loaded);
    ReportInput input = new ReportInput();
    Device device = device(console, input, inputs);
    String hash =
        input.hashes.stream()
            .filter(each -> each.source().equals(device.origin().source()))
            .findFirst()
            .orElseThrow()
            .sha256();
    ExhibitChoice choice =
        ExhibitChoice.of(loaded, loaded.evaluate(device, ids), profile, details.given(), hash);
    Exhibit exhibit = choice.exhibit();
    List<String> warnings = new ArrayList<>();
    target.write(
        out ->
            warnings.addAll(
                pdf
                    ? ExhibitPdf.write(exhibit, fonts.files, out)
                    : ExhibitDocx.write(exhibit, template, out)));
    warnings.forEach(
        warning ->
            console.report(
                new Problem(String.valueOf(template == null ? output : template), 0, warning)));
    if (!pdf && !fonts.files.isEmpty()) {
      console.report(
          new Problem(output.toString(), 0, "--font is not used, since Word finds its own fonts."));
    }
    console.out().print(ExhibitText.of(output.toString(), choice, console.colour()));
    return exhibit.view().passes() ? ExitStatus.PASSED : ExitStatus.FAILED;
  }

  private boolean isPdf() {
    String name = output.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".pdf") && !name.endsWith(".docx")) {
      throw refusal(output, "The name must end in .pdf or .docx, to choose the format.");
    }
    if (template != null && name.endsWith(".pdf")) {
      throw refusal(
          output, "A template is for Word. Write a .docx file, and save that as PDF from Word.");
    }
    return name.endsWith(".pdf");
  }

  /** Anything that is refused may belong to the device, so nothing is then written. */
  private Device device(Console console, ReportInput input, List<Path> inputs) {
    CollectedDevices read = new CollectedDevices();
    DeviceChoice chosen = new DeviceChoice(deviceId, new ChannelChoice(null, null), read);
    input.read(inputs, sheets.options(), console.in(), chosen);
    chosen.finish();
    read.notices().forEach(console::report);
    if (!read.problems().isEmpty()) {
      throw new RefusedException(read.problems());
    }
    if (read.devices().size() != 1) {
      throw refusal(
          path,
          "An exhibit is for one device, and this holds %s%s. Name one with --device, or give it a file of its own."
              .formatted(
                  read.devices().size(),
                  read.devices().stream()
                      .limit(MOST_NAMED)
                      .map(Device::id)
                      .collect(
                          Collectors.joining(
                              ", ", ": ", read.devices().size() > MOST_NAMED ? " and more" : ""))));
    }
    return read.devices().get(0);
  }

  private static RefusedException refusal(Path file, String message) {
    return new RefusedException(new Problem(file.toString(), 0, message));
  }
}
