package org.sarcheck.record;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Decision;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.Wording;

/**
 * The decisions on one device under one pack, without their wording.
 *
 * @param name the device, its file and the pack
 * @param subjects the device itself and then its channels and groups, by name
 * @param passes "true" if the device passes in every market; null where a record does not say
 */
record Decided(
    String name,
    String source,
    Map<String, Ruling> subjects,
    @Nullable String passes,
    boolean modified) {
  /** The parts of a JSON result that are only words. */
  static final Set<String> WORDING = Set.of("trace", "workings", "findings", "reason", "message");

  private static final String DEVICE = "the device";

  /** A verdict, its clause and its figures. */
  record Ruling(String verdict, @Nullable String clause, Map<String, Double> figures) {
    static Ruling of(Decision decision) {
      return new Ruling(decision.verdict().word(), decision.clause(), decision.figures());
    }

    static Ruling of(JsonFields json) {
      return new Ruling(json.text("verdict"), json.textOrNull("clause"), json.numbers("figures"));
    }

    String show() {
      return clause == null ? verdict : verdict + " under " + clause;
    }
  }

  static Decided of(Assessment assessment, boolean passes) {
    ResultView view = ResultView.of(assessment);
    Decided decided =
        start(
            view.device().id(),
            view.device().origin().source(),
            view.pack().id(),
            assessment.decision().verdict().word(),
            String.valueOf(passes),
            view.pack().modified());
    view.rows().forEach(row -> decided.add(row.name(), row.position(), Ruling.of(row.decision())));
    return decided;
  }

  /** From an entry of {@code devices} in a JSON result. */
  static Decided of(JsonFields json) {
    Decided decided =
        start(
            json.text("id"),
            json.text("source"),
            json.text("guidance"),
            json.text("verdict"),
            json.textOrNull("passes_every_market"),
            "true".equals(json.textOrNull("rules_modified")));
    for (JsonFields channel : json.objects("channels")) {
      decided.add(
          channel.text("transmitter")
              + " "
              + Wording.inMode(channel.text("name"), channel.textOrNull("mode")),
          channel.textOrNull("position"),
          Ruling.of(channel));
    }
    for (JsonFields group : json.objects("simultaneous")) {
      decided.add(
          Wording.group(group.texts("transmitters")),
          group.textOrNull("position"),
          Ruling.of(group));
    }
    return decided;
  }

  String verdict() {
    return Objects.requireNonNull(subjects.get(DEVICE)).verdict();
  }

  private static Decided start(
      String id,
      String source,
      String pack,
      String verdict,
      @Nullable String passes,
      boolean modified) {
    Decided decided =
        new Decided(
            id + " (" + source + ") under " + pack,
            source,
            new LinkedHashMap<>(),
            passes,
            modified);
    decided.subjects.put(DEVICE, new Ruling(verdict, null, Map.of()));
    return decided;
  }

  /** Channels may share a name, so a repeat is told apart by its place. */
  private void add(String subject, @Nullable String position, Ruling ruling) {
    String placed = Wording.at(subject, position);
    if (subjects.putIfAbsent(placed, ruling) != null) {
      subjects.put(placed + " (result " + subjects.size() + ")", ruling);
    }
  }
}
