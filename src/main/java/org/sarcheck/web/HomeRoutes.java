package org.sarcheck.web;

import static io.javalin.http.HandlerType.GET;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Guidance;
import org.sarcheck.device.Device;
import org.sarcheck.device.Statement;
import org.sarcheck.input.quantity.Unit;
import org.sarcheck.input.tables.ColumnRole;
import org.sarcheck.rulebook.syntax.RuleFiles;
import org.sarcheck.view.Wording;
import tools.jackson.databind.JsonNode;

/** The routes of the first screen, and of the lists that the forms offer. */
final class HomeRoutes {
  private static final int MOST_FILES = 12;
  private static final int MOST_DEVICES = 3;

  /**
   * Recent work.
   *
   * @param total how many files there are
   */
  record Recent(String location, List<Unsaved> drafts, List<RecentFile> files, int total) {}

  /** {@code about} is as the page wrote it: a title, and where the work goes on. */
  record Unsaved(long modified, JsonNode about) {}

  record RecentFile(
      String source,
      String name,
      long modified,
      boolean isRecord,
      int errors,
      int total,
      List<DeviceRow> devices) {}

  /**
   * What every view needs.
   *
   * @param lasting false where nothing outlasts this run
   * @param earlierPacks the shipped packs that the rules in use hold in an earlier release
   */
  record Lists(
      boolean lasting,
      List<String> earlierPacks,
      List<MarketLine> markets,
      Map<String, String> details,
      List<Role> roles) {}

  record MarketLine(String id, String label, Map<String, String> packs) {}

  /** What a column can hold. */
  record Role(String field, String label, List<String> units) {}

  private final Library library;
  private final WorkFolder work;

  HomeRoutes(Library library, WorkFolder work) {
    this.library = library;
    this.work = work;
  }

  void addTo(Api api) {
    api.add(GET, "recent", this::recent).add(GET, "lists", this::lists);
  }

  private Recent recent(Call call) {
    List<Unsaved> drafts = new ArrayList<>();
    for (String name : work.list(KeptRoutes.DRAFTS)) {
      JsonNode draft = work.read(name, JsonNode.class);
      if (draft != null && draft.has("about")) {
        drafts.add(new Unsaved(work.path(name).toFile().lastModified(), draft.get("about")));
      }
    }
    List<ListedFile> files = library.files();
    return new Recent(
        library.location(),
        drafts,
        files.stream()
            .sorted(Comparator.comparing(ListedFile::modified).reversed())
            .limit(MOST_FILES)
            .map(file -> line(file, call.ruleSet()))
            .toList(),
        files.size());
  }

  /** A copy of the rules gains no corrections, and nothing else would say so. */
  private static List<String> earlierPacks(Sarcheck rules) {
    return Sarcheck.of(RuleFiles.released().texts()).guidance().stream()
        .filter(
            now ->
                rules.guidance().stream()
                    .anyMatch(
                        own ->
                            own.id().equals(now.id())
                                && !own.modified()
                                && !own.sha256().equals(now.sha256())))
        .map(Guidance::id)
        .toList();
  }

  private RecentFile line(ListedFile file, RuleSet rules) {
    LoadedFile source = file.isRecord() ? null : library.load(file);
    List<DeviceRow> rows = source == null ? List.of() : source.rows(rules);
    return new RecentFile(
        file.key(),
        file.name(),
        file.modified(),
        file.isRecord(),
        source == null ? 0 : source.problems.size(),
        rows.size(),
        rows.stream().limit(MOST_DEVICES).toList());
  }

  private Lists lists(Call call) {
    Map<String, MarketLine> markets = new LinkedHashMap<>();
    call.rules().guidance().stream()
        .sorted(Comparator.comparing(pack -> pack.market().onRequest()))
        .forEach(
            pack ->
                markets
                    .computeIfAbsent(
                        pack.market().id(),
                        id ->
                            new MarketLine(
                                id, PageWords.label(pack.market()), new LinkedHashMap<>()))
                    .packs()
                    .put(pack.id(), pack.title()));
    Map<String, String> details = new LinkedHashMap<>();
    Device.DETAILS.forEach(key -> details.put(key, Wording.detailLabel(key)));
    return new Lists(
        work.lasts(),
        earlierPacks(call.rules()),
        List.copyOf(markets.values()),
        details,
        roles(call.rules()));
  }

  private static List<Role> roles(Sarcheck rules) {
    List<Role> roles = new ArrayList<>();
    for (ColumnRole role : ColumnRole.values()) {
      if (role.isRead() && role != ColumnRole.CLAIMED) {
        roles.add(role(role.word(), units(unit -> unit.dimension() == role.dimension())));
      }
    }
    List<String> any = units(unit -> true);
    roles.add(role("result", any));
    roles.add(role("claimed." + Statement.LIMIT, any));
    roles.add(role("claimed." + Statement.VERDICT, List.of()));
    roles.add(role(ColumnRole.IGNORE.word(), List.of()));
    rules.figures().values().stream()
        .filter(FigureKind::reported)
        .forEach(it -> roles.add(new Role("claimed." + it.name(), "printed " + it.label(), any)));
    return roles;
  }

  private static Role role(String field, List<String> units) {
    return new Role(field, PageWords.label(field), units);
  }

  private static List<String> units(Predicate<Unit> wanted) {
    return Stream.of(Unit.values()).filter(wanted).map(Unit::symbol).toList();
  }
}
