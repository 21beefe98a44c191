package org.sarcheck.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.io.AtomicFile;
import org.sarcheck.io.ShippedText;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.render.PlainText;
import org.sarcheck.render.docx.ExhibitDocx;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "new",
    description = "Write a device file, a lab profile or a Word template to start from.",
    footer = {
      "  sarcheck new my-device.yaml",
      "  sarcheck new --lab lab.yaml",
      "  sarcheck new --schema device.schema.json"
    })
final class NewCommand extends Subcommand {

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A file that does not exist yet. Default: standard output.")
  @Nullable Path file;

  @Option(names = "--lab", description = "Write a lab profile instead, for exhibits.")
  boolean lab;

  @Option(
      names = "--template",
      description = "Write a Word letterhead with placeholders instead, for exhibits.")
  boolean template;

  @Option(
      names = "--schema",
      description = "Write the device file's JSON Schema instead, for editors.")
  boolean schema;

  @Override
  int run(Console console) throws IOException {
    if (Stream.of(lab, template, schema).filter(asked -> asked).count() > 1) {
      throw new RefusedException(
          new Problem("new", 0, "Give only one of --lab, --template and --schema."));
    }
    if (template && !String.valueOf(file).toLowerCase(Locale.ROOT).endsWith(".docx")) {
      throw new RefusedException(new Problem("--template", 0, "Name a file that ends in .docx."));
    }
    String text =
        ShippedText.of(
            "org/sarcheck/input/"
                + (schema ? "device.schema.json" : lab ? "starter-lab.yaml" : "starter.yaml"));
    if (file == null || file.toString().equals("-")) {
      console.out().print(text);
      return ExitStatus.PASSED;
    }
    if (Files.exists(file)) {
      throw new RefusedException(
          new Problem(file.toString(), 0, "This exists already. Name a new file."));
    }
    AtomicFile.write(
        file,
        List.of(),
        template
            ? ExhibitDocx::writeSample
            : out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    console.err().println(PlainText.of("Wrote " + file));
    return ExitStatus.PASSED;
  }
}
