package org.sarcheck.render.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sarcheck.Sarcheck;
import org.sarcheck.audit.Auditor;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.Guidance;
import org.sarcheck.problem.Problem;
import org.sarcheck.render.chart.Drawing;
import org.sarcheck.view.JudgedDevice;
import org.sarcheck.view.ResultSummary;
import org.sarcheck.view.Tabulation;
import org.sarcheck.view.Wording;

/** A whole report: an overview where there is more than one thing to tell, then each device. */
public final class ReportDocument {
  private record Entry(DevicePart device, ResultSummary summary) {}

  private final List<DevicePart> devices;
  private final ReportContents contents;
  private final RuleTexts ruleTexts;

  public ReportDocument(Sarcheck rules, ReportContents contents) {
    List<Evaluation> ordered =
        contents.evaluations().stream()
            .sorted(
                Comparator.comparing(Evaluation::passes)
                    .thenComparing(evaluation -> !Auditor.differs(evaluation)))
            .toList();
    this.devices =
        IntStream.range(0, ordered.size())
            .parallel()
            .mapToObj(i -> DevicePart.of("d" + (i + 1), rules, ordered.get(i)))
            .toList();
    this.contents = contents;
    this.ruleTexts =
        new RuleTexts(
            rules.ruleFiles(),
            packParts().flatMap(pack -> pack.view().assessment().firedRules().stream()));
  }

  /** Those that fail, then those whose claims differ, then the rest, each in input order. */
  public List<DevicePart> devices() {
    return devices;
  }

  public ReportContents contents() {
    return contents;
  }

  public String program() {
    return "sarcheck " + Sarcheck.version();
  }

  public RuleTexts ruleTexts() {
    return ruleTexts;
  }

  public boolean hasOverview() {
    return devices.size() > 1 || !contents.refused().isEmpty();
  }

  public String subject() {
    return devices.size() == 1
        ? Wording.device(devices.get(0).device())
        : Wording.count(devices.size(), "device");
  }

  /** Every pack that judged a device. */
  public List<Guidance> guidance() {
    Map<String, Guidance> byId = new TreeMap<>();
    packParts()
        .map(pack -> pack.view().assessment().guidance())
        .forEach(each -> byId.put(each.id(), each));
    return List.copyOf(byId.values());
  }

  /** What every page says of the verdicts' force. */
  public String notice() {
    return guidance().stream()
        .map(pack -> pack.presentation().notice())
        .distinct()
        .collect(Collectors.joining(". "));
  }

  /** What every page says of edited rules and trial values; empty for nothing. */
  public String stamp() {
    return Stream.of(
            guidance().stream().anyMatch(Guidance::modified) ? "Rules modified" : "",
            isWhatIf() ? "What-if values" : "")
        .filter(mark -> !mark.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  public boolean isWhatIf() {
    return devices.stream().anyMatch(part -> part.device().isWhatIf());
  }

  /** That of the first pack that judged a device. */
  public String paper() {
    return devices.get(0).packs().get(0).view().pack().presentation().paper();
  }

  /** The chart of the part with this id. */
  public Drawing chart(String id) {
    return packParts()
        .filter(pack -> pack.id().equals(id))
        .findFirst()
        .orElseThrow()
        .chart()
        .drawing();
  }

  /** The conclusion for all the input, which passes only if none of it was refused. */
  public Conclusion conclusion() {
    long failing = devices.stream().filter(device -> !device.evaluation().passes()).count();
    String judged = Wording.count(devices.size(), "device") + " judged";
    String headline =
        failing > 0
            ? failing + " of " + judged + (failing == 1 ? " does" : " do") + " not pass."
            : judged + (devices.size() == 1 ? ", and it passes." : ", and all pass.");
    long differing = devices.stream().map(DevicePart::evaluation).filter(Auditor::differs).count();
    List<String> cautions =
        new ArrayList<>(
            packParts().flatMap(pack -> pack.view().cautions().stream()).distinct().toList());
    if (differing > 0) {
      cautions.add(
          "For %s, claimed figures or verdicts do not follow from the declared values."
              .formatted(Wording.count(differing, "device")));
    }
    String incomplete =
        contents.refused().isEmpty()
            ? ""
            : "Some input was refused, so this report is incomplete. ";
    return new Conclusion(
        failing == 0 && contents.refused().isEmpty(), incomplete + headline, List.of(), cautions);
  }

  public ReportTable refusals() {
    return ReportTable.of(
        new Tabulation<>(contents.refused())
            .text("Input", Problem::source)
            .number("Line", problem -> problem.line() > 0 ? Integer.toString(problem.line()) : "")
            .text("Why it was refused", Problem::message));
  }

  /** A passing device has a row for each pack that passes it; a failing one, for every pack. */
  public ReportTable overview(boolean passing) {
    List<Entry> entries = new ArrayList<>();
    for (DevicePart part : devices) {
      if (part.evaluation().passes() == passing) {
        JudgedDevice.of(part.evaluation())
            .summaries()
            .forEach(each -> entries.add(new Entry(part, each)));
      }
    }
    Tabulation<Entry> named =
        new Tabulation<>(entries).text("Device", entry -> entry.summary().device());
    return ReportTable.of(
        ResultSummary.columns(named, Entry::summary, ResultSummary::worstCase),
        entry -> entry.device().id());
  }

  private Stream<PackPart> packParts() {
    return devices.stream().flatMap(device -> device.packs().stream());
  }
}
