package org.sarcheck.record;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Assessment;
import org.sarcheck.input.DeviceReader;
import org.sarcheck.problem.Problem;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Judges a record's inputs again, and compares the decisions with the recorded ones. */
public final class Replay {
  /** Is told of each device in turn, so that a record of any length can be replayed. */
  public interface Listener {
    /**
     * One device under one pack.
     *
     * @param verdict null if it is no longer judged
     * @param changes empty when every decision is the same
     */
    void device(String name, @Nullable String verdict, List<String> changes);

    /** An input that is refused in this run. */
    void refused(Problem problem);

    /**
     * A sheet whose decisions differ under the record's own rules, since it is read differently.
     */
    void readDifferently(String source);
  }

  private static final Listener SILENT =
      new Listener() {
        @Override
        public void device(String name, @Nullable String verdict, List<String> changes) {}

        @Override
        public void refused(Problem problem) {}

        @Override
        public void readDifferently(String source) {}
      };

  private final JsonParser recorded;
  private final Listener listener;

  /** Recorded devices that were passed over on the way to another. */
  private final Map<String, Deque<Decided>> waiting = new LinkedHashMap<>();

  private final Set<String> differing = new LinkedHashSet<>();
  private final Set<String> sheets = new HashSet<>();
  private boolean exhausted;

  private Replay(JsonParser recorded, Listener listener) {
    this.recorded = recorded;
    this.listener = listener;
    for (String name = recorded.nextName(); !"devices".equals(name); name = recorded.nextName()) {
      if (name == null) {
        throw new JsonFields.Malformed("devices is missing");
      }
      recorded.nextToken();
      recorded.skipChildren();
    }
    if (recorded.nextToken() != JsonToken.START_ARRAY) {
      throw new JsonFields.Malformed("devices is no list");
    }
  }

  /**
   * True when every verdict, deciding clause and recorded figure is the same.
   *
   * @param rules the record's own, or others to see what they would say
   */
  public static boolean run(RecordFile record, Sarcheck rules, Listener listener) {
    Replay replay = replayed(record, rules, listener);
    boolean ownRules = rules.ruleFiles().equals(record.contents().ruleFiles());
    if (!replay.differing.isEmpty() && !replay.sheets.isEmpty()) {
      // The same bytes under the same rules can differ only by their reading.
      Set<String> reread =
          ownRules ? replay.differing : replayed(record, record.rules(), SILENT).differing;
      reread.stream().filter(replay.sheets::contains).forEach(listener::readDifferently);
    }
    return replay.differing.isEmpty();
  }

  private static Replay replayed(RecordFile record, Sarcheck rules, Listener listener) {
    return record.readResults(json -> new Replay(json, listener).judge(record.contents(), rules));
  }

  private Replay judge(RecordContents contents, Sarcheck rules) {
    contents.judge(
        rules,
        judged -> judged.assessments().forEach(each -> compare(each, judged.passes())),
        problem -> {
          if (!DeviceReader.isDeviceFile(problem.source())) {
            sheets.add(problem.source());
          }
          listener.refused(problem);
        },
        (source, reading) -> sheets.add(source));
    waiting.values().stream().flatMap(Deque::stream).forEach(this::lost);
    for (Decided then = next(); then != null; then = next()) {
      lost(then);
    }
    return this;
  }

  private void compare(Assessment assessment, boolean passes) {
    Decided now = Decided.of(assessment, passes);
    Decided then = take(now.name());
    List<String> changes =
        then == null ? List.of("was not judged in the record") : Changes.between(then, now);
    if (!changes.isEmpty()) {
      differing.add(now.source());
    }
    String marks =
        (assessment.guidance().modified() ? " (modified)" : "")
            + (assessment.device().isWhatIf() ? " (what-if)" : "");
    listener.device(now.name() + marks, now.verdict(), changes);
  }

  private void lost(Decided then) {
    differing.add(then.source());
    listener.device(then.name(), null, List.of("was " + then.verdict() + " in the record"));
  }

  private @Nullable Decided take(String name) {
    Deque<Decided> passedOver = waiting.get(name);
    if (passedOver != null && !passedOver.isEmpty()) {
      return passedOver.remove();
    }
    Decided then = next();
    while (then != null && !then.name().equals(name)) {
      waiting.computeIfAbsent(then.name(), unused -> new ArrayDeque<>()).add(then);
      then = next();
    }
    return then;
  }

  private @Nullable Decided next() {
    exhausted = exhausted || recorded.nextToken() == JsonToken.END_ARRAY;
    return exhausted ? null : Decided.of(JsonFields.read(recorded, Decided.WORDING));
  }
}
