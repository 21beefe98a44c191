package org.sarcheck.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Evidence;
import org.sarcheck.decision.Finding;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.Headroom;
import org.sarcheck.decision.WhyNot;
import org.sarcheck.device.Device;

/** One device under one pack, as every output shows it. */
public record ResultView(
    Assessment assessment,
    List<ResultRow> channels,
    List<ResultRow> groups,
    List<Finding> findings) {
  /** The engine's own order, so that the worst row is the one that gave the device its verdict. */
  public static final Comparator<ResultRow> WORST_FIRST =
      Comparator.comparing(ResultRow::severity).reversed();

  public static ResultView of(Assessment assessment) {
    return of(assessment, List.of());
  }

  /** With the headroom of some of its channels, in their order. */
  public static ResultView of(Assessment assessment, List<Headroom> headroom) {
    // Keyed by identity: a result's own hash would walk its whole transmitter and trace.
    IdentityHashMap<ChannelResult, Headroom> sought = new IdentityHashMap<>(headroom.size());
    headroom.forEach(each -> sought.put(each.result(), each));
    List<ResultRow> channels = new ArrayList<>();
    for (ChannelResult result : assessment.channels()) {
      channels.add(
          new ResultRow(
              assessment,
              ResultRow.Kind.CHANNEL,
              channels.size(),
              headroom.isEmpty() ? null : sought.get(result)));
    }
    List<ResultRow> groups = new ArrayList<>();
    while (groups.size() < assessment.groups().size()) {
      groups.add(new ResultRow(assessment, ResultRow.Kind.GROUP, groups.size(), null));
    }
    return new ResultView(assessment, channels, groups, assessment.findings());
  }

  public Device device() {
    return assessment.device();
  }

  public Guidance pack() {
    return assessment.guidance();
  }

  public boolean passes() {
    return assessment.passes();
  }

  /** True for a pass that needs a figure which no source confirms. */
  public boolean restsOnUnconfirmed() {
    return passes()
        && assessment.findings().stream()
            .anyMatch(it -> it.rule() != null && it.rule().unconfirmed() != null);
  }

  public ResultRow whole() {
    return new ResultRow(assessment, ResultRow.Kind.DEVICE, 0, null);
  }

  /** Every channel, then every group. */
  public Stream<ResultRow> rows() {
    return Stream.concat(channels.stream(), groups.stream());
  }

  /** For each channel, its rows at every position. */
  public Collection<List<ResultRow>> byChannel() {
    return channels.stream()
        .collect(Collectors.groupingBy(ResultRow::channelIndex, TreeMap::new, Collectors.toList()))
        .values();
  }

  public ResultRow worst() {
    return rows().min(WORST_FIRST).orElseGet(this::whole);
  }

  /** The row that an answer is about. */
  public ResultRow rowOf(WhyNot answer) {
    return answer.transmitters().isEmpty()
        ? whole()
        : (answer.channel() == null ? groups : channels).get(answer.index());
  }

  /** With only some of its rows and findings. The verdict is untouched. */
  public ResultView only(Predicate<ResultRow> row, Predicate<Finding> finding) {
    return new ResultView(
        assessment,
        channels.stream().filter(row).toList(),
        groups.stream().filter(row).toList(),
        findings.stream().filter(finding).toList());
  }

  /** The most serious first. */
  public Stream<Finding> findingsInOrder() {
    return findings.stream().sorted(Comparator.comparing(Finding::level));
  }

  public List<Remark> remarks() {
    return Remark.gathered(findingsInOrder().map(Remark::of));
  }

  /** The reason for each verdict that does not pass, which names its remedy. */
  public List<Remark> remedies() {
    List<Remark> remedies = Remark.gathered(rows().filter(row -> !row.passes()).map(Remark::of));
    return remedies.isEmpty() && !passes() ? List.of(Remark.of(whole())) : remedies;
  }

  /** What must be said wherever this verdict is. */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    String authority = pack().market().authority();
    String force =
        " This is not a result under the "
            + (authority.isEmpty() ? "published" : authority)
            + " guidance.";
    if (pack().modified()) {
      cautions.add(
          "The rules of "
              + pack().id()
              + " are modified: they are not as sarcheck released them."
              + force);
    } else if (pack().evidence().standing() == Evidence.Standing.OWN && !authority.isEmpty()) {
      cautions.add(
          pack().id()
              + " names "
              + authority
              + ", but is an own pack: sarcheck did not release its rules.");
    }
    if (device().isWhatIf()) {
      cautions.add("This is a what-if: some inputs are trial values, and not the device's own.");
    }
    return cautions;
  }
}
