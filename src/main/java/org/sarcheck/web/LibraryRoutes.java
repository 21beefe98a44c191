package org.sarcheck.web;

import static io.javalin.http.HandlerType.DELETE;
import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;
import static io.javalin.http.HandlerType.PUT;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Verdict;
import org.sarcheck.input.reading.ReadOptions;
import org.sarcheck.input.reading.SheetReading;
import org.sarcheck.input.tables.ColumnRole;
import org.sarcheck.problem.Problem;

/** The routes of the table of devices, and of the files behind it. */
final class LibraryRoutes {
  private static final int LONGEST_NAME = 200;

  /** From best to worst, for sorting. */
  private static final List<String> VERDICTS =
      Stream.of(Verdict.values()).map(Verdict::word).toList();

  /** What the page polls, to learn that files have changed. */
  record State(
      String program,
      String rules,
      String storedRules,
      String devices,
      List<Problem> ruleErrors,
      String kept) {}

  record Table(
      String location, List<String> verdicts, List<DeviceRow> devices, List<Bad> refused) {}

  /** A file that was not read in full. */
  record Bad(String source, String name, List<Problem> errors) {}

  /**
   * How a file was read.
   *
   * @param fields what a column can be said to hold
   */
  record Reading(
      String source,
      String name,
      boolean added,
      ReadOptions options,
      List<SheetReading.ColumnUse> columns,
      List<SheetReading.TextUse> texts,
      List<String> fields,
      List<String> notices,
      List<Problem> errors,
      List<String> verdicts,
      List<DeviceRow> devices) {}

  private final Library library;
  private final WorkFolder work;

  LibraryRoutes(Library library, WorkFolder work) {
    this.library = library;
    this.work = work;
  }

  void addTo(Api api) {
    api.add(GET, "state", this::state)
        .add(GET, "devices", this::table)
        .add(GET, "source", call -> reading(library.source(call.required("source")), call))
        .add(
            GET,
            "source/cells",
            call -> SheetView.of(library.source(call.required("source")), call.rules()))
        .add(POST, "source", this::add)
        .add(PUT, "source", this::readAgain)
        .add(DELETE, "source", this::remove);
  }

  private State state(Call call) {
    RuleSet set = call.ruleSet();
    return new State(
        Sarcheck.version(),
        set.version(),
        Digest.of(set.stored()),
        library.digest(),
        set.problems(),
        KeptRoutes.digest(work));
  }

  private Table table(Call call) {
    List<LoadedFile> sources = library.sources();
    return new Table(
        library.location(),
        VERDICTS,
        sources.stream().flatMap(source -> source.rows(call.ruleSet()).stream()).toList(),
        sources.stream()
            .filter(source -> !source.problems.isEmpty())
            .map(source -> new Bad(source.key, source.name, source.problems))
            .toList());
  }

  private Reading add(Call call) throws IOException {
    String name = shortName(call.required("name"));
    return reading(library.add(name, call.body(), call.isTrue("keep")), call);
  }

  private Reading readAgain(Call call) {
    ReadOptions options =
        new ReadOptions(
            call.optional("distance"),
            call.optional("gain"),
            call.all("sheet"),
            call.all("column"),
            call.all("simultaneous"),
            call.optional("frequency"),
            call.optional("power"),
            call.optional("exposure"),
            call.optional("population"),
            call.isTrue("allow_locked"));
    return reading(library.readAgain(call.required("source"), options, call.isTrue("keep")), call);
  }

  private Map<String, String> remove(Call call) {
    library.remove(call.required("source"));
    return Map.of();
  }

  static String shortName(String path) {
    String name = path.replaceFirst("(?s).*[/\\\\]", "");
    return name.substring(Math.max(0, name.length() - LONGEST_NAME));
  }

  private static Reading reading(LoadedFile source, Call call) {
    return new Reading(
        source.key,
        source.name,
        source.key.startsWith(AddedFiles.KEY),
        source.options,
        source.columns(),
        source.texts,
        Stream.of(ColumnRole.values()).filter(ColumnRole::isRead).map(ColumnRole::word).toList(),
        source.notices,
        source.problems,
        VERDICTS,
        source.rows(call.ruleSet()));
  }
}
