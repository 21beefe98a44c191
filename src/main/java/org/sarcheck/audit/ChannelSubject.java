package org.sarcheck.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Exposure;
import org.sarcheck.device.Range;
import org.sarcheck.view.Wording;
import org.sarcheck.whatif.ChannelEdits;
import org.sarcheck.whatif.Excerpt;
import org.sarcheck.whatif.PowerLevel;
import org.sarcheck.whatif.TrialRunner;

/** A channel at one position. A band stands at the frequency that was judged. */
final class ChannelSubject implements AuditSubject {
  private static final double NUDGE_DB = 10;

  private final DeviceContext context;
  private final ChannelResult result;
  private final List<ChannelResult> positions;
  private @Nullable Excerpt excerpt;
  private @Nullable Set<String> growing;

  /** One of the positions at which a claim might have been meant. */
  ChannelSubject(DeviceContext context, ChannelResult result, List<ChannelResult> positions) {
    this.context = context;
    this.result = result;
    this.positions = positions;
  }

  @Override
  public Decision decision() {
    return result.decision();
  }

  @Override
  public List<Variant> elsewhere() {
    List<Variant> places = new ArrayList<>();
    for (ChannelResult other : positions) {
      String position = other.placement().position();
      if (!Objects.equals(position, result.placement().position())) {
        String words = "it is the figure for the position " + position + ", which is not the worst";
        places.add(new Variant(words, () -> Optional.of(other.decision())));
      }
    }
    Range band = result.channel().frequencyMhz().value();
    if (!band.isSingle()) {
      places.add(inBand("lower edge", band.low()));
      places.add(inBand("upper edge", band.high()));
      places.add(inBand("middle", (band.low() + band.high()) / 2));
    }
    return places;
  }

  private Variant inBand(String point, double mhz) {
    return atFrequency(
        "it was worked at %s MHz, the band's %s, though %s MHz is the worst"
            .formatted(Numbers.brief(mhz, 0), point, Numbers.brief(result.frequencyMhz(), 0)),
        mhz);
  }

  @Override
  public List<Variant> mistaken() {
    List<Variant> variants = new ArrayList<>();
    PowerMistakes.of(result.channel().power())
        .forEach(
            (words, power) ->
                variants.add(edited(words, channel -> ChannelEdits.withPower(channel, power))));
    for (Exposure exposure : Exposure.values()) {
      if (exposure != result.placement().exposure()) {
        variants.add(
            edited(
                "it was worked for " + exposure.word() + " exposure",
                channel -> ChannelEdits.withExposure(channel, exposure)));
      }
    }
    context
        .otherRunners()
        .forEach((words, runner) -> variants.add(new Variant(words, () -> run(runner, excerpt()))));
    return variants;
  }

  @Override
  public Map<Guidance, Decision> underOtherPacks() {
    return context.underOtherPacks(runner -> run(runner, excerpt()));
  }

  @Override
  public List<Variant> borrowed() {
    List<Variant> variants = new ArrayList<>();
    List<ChannelResult> others = context.likelyMixedUpWith(result);
    for (ChannelResult other : others) {
      String name = Wording.channel(other);
      double mhz = other.frequencyMhz();
      double mm = other.placement().distanceMm().value();
      if (mhz != result.frequencyMhz()) {
        String words = "it was worked at %s MHz, the frequency of %s";
        variants.add(atFrequency(words.formatted(Numbers.exact(mhz), name), mhz));
      }
      if (mm != declaredMm()) {
        String words = "it was worked at %s mm, a distance of %s";
        variants.add(atDistance(words.formatted(Numbers.exact(mm), name), mm));
      }
    }
    for (ChannelResult other : others) {
      String name = Wording.channel(other);
      variants.add(
          new Variant("it is the figure for " + name, () -> Optional.of(other.decision())));
    }
    return variants;
  }

  @Override
  public Variant shifted(double db) {
    PowerLevel declared = PowerLevel.of(result.channel().power());
    return edited(
        "it was worked at %s, though %s %s"
            .formatted(declared.show(db), declared.source(), declared.show(0)),
        channel -> ChannelEdits.shifted(channel, db));
  }

  @Override
  public double level() {
    return PowerLevel.of(result.channel().power()).level();
  }

  /** A figure may stand still at this distance and yet grow at another, so both are tried. */
  @Override
  public boolean growsWithPower(String figure) {
    if (growing == null) {
      growing = new HashSet<>();
      Excerpt touching = excerpt().movedTo(result.placement(), 0).shifted(ChannelEdits.SILENT_DB);
      for (Excerpt base : List.of(excerpt().shifted(-NUDGE_DB), excerpt(), touching)) {
        growing.addAll(
            Trend.growing(
                run(context.runner(), base), run(context.runner(), base.shifted(NUDGE_DB))));
      }
    }
    return growing.contains(figure);
  }

  @Override
  public Stream<Variant> relocated(String figure, Printed printed) {
    DoubleFunction<Variant> atMm =
        mm ->
            atDistance(
                "it was worked for %s mm, not %s mm"
                    .formatted(Numbers.exact(mm), Numbers.exact(declaredMm())),
                mm);
    DoubleFunction<Variant> atMhz =
        mhz ->
            atFrequency(
                "it was worked for %s MHz, not %s MHz"
                    .formatted(Numbers.exact(mhz), Numbers.brief(result.frequencyMhz(), 0)),
                mhz);
    return Stream.concat(
        ImpliedInput.of(Math.max(declaredMm(), 1), atMm, figure, printed)
            .flatMap(mm -> Stream.of(Math.rint(mm), Math.floor(mm), Math.ceil(mm)))
            .map(atMm::apply),
        ImpliedInput.of(result.frequencyMhz(), atMhz, figure, printed)
            .flatMap(ImpliedInput::roundings)
            .map(atMhz::apply));
  }

  private double declaredMm() {
    return result.placement().distanceMm().value();
  }

  private Variant atFrequency(String words, double mhz) {
    return edited(words, channel -> ChannelEdits.withFrequency(channel, mhz));
  }

  private Variant atDistance(String words, double mm) {
    return new Variant(
        words, () -> run(context.runner(), excerpt().movedTo(result.placement(), mm)));
  }

  private Variant edited(String words, UnaryOperator<Channel> edit) {
    return new Variant(
        words, () -> run(context.runner(), excerpt().with(edit.apply(excerpt().channel()))));
  }

  private Optional<Decision> run(TrialRunner runner, Excerpt trial) {
    return trial.run(runner, List.of(result.placement())).decision();
  }

  private Excerpt excerpt() {
    if (excerpt == null) {
      Excerpt whole = context.excerpts().alone(result);
      excerpt = whole.with(ChannelEdits.withFrequency(whole.channel(), result.frequencyMhz()));
    }
    return excerpt;
  }
}
