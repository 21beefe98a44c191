package org.sarcheck.audit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.GroupResult;
import org.sarcheck.decision.Verdict;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Transmitter;

/**
 * Finds the few channels of a transmitter that its groups depend on.
 *
 * <p>Which those are is the pack's business. So the transmitter is put in a group with a twin of
 * itself, and channels are dropped in ever smaller batches while that group's results stay the
 * same.
 */
final class StandIn {
  private record GroupOutcome(
      Verdict verdict, @Nullable String clause, Map<String, Double> figures) {}

  private StandIn() {}

  /** The transmitter with fewer channels, among them its nearest and its strongest. */
  static Transmitter of(Bench bench, Transmitter whole, Channel nearest) {
    Channel strongest =
        Collections.max(whole.channels(), Comparator.comparingDouble(StandIn::averageLevel));
    List<Channel> fixed = Stream.of(nearest, strongest).distinct().toList();
    List<Channel> rest = whole.channels().stream().filter(each -> !fixed.contains(each)).toList();
    Optional<List<GroupOutcome>> wanted =
        rest.isEmpty() ? Optional.empty() : withTwin(bench, whole.channels());
    for (int batch = rest.size(); batch > 0 && wanted.isPresent(); batch /= 2) {
      int from = 0;
      while (from < rest.size()) {
        int to = Math.min(from + batch, rest.size());
        List<Channel> fewer = joined(rest.subList(0, from), rest.subList(to, rest.size()));
        if (withTwin(bench, joined(fixed, fewer)).equals(wanted)) {
          rest = fewer;
        } else {
          from = to;
        }
      }
    }
    return new Transmitter(whole.name(), whole.location(), joined(fixed, rest));
  }

  private static double averageLevel(Channel channel) {
    Declared<Double> duty = channel.power().duty();
    return PowerLevel.of(channel.power()).level() + (duty == null ? 0 : Decibels.of(duty.value()));
  }

  private static Optional<List<GroupOutcome>> withTwin(Bench bench, List<Channel> channels) {
    List<String> names = List.of("first", "second");
    List<Transmitter> twins =
        names.stream().map(name -> new Transmitter(name, null, channels)).toList();
    return bench
        .run(twins, List.of(names))
        .map(
            assessment ->
                assessment.groups().stream()
                    .map(GroupResult::decision)
                    .map(each -> new GroupOutcome(each.verdict(), each.clause(), each.figures()))
                    .toList());
  }

  private static List<Channel> joined(List<Channel> first, List<Channel> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
