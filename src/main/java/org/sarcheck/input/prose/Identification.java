package org.sarcheck.input.prose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Declared;

/** Finds the labelled lines that say which product a document or a sheet is for. */
public final class Identification {
  private static final String GAP = "\\.?\\s*[:：\\t][\\s:：]*";
  private static final String TO_THE_GAP = "([^\\t\\n:：]{1,100}?)\\s*(?:$|[\\t\\n])";

  /** By their keys in a device file. */
  private static final List<Map.Entry<String, Pattern>> LABELS =
      List.of(
          label(
              "fcc_id",
              "\\bfcc[ -]?id(?:entifier| no| number)?\\b[.:：\\s]*(?-i:([A-Z\\d](?:[A-Z\\d-]| -(?=[A-Z\\d])){3,18}))\\b"),
          label(
              "ic",
              "\\b(?:ic|ised)(?:[ -]id| number| no| certification number)?\\b[.:：\\s]*(\\d{3,5}[A-Z]?-[A-Z\\d]{1,11})\\b"),
          label(
              "product",
              "(?:^|\\t)(?:product|equipment|eut)(?: name| description| type)?" + GAP + TO_THE_GAP),
          label(
              "model",
              "(?:^|\\t)(?:test |product |eut )?model(?: name| no| number|\\(s\\))?"
                  + GAP
                  + TO_THE_GAP),
          label("applicant", "(?:^|\\t)applicant(?:'s)?(?: name)?" + GAP + TO_THE_GAP),
          label("manufacturer", "(?:^|\\t)manufacturer(?: name)?" + GAP + TO_THE_GAP),
          label("report_number", "\\breport (?:no|number|reference no)" + GAP + "([\\w./-]{3,40})"),
          label(
              "date",
              "(?:^|\\t)(?:(?:report|issued?) date|date(?: of (?:issue|report))?)"
                  + GAP
                  + "(?=[^\\t]*\\d{4})"
                  + TO_THE_GAP));

  private Identification() {}

  private static Map.Entry<String, Pattern> label(String key, String pattern) {
    return Map.entry(key, Pattern.compile("(?i)(?<!contains )" + pattern));
  }

  /** The first of each kind, by its key. */
  public static Map<String, Declared<String>> in(List<Declared<String>> lines) {
    Map<String, Declared<String>> details = new LinkedHashMap<>();
    for (Map.Entry<String, Pattern> label : LABELS) {
      lines.stream()
          .flatMap(
              line ->
                  label
                      .getValue()
                      .matcher(line.text())
                      .results()
                      .map(
                          found ->
                              new Declared<>(found.group(1), found.group().strip(), line.origin())))
          .findFirst()
          .ifPresent(found -> details.put(label.getKey(), found));
    }
    return details;
  }

  /** The detail that a column of device names holds, by its heading; null if it names none. */
  public static @Nullable String keyOf(String heading) {
    return LABELS.stream()
        .filter(label -> label.getValue().matcher(heading + ": 12345-A").matches())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }
}
