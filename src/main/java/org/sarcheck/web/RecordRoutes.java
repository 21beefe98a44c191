package org.sarcheck.web;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sarcheck.io.FileContent;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.record.RecordContents;
import org.sarcheck.record.RecordFile;
import org.sarcheck.record.RecordedInput;
import org.sarcheck.record.Replay;

/** The routes that replay a record, and open one of its inputs. */
final class RecordRoutes {
  private static final int MOST_RESULTS = 500;

  /**
   * A record after its replay.
   *
   * @param results the first ones, led by those that differ
   * @param readDifferently the sheets that differ only because they are now read in another way
   */
  record Replayed(
      String name,
      String version,
      String seal,
      List<String> inputs,
      boolean same,
      int total,
      long differing,
      List<Result> results,
      List<Problem> errors,
      List<String> readDifferently) {}

  record Result(String name, @Nullable String verdict, List<String> changes) {}

  private final Library library;

  RecordRoutes(Library library) {
    this.library = library;
  }

  void addTo(Api api) {
    api.add(GET, "record", call -> opened(call, (record, name) -> replay(record, name, call)))
        .add(POST, "record/input", call -> opened(call, (record, name) -> input(record, call)));
  }

  private interface Work {
    Object on(RecordFile record, String name) throws IOException;
  }

  private Object opened(Call call, Work work) throws IOException {
    ListedFile file = library.listed(call.required("source"));
    try (FileContent content =
        FileContent.of(file.name(), new ByteArrayInputStream(file.content().get()))) {
      String copy = content.file().toString();
      try (RecordFile record = RecordFile.open(content.file())) {
        return work.on(record, file.name());
      } catch (RefusedException refusal) {
        throw new RefusedException(
            refusal.problems().stream()
                .map(
                    it ->
                        new Problem(
                            it.source().replace(copy, file.name()), it.line(), it.message()))
                .toList());
      }
    }
  }

  private static Replayed replay(RecordFile record, String name, Call call) {
    Gathered heard = new Gathered();
    boolean ownRules = !"current".equals(call.optional("rules"));
    boolean same = Replay.run(record, ownRules ? record.rules() : call.rules(), heard);
    return new Replayed(
        name,
        record.version(),
        record.seal(),
        record.contents().inputs().stream().map(RecordedInput::source).toList(),
        same,
        heard.results.size(),
        heard.results.stream().filter(result -> !result.changes().isEmpty()).count(),
        heard.results.stream()
            .sorted(Comparator.comparing(result -> result.changes().isEmpty()))
            .limit(MOST_RESULTS)
            .toList(),
        heard.errors,
        heard.sheets);
  }

  /** The input is read as the record says, and nothing of that is remembered for other files. */
  private Map<String, String> input(RecordFile record, Call call) throws IOException {
    RecordContents contents = record.contents();
    RecordedInput input = contents.inputs().get(call.index("input", contents.inputs().size()));
    String name = LibraryRoutes.shortName(input.source());
    String key = library.add(name, input.open().readAllBytes(), false).key;
    library.readAgain(key, contents.options(), false);
    return Map.of("source", key);
  }

  private static final class Gathered implements Replay.Listener {
    private final List<Result> results = new ArrayList<>();
    private final List<Problem> errors = new ArrayList<>();
    private final List<String> sheets = new ArrayList<>();

    @Override
    public void device(String name, @Nullable String verdict, List<String> changes) {
      results.add(new Result(name, verdict, changes));
    }

    @Override
    public void refused(Problem problem) {
      errors.add(problem);
    }

    @Override
    public void readDifferently(String source) {
      sheets.add(source);
    }
  }
}
