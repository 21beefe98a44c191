package org.sarcheck.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sarcheck.decision.Comparison;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.GroupResult;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Transmitter;
import org.sarcheck.view.Decibels;
import org.sarcheck.view.Wording;
import org.sarcheck.whatif.ChannelEdits;
import org.sarcheck.whatif.TrialRunner;

/** A group at one position. */
final class GroupSubject implements AuditSubject {
  /** Each member that might have been left out costs a run of the whole group. */
  private static final int MOST_MEMBERS_TRIED = 16;

  private final DeviceContext context;
  private final GroupResult result;
  private final List<GroupResult> groups;

  /** One of the groups for which a claim might have been meant. */
  GroupSubject(DeviceContext context, GroupResult result, List<GroupResult> groups) {
    this.context = context;
    this.result = result;
    this.groups = groups;
  }

  private static String nameOf(GroupResult group) {
    String position = group.position();
    return Wording.group(group.transmitters()) + (position == null ? "" : " at " + position);
  }

  @Override
  public Decision decision() {
    return result.decision();
  }

  /** The claim is for the highest, so no other group will do: they are among the causes. */
  @Override
  public List<Variant> elsewhere() {
    return List.of();
  }

  @Override
  public List<Variant> mistaken() {
    List<Variant> variants = new ArrayList<>();
    for (GroupResult other : groups) {
      String words = "it is the figure for " + nameOf(other) + ", which is not the highest";
      variants.add(new Variant(words, () -> Optional.of(other.decision())));
    }
    List<String> members = result.transmitters();
    if (members.size() <= MOST_MEMBERS_TRIED) {
      for (String left : members) {
        variants.add(
            new Variant(
                left + " was left out",
                () ->
                    run(context.runner(), name -> name.equals(left) ? ChannelEdits.SILENT_DB : 0)));
      }
    }
    context
        .otherRunners()
        .forEach((words, runner) -> variants.add(new Variant(words, () -> run(runner, name -> 0))));
    return variants;
  }

  @Override
  public Map<Guidance, Decision> underOtherPacks() {
    return context.underOtherPacks(runner -> run(runner, name -> 0));
  }

  @Override
  public List<Variant> borrowed() {
    return List.of();
  }

  @Override
  public Variant shifted(double db) {
    return new Variant(
        "it was worked with every power %s dB too %s"
            .formatted(Decibels.show(Math.abs(db)), db < 0 ? "low" : "high"),
        () -> run(context.runner(), name -> db));
  }

  @Override
  public double level() {
    return 0;
  }

  /** A group has no inputs of its own, so all but its limit comes of its members' power. */
  @Override
  public boolean growsWithPower(String figure) {
    Comparison comparison = decision().comparison();
    Double value = decision().figures().get(figure);
    return value != null
        && (comparison == null
            || comparison.figure().name().equals(figure)
            || Numbers.compare(value, comparison.limit()) != 0);
  }

  @Override
  public Stream<Variant> relocated(String figure, Printed printed) {
    return Stream.empty();
  }

  /** A member that is silenced keeps no measured SAR either. */
  private Optional<Decision> run(TrialRunner runner, ToDoubleFunction<String> shiftDb) {
    List<Transmitter> members = new ArrayList<>();
    for (String name : result.transmitters()) {
      Transmitter member = context.excerpts().standIn(name);
      double db = shiftDb.applyAsDouble(name);
      UnaryOperator<Placement> placed =
          at -> db > ChannelEdits.SILENT_DB ? at : ChannelEdits.unmeasured(at);
      List<Channel> channels =
          member.channels().stream()
              .map(
                  channel ->
                      ChannelEdits.shifted(ChannelEdits.withEachPlacement(channel, placed), db))
              .toList();
      members.add(new Transmitter(name, member.location(), channels));
    }
    return runner.run(members, List.of(result.transmitters())).stream()
        .flatMap(assessment -> assessment.groups().stream())
        .filter(group -> Objects.equals(group.position(), result.position()))
        .map(GroupResult::decision)
        .findFirst();
  }
}
