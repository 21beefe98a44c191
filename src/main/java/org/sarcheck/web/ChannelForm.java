package org.sarcheck.web;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Device;
import org.sarcheck.device.Exposure;
import org.sarcheck.device.Origin;
import org.sarcheck.device.Placement;
import org.sarcheck.device.Population;
import org.sarcheck.device.Power;
import org.sarcheck.device.Range;
import org.sarcheck.device.Transmitter;
import org.sarcheck.input.quantity.Notation;
import org.sarcheck.problem.Nearest;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/** A device of one channel, from the fields of a form. A problem's source is its field. */
final class ChannelForm {
  private static final Origin FORM = Origin.at("the form", 0);

  private final Call call;
  private final List<Problem> problems = new ArrayList<>();

  private ChannelForm(Call call) {
    this.call = call;
  }

  static Device read(Call call) {
    return new ChannelForm(call).device();
  }

  private Device device() {
    Declared<Range> frequency = needed("frequency", it -> Notation.FREQUENCY.declare(it, FORM));
    Power bare =
        new Power(
            null,
            null,
            null,
            null,
            null,
            field("gain", text -> Notation.GAIN.declare(text, FORM)),
            field("duty", text -> Notation.DUTY.declare(text, FORM)),
            call.isTrue("short_antenna"));
    PowerKind kind = choice("kind", PowerKind.values(), PowerKind::key);
    Power power = needed("power", text -> kind.set(bare, text, FORM));
    Declared<Double> distance = needed("distance", text -> Notation.DISTANCE.declare(text, FORM));
    Exposure exposure = choice("exposure", Exposure.values(), Exposure::word);
    Population population = choice("population", Population.values(), Population::word);
    if (frequency == null || power == null || distance == null || !problems.isEmpty()) {
      throw new RefusedException(problems);
    }
    List<Placement> place = List.of(new Placement(null, exposure, distance, null));
    Channel channel =
        new Channel(frequency.text(), null, frequency, power, place, List.of(), List.of(), FORM);
    return new Device(
        "One channel",
        FORM,
        List.of(),
        population,
        List.of(new Transmitter("Radio", null, List.of(channel))),
        null,
        List.of(),
        List.of(),
        List.of());
  }

  private <T> @Nullable T needed(String name, Function<String, T> reader) {
    if (call.optional(name) == null) {
      problems.add(new Problem(name, 0, "Give the " + name + ", with its unit."));
    }
    return field(name, reader);
  }

  private <T> @Nullable T field(String name, Function<String, T> reader) {
    String text = call.optional(name);
    try {
      return text == null ? null : reader.apply(text);
    } catch (RefusedException refusal) {
      refusal.problems().forEach(it -> problems.add(new Problem(name, 0, it.message())));
      return null;
    }
  }

  /** The first is the default, as in a device file. */
  private <T> T choice(String name, T[] choices, Function<T, String> word) {
    String text = call.optional(name);
    for (T choice : choices) {
      if (text == null || word.apply(choice).equals(text)) {
        return choice;
      }
    }
    String hint = Nearest.hint(String.valueOf(text), Stream.of(choices).map(word).toList());
    problems.add(new Problem(name, 0, "\"" + text + "\" is not known. " + hint));
    return choices[0];
  }
}
