package org.sarcheck.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.sarcheck.Sarcheck;
import org.sarcheck.device.Device;
import org.sarcheck.input.DeviceReader;
import org.sarcheck.input.DeviceSink;
import org.sarcheck.input.ReadOptions;
import org.sarcheck.problem.Problem;

/** Devices and rules for the tests of reports, and ways to read what was written. */
public final class Samples {
  public static final Sarcheck RULES = Sarcheck.shipped();

  private Samples() {}

  public static Sarcheck edited(String file, String from, String to) {
    Map<String, String> files = new TreeMap<>(RULES.ruleFiles());
    assertThat(files.get(file)).contains(from);
    files.put(file, files.get(file).replace(from, to));
    return Sarcheck.of(files);
  }

  public static Device device(String yaml) {
    List<Device> devices = new ArrayList<>();
    DeviceReader.read(
        "sample.yaml",
        new ByteArrayInputStream(yaml.getBytes(StandardCharsets.UTF_8)),
        ReadOptions.NONE,
        new DeviceSink() {
          @Override
          public void device(Device device) {
            devices.add(device);
          }

          @Override
          public void refused(Problem problem) {
            throw new AssertionError(problem.describe());
          }
        });
    return devices.get(0);
  }

  static Report report(Sarcheck rules, String yaml) {
    return new Report(rules, ReportContents.of(List.of(rules.evaluate(device(yaml))), List.of()));
  }

  static String html(Sarcheck rules, String yaml) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report(rules, yaml).writeHtml(out);
    return out.toString(StandardCharsets.UTF_8);
  }

  /** The text of each page, with its white space made single spaces. */
  public static List<String> pages(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      List<String> pages = new ArrayList<>();
      PDFTextStripper stripper = new PDFTextStripper();
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        pages.add(stripper.getText(document).replaceAll("\\s+", " "));
      }
      return pages;
    }
  }
}
