package org.sarcheck.web;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.Finding;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Device;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Transmitter;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.view.JudgedDevice;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.Wording;

/**
 * A device under its own packs and the usual ones, side by side and without traces.
 *
 * @param notices what the reader said of its file, such as rows left unread
 * @param named the packs and markets that its file names
 * @param passedBy those of the deciding packs that pass it whole
 * @param conclusion whether it passes and under which packs, with their notice
 * @param sections its channel results, by transmitter and position
 * @param unmet its failed expectations; null if it expects nothing
 * @param choices every pack that it could be judged under
 * @param fileErrors what was refused of a sheet or a document, and may belong to this device
 */
record DeviceView(
    String id,
    @Nullable String file,
    List<String> notices,
    String revision,
    String population,
    boolean whatIf,
    boolean measuredSarDropped,
    List<String> named,
    String verdict,
    List<String> passedBy,
    List<Pack> packs,
    List<Section> sections,
    @Nullable List<Problem> unmet,
    String conclusion,
    List<String> cautions,
    boolean passesEveryMarket,
    List<String> choices,
    List<MarketVerdict> markets,
    Map<String, String> details,
    List<Problem> fileErrors,
    boolean declaredWhatIf) {

  /** The pack that settles the device's verdict in one market. */
  record MarketVerdict(String id, String label, String pack) {}

  /**
   * One pack's side.
   *
   * @param label its id, and whether it is modified
   * @param decides false for a pack that is shown only for comparison
   * @param declaredVerdict the verdict before the what-if
   * @param decisions by row
   * @param errors why a pack that does not decide could not judge the device
   */
  record Pack(
      String id,
      String title,
      String edition,
      boolean decides,
      @Nullable PackSummary summary,
      @Nullable String declaredVerdict,
      Map<String, Brief> decisions,
      List<Group> groups,
      List<FindingLine> findings,
      List<Problem> errors,
      String label,
      String groupsHeading) {}

  record Group(String row, String name) {}

  record FindingLine(
      String code,
      String level,
      String subject,
      String message,
      @Nullable RuleInfo rule,
      @Nullable String place) {}

  /** {@code transmitterIndex} and {@code positionIndex} are as what-if parameters count them. */
  record Section(
      String transmitter,
      @Nullable String position,
      int transmitterIndex,
      int positionIndex,
      List<Line> channels) {}

  /** {@code inputs} are as declared, by their keys in a device file. */
  record Line(
      String row, String name, String frequency, String exposure, Map<String, String> inputs) {}

  static DeviceView of(Inquiry inquiry) {
    Device declared = inquiry.declared();
    Evaluation deciding = inquiry.audited();
    JudgedDevice judged = JudgedDevice.of(deciding);
    List<Pack> packs = new ArrayList<>();
    Set<String> shown = new HashSet<>();
    for (Assessment assessment : deciding.assessments()) {
      packs.add(pack(inquiry, assessment, true));
      shown.add(assessment.guidance().id());
    }
    inquiry
        .rules()
        .usualGuidance(
            deciding.assessments().stream()
                .map(each -> each.guidance().market().id())
                .toArray(String[]::new))
        .stream()
        .filter(pack -> !shown.contains(pack.id()))
        .forEach(pack -> packs.add(forComparison(inquiry, pack)));
    return new DeviceView(
        declared.id(),
        inquiry.source() == null ? null : inquiry.source().name,
        inquiry.source() == null ? List.of() : inquiry.source().notices,
        inquiry.revision(),
        declared.population().word(),
        inquiry.whatIf(),
        measurements(inquiry.device()) < measurements(declared),
        Stream.concat(
                inquiry.rules().withCitedGuidance(declared).guidance().stream(),
                declared.markets().stream())
            .map(Declared::value)
            .toList(),
        judged.decisiveFirst().get(0).whole().decision().verdict().word(),
        judged.passedBy(),
        packs,
        sections(declared, judged.views().get(0)),
        DeviceRow.unmet(inquiry.device(), inquiry.rules()),
        Wording.capital(judged.headline(Wording::pack))
            + judged.views().stream()
                .map(view -> " " + Wording.ended(view.pack().presentation().notice()))
                .distinct()
                .collect(Collectors.joining()),
        judged.cautions(),
        deciding.passes(),
        inquiry.rules().guidance().stream().map(Guidance::id).toList(),
        judged.tellingByMarket().stream()
            .map(ResultView::pack)
            .map(it -> new MarketVerdict(it.market().id(), PageWords.label(it.market()), it.id()))
            .toList(),
        declared.details(),
        inquiry.source() == null || inquiry.source().tables.isEmpty()
            ? List.of()
            : inquiry.source().problems,
        declared.isWhatIf());
  }

  private static Pack forComparison(Inquiry inquiry, Guidance pack) {
    try {
      return pack(inquiry, inquiry.under(pack.id()), false);
    } catch (RefusedException refusal) {
      return new Pack(
          pack.id(),
          pack.title(),
          pack.edition(),
          false,
          null,
          null,
          Map.of(),
          List.of(),
          List.of(),
          refusal.problems(),
          Wording.pack(pack),
          pack.presentation().groups());
    }
  }

  private static Pack pack(Inquiry inquiry, Assessment assessment, boolean decides) {
    Guidance pack = assessment.guidance();
    ResultView view = ResultView.of(assessment);
    Map<String, Brief> decisions = new LinkedHashMap<>();
    view.rows().forEach(row -> decisions.put(row.address(), Brief.of(row.decision())));
    return new Pack(
        pack.id(),
        pack.title(),
        pack.edition(),
        decides,
        PackSummary.of(view),
        inquiry.whatIf()
            ? inquiry.rules().assess(inquiry.declared(), pack.id()).decision().verdict().word()
            : null,
        decisions,
        view.groups().stream().map(row -> new Group(row.address(), row.subject())).toList(),
        view.findingsInOrder().map(DeviceView::remark).toList(),
        List.of(),
        Wording.pack(pack),
        pack.presentation().groups());
  }

  private static FindingLine remark(Finding it) {
    return new FindingLine(
        it.code(),
        it.level().word(),
        Wording.subject(it),
        it.message(),
        it.rule(),
        SheetView.placeOf(it));
  }

  /** Results follow each channel through its positions, and sections gather them by position. */
  private static List<Section> sections(Device device, ResultView view) {
    List<Section> sections = new ArrayList<>();
    Iterator<ResultRow> rows = view.channels().iterator();
    for (int t = 0; t < device.transmitters().size(); t++) {
      Transmitter transmitter = device.transmitters().get(t);
      int first = sections.size();
      for (Channel channel : transmitter.channels()) {
        for (int p = 0; p < channel.placements().size(); p++) {
          Placement placement = channel.placements().get(p);
          if (first + p == sections.size()) {
            sections.add(
                new Section(transmitter.name(), placement.position(), t, p, new ArrayList<>()));
          }
          sections.get(first + p).channels().add(line(rows.next(), channel, placement));
        }
      }
    }
    return sections;
  }

  private static Line line(ResultRow row, Channel channel, Placement placement) {
    Map<String, String> inputs = new LinkedHashMap<>();
    for (PowerKind kind : PowerKind.values()) {
      Optional.ofNullable(kind.in(channel.power()))
          .ifPresent(power -> inputs.put(kind.key(), power.text()));
    }
    inputs.put(WhatIf.DISTANCE, placement.distanceMm().text());
    return new Line(
        row.address(),
        Wording.channel(channel),
        channel.frequencyMhz().text(),
        placement.exposure().word(),
        inputs);
  }

  private static long measurements(Device device) {
    return device.transmitters().stream()
        .flatMap(transmitter -> transmitter.channels().stream())
        .flatMap(channel -> channel.placements().stream())
        .filter(placement -> placement.sarWKg() != null || placement.sar10gWKg() != null)
        .count();
  }
}
