package org.sarcheck.input.prose;

import java.util.ArrayList;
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

  private static final Pattern INSTRUMENTS =
      Pattern.compile(
          "(?i)[\\d. ]*((test|measur\\w*) (equipment|instrument)|instrument|equipment (list|used)|power meter|测试设备|仪器)");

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
              "(?:^|\\t)(?:product|equipment|eut|产品|样品)(?: name| description| type|名称)?"
                  + GAP
                  + TO_THE_GAP),
          label(
              "model",
              "(?:^|\\t)(?:test |product |eut )?(?:model|(?:产品)?型号)(?: name| no| number|\\(s\\))?"
                  + GAP
                  + TO_THE_GAP),
          label("applicant", "(?:^|\\t)(?:applicant|申请[人商])(?:'s)?(?: name)?" + GAP + TO_THE_GAP),
          label("manufacturer", "(?:^|\\t)(?:manufacturer|制造商)(?: name)?" + GAP + TO_THE_GAP),
          label(
              "report_number",
              "(?:\\breport (?:no|number|reference no)|报告编号)" + GAP + "([\\w./-]{3,40})"),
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
    List<Declared<String>> paired = withValuesBeside(lines);
    Map<String, Declared<String>> details = new LinkedHashMap<>();
    for (Map.Entry<String, Pattern> label : LABELS) {
      paired.stream()
          .flatMap(
              line ->
                  label
                      .getValue()
                      .matcher(line.text())
                      .results()
                      .map(
                          found ->
                              new Declared<>(found.group(1), found.group().strip(), line.origin())))
          .filter(found -> keyOf(found.value()) == null)
          .findFirst()
          .ifPresent(found -> details.put(label.getKey(), found));
    }
    return details;
  }

  /** A row of labels over a row of values becomes a line for each label. */
  private static List<Declared<String>> withValuesBeside(List<Declared<String>> lines) {
    List<Declared<String>> paired = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      List<String> labels = List.of(lines.get(i).text().split("\t", -1));
      if (labels.size() == 1 || !labels.stream().allMatch(label -> keyOf(label) != null)) {
        paired.add(lines.get(i));
        continue;
      }
      List<String> values =
          i + 1 < lines.size() ? List.of(lines.get(i + 1).text().split("\t", -1)) : List.of();
      for (int at = 0; at < labels.size() && values.size() == labels.size(); at++) {
        String line = labels.get(at) + "\t" + values.get(at);
        paired.add(new Declared<>(line, line, lines.get(i + 1).origin()));
      }
    }
    return paired;
  }

  /** Whether a line begins a list of the lab's instruments, whose models are not the device's. */
  public static boolean beginsInstruments(Declared<String> line) {
    return INSTRUMENTS.matcher(line.text()).lookingAt();
  }

  /** The detail that a label or a heading names; null for other words. */
  public static @Nullable String keyOf(String heading) {
    return LABELS.stream()
        .filter(label -> label.getValue().matcher(heading + ": 12345-A").matches())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }
}
