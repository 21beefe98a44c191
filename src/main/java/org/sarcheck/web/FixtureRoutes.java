package org.sarcheck.web;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sarcheck.authoring.fixture.FixtureResult;
import org.sarcheck.authoring.fixture.FixtureRun;
import org.sarcheck.authoring.fixture.PinnedResults;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.input.DeviceReader;
import org.sarcheck.input.devicefile.DeviceYaml;
import org.sarcheck.problem.Problem;

/** The routes that run the fixture set, and add a device to it. */
final class FixtureRoutes {
  /**
   * The set after its run.
   *
   * @param rules how many there are, of which {@code neverFired} have no fixture
   * @param errors why files of fixtures could not be read
   */
  record Run(List<Line> fixtures, int rules, List<RuleInfo> neverFired, List<Problem> errors) {}

  record Line(
      DeviceIndex.Link link, boolean own, boolean holds, int checks, List<Problem> problems) {}

  private final Library library;
  private final WorkFolder work;

  FixtureRoutes(Library library, WorkFolder work) {
    this.library = library;
    this.work = work;
  }

  void addTo(Api api) {
    api.add(GET, "fixtures", this::run).add(POST, "fixtures", this::pin);
  }

  private Run run(Call call) {
    List<LoadedFile> files = library.withFixtures();
    DeviceIndex index = new DeviceIndex(files);
    FixtureRun run = index.runFixtures(call.rules());
    return new Run(
        run.results().stream()
            .map(result -> line(result, index.linkTo(result.device())))
            .sorted(Comparator.comparing(Line::holds).thenComparing(line -> !line.own()))
            .toList(),
        run.coverage().fixturesByRule().size(),
        run.coverage().neverFired(),
        files.stream()
            .filter(file -> DeviceReader.isDeviceFile(file.name))
            .flatMap(file -> file.problems.stream())
            .toList());
  }

  private static Line line(FixtureResult result, DeviceIndex.Link link) {
    return new Line(
        link,
        link.source().startsWith(Library.OWN_FIXTURE),
        result.passes(),
        result.checks().size(),
        result.problems());
  }

  /** The revision shows that these are the very results that were confirmed. */
  private Map<String, String> pin(Call call) {
    call.required("revision");
    String name = call.required("name").strip();
    String confirmed =
        "The expected results were checked against the guidance by %s on %s."
            .formatted(call.required("by").strip(), LocalDate.now(ZoneId.systemDefault()));
    work.requireLasting();
    Inquiry inquiry = Inquiry.of(call, library);
    List<Assessment> judged =
        call.rules().evaluate(inquiry.device(), inquiry.guidanceIds()).assessments();
    String text =
        judged.stream()
            .map(
                it ->
                    PinnedResults.of(
                        it, judged.size() > 1 ? name + ", " + it.guidance().id() : name))
            .map(DeviceYaml::write)
            .collect(Collectors.joining("---\n", DeviceYaml.comment(confirmed), ""));
    String file = Download.safe(name) + ".yaml";
    work.replace(Library.FIXTURE_FOLDER + file, text.getBytes(StandardCharsets.UTF_8), null);
    return Map.of("source", Library.OWN_FIXTURE + file);
  }
}
