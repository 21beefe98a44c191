package org.sarcheck.cli;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Device;
import picocli.CommandLine.Option;

/** The flags that identify a device in its exhibit. Each takes the place of what the input says. */
final class DetailOptions {
  @Option(names = "--fcc-id", paramLabel = "TEXT", description = "The identifier for the US.")
  @Nullable String fccId;

  @Option(names = "--ic", paramLabel = "TEXT", description = "The certification number for Canada.")
  @Nullable String ic;

  @Option(names = "--product", paramLabel = "TEXT", description = "The product's name.")
  @Nullable String product;

  @Option(names = "--model", paramLabel = "TEXT", description = "The model.")
  @Nullable String model;

  @Option(names = "--applicant", paramLabel = "TEXT", description = "The applicant.")
  @Nullable String applicant;

  @Option(names = "--manufacturer", paramLabel = "TEXT", description = "The manufacturer.")
  @Nullable String manufacturer;

  @Option(names = "--report-number", paramLabel = "TEXT", description = "The report's number.")
  @Nullable String reportNumber;

  @Option(
      names = "--date",
      paramLabel = "TEXT",
      description = "The date as it is to be printed, or today.")
  @Nullable String date;

  /** By the keys of {@link Device#DETAILS}. An empty text blanks a detail of the input. */
  Map<String, String> given() {
    String day =
        "today".equalsIgnoreCase(date) ? LocalDate.now(ZoneId.systemDefault()).toString() : date;
    List<@Nullable String> values =
        Arrays.asList(fccId, ic, product, model, applicant, manufacturer, reportNumber, day);
    Map<String, String> given = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      String value = values.get(i);
      if (value != null) {
        given.put(Device.DETAILS.get(i), value.strip());
      }
    }
    return given;
  }
}
