package org.sarcheck.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sarcheck.input.devicefile.DeviceYaml;
import org.sarcheck.input.reading.ReadOptions;
import org.sarcheck.io.AtomicFile;
import org.sarcheck.io.Sha256;
import org.sarcheck.record.RecordContents;
import org.sarcheck.record.RecordWriter;
import org.sarcheck.record.RecordedInput;
import org.sarcheck.render.report.Report;
import org.sarcheck.render.report.ReportContents;
import org.sarcheck.render.report.ReportContents.InputHash;

/** A file for the browser to keep: a device's YAML, its report, its exhibit or its record. */
final class Download {
  private static final int LONGEST_STEM = 80;
  private static final Map<String, String> TYPES =
      Map.of(
          "yaml", "application/yaml",
          "pdf", "application/pdf",
          "zip", "application/zip",
          "docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document");

  private final String name;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  private Download(String name) {
    this.name = name;
  }

  static Download named(String name, AtomicFile.Content content) throws IOException {
    Download download = new Download(name);
    content.writeTo(download.bytes);
    return download;
  }

  static Download of(Inquiry inquiry, String format) throws IOException {
    String stem = stem(inquiry);
    return switch (format) {
      case "yaml" -> named(stem + ".yaml", out -> out.write(yaml(inquiry)));
      case "pdf" -> named(stem + ".pdf", out -> report(inquiry, out));
      case "record" ->
          named(
              stem + ".record.zip",
              out -> RecordWriter.write(recorded(inquiry), inquiry.rules(), out));
      default -> throw new Failure(HttpStatus.BAD_REQUEST, "The formats are yaml, pdf and record.");
    };
  }

  void send(Context call) {
    String encoded = URLEncoder.encode(name, StandardCharsets.UTF_8);
    call.header("Content-Disposition", "attachment; filename*=UTF-8''" + encoded)
        .contentType(Objects.requireNonNull(TYPES.get(name.substring(name.lastIndexOf('.') + 1))))
        .result(bytes.toByteArray());
  }

  /** The PDF itself says which characters its fonts lack. */
  private static void report(Inquiry inquiry, OutputStream out) throws IOException {
    RecordContents contents = judged(inquiry);
    RecordedInput input = contents.inputs().get(0);
    ReportContents report =
        new ReportContents(
            List.of(inquiry.audited()),
            List.of(new InputHash(input.source(), hashOf(input))),
            List.of(),
            ReportContents.flags(contents.guidanceIds(), contents.options()),
            null);
    new Report(inquiry.rules(), report).writePdf(out, List.of());
  }

  static String hashOf(Inquiry inquiry) throws IOException {
    return hashOf(judged(inquiry).inputs().get(0));
  }

  private static String hashOf(RecordedInput input) throws IOException {
    return Sha256.of(input.open().readAllBytes());
  }

  private static RecordContents judged(Inquiry inquiry) {
    LoadedFile source = inquiry.source();
    return source == null || inquiry.whatIf() ? asYaml(inquiry) : asGiven(inquiry, source);
  }

  /** A record covers whole files, so a device that shares its file is written out alone. */
  private static RecordContents recorded(Inquiry inquiry) {
    LoadedFile source = inquiry.source();
    return source == null
            || inquiry.whatIf()
            || source.devices.size() > 1
            || !source.problems.isEmpty()
        ? asYaml(inquiry)
        : asGiven(inquiry, source);
  }

  private static RecordContents asGiven(Inquiry inquiry, LoadedFile source) {
    return contents(inquiry, source.input(), source.options);
  }

  private static RecordContents asYaml(Inquiry inquiry) {
    RecordedInput written = new RecordedInput(stem(inquiry) + ".yaml", yaml(inquiry));
    return contents(inquiry, written, ReadOptions.NONE);
  }

  private static RecordContents contents(
      Inquiry inquiry, RecordedInput input, ReadOptions options) {
    return new RecordContents(
        List.of(input), options, inquiry.guidanceIds(), inquiry.rules().ruleFiles());
  }

  private static byte[] yaml(Inquiry inquiry) {
    return DeviceYaml.write(inquiry.rules().withCitedGuidance(inquiry.device()))
        .getBytes(StandardCharsets.UTF_8);
  }

  static String stem(Inquiry inquiry) {
    return safe(inquiry.device().id()) + (inquiry.whatIf() ? "-what-if" : "");
  }

  /** A text as part of a file's name. */
  static String safe(String text) {
    String id = text.replaceAll("[^\\p{L}\\p{N}_]+", "-").replaceAll("^-|-$", "");
    int[] letters = id.codePoints().limit(LONGEST_STEM).toArray();
    return id.isEmpty() ? "device" : new String(letters, 0, letters.length);
  }
}
