package org.sarcheck.audit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Origin;
import org.sarcheck.device.Power;
import org.sarcheck.device.Range;
import org.sarcheck.view.Decibels;
import org.sarcheck.whatif.PowerLevel;

/** The powers that a lab may have put into its formula in place of the right one. */
final class PowerMistakes {
  private final Power declared;
  private final Map<String, Power> mistakes = new LinkedHashMap<>();

  private PowerMistakes(Power declared) {
    this.declared = declared;
  }

  /** Each mistaken power, under the words for the mistake. */
  static Map<String, Power> of(Power declared) {
    PowerMistakes all = new PowerMistakes(declared);
    all.tuneUp();
    all.radiated();
    all.gain();
    if (declared.duty() != null && declared.duty().value() < 1) {
      all.mistakes.put(
          "the duty cycle of " + Numbers.brief(declared.duty().value() * 100, 0) + "% was left out",
          all.converted(declared.gainDbi(), null));
    }
    return all.mistakes;
  }

  private void tuneUp() {
    Declared<Range> tuneUp = declared.tuneUpMw();
    if (tuneUp == null) {
      return;
    }
    Range mw = tuneUp.value();
    String top = ", though tune-up reaches " + dbm(mw.high());
    Declared<Double> measured = declared.measuredMw();
    if (measured != null && measured.value() > mw.high()) {
      String words = "it was worked at the tune-up limit of %s, though %s was measured";
      conducted(words.formatted(dbm(mw.high()), dbm(measured.value())), mw.high(), tuneUp.origin());
    } else if (measured != null) {
      String words = "it was worked at the measured " + dbm(measured.value()) + top;
      conducted(words, measured.value(), tuneUp.origin());
    }
    if (!mw.isSingle()) {
      double target = Math.sqrt(mw.low() * mw.high());
      conducted(
          "it was worked at " + dbm(mw.low()) + ", the bottom of the tune-up range" + top,
          mw.low(),
          tuneUp.origin());
      conducted(
          "it was worked at " + dbm(target) + ", the target without its tolerance" + top,
          target,
          tuneUp.origin());
    }
    double topDbm = Decibels.of(mw.high());
    if (topDbm > 0) {
      String words = "%s was taken for %s mW";
      conducted(words.formatted(dbm(mw.high()), Decibels.show(topDbm)), topDbm, tuneUp.origin());
    }
  }

  private void radiated() {
    if (declared.tuneUpMw() == null && declared.measuredMw() == null) {
      return;
    }
    double conductedDbm = PowerLevel.of(declared).level();
    String words = "it was worked from the radiated power (%s %s), not the conducted %s dBm";
    BiConsumer<String, Declared<Double>> inItsPlace =
        (name, mw) ->
            conducted(
                words.formatted(name, dbm(mw.value()), Decibels.show(conductedDbm)),
                mw.value(),
                mw.origin());
    if (declared.eirpMw() != null) {
      inItsPlace.accept("EIRP", declared.eirpMw());
    }
    if (declared.erpMw() != null) {
      inItsPlace.accept("ERP", declared.erpMw());
    }
    Declared<Double> gain = declared.gainDbi();
    if (gain != null) {
      double eirpMw = Decibels.factor(conductedDbm + gain.value());
      inItsPlace.accept("EIRP", new Declared<>(eirpMw, gain.text(), gain.origin()));
    }
  }

  private void gain() {
    Declared<Double> gain = declared.gainDbi();
    if (gain == null) {
      Declared<Double> none = new Declared<>(0.0, "0 dBi", Origin.at("", 0));
      mistakes.put(
          "the antenna gain, which is not declared, was taken as 0 dBi",
          converted(none, declared.duty()));
      return;
    }
    double dbi = gain.value();
    String shown = Decibels.show(dbi);
    mistakes.put("the antenna gain of " + shown + " dBi was left out", withGain(gain, 0));
    if (dbi > 0) {
      mistakes.put(
          "the gain of " + shown + " dBi was taken for a factor of " + shown,
          withGain(gain, Decibels.of(dbi)));
    }
  }

  private Power withGain(Declared<Double> gain, double dbi) {
    return converted(new Declared<>(dbi, gain.text(), gain.origin()), declared.duty());
  }

  private Power converted(@Nullable Declared<Double> gainDbi, @Nullable Declared<Double> duty) {
    return new Power(
        declared.tuneUpMw(),
        declared.measuredMw(),
        declared.eirpMw(),
        declared.erpMw(),
        declared.field(),
        gainDbi,
        duty,
        declared.shortAntenna(),
        declared.lossDb());
  }

  private void conducted(String words, double mw, Origin origin) {
    mistakes.put(
        words,
        new Power(
            new Declared<>(Range.of(mw), dbm(mw), origin),
            null,
            declared.eirpMw(),
            declared.erpMw(),
            declared.field(),
            declared.gainDbi(),
            declared.duty(),
            declared.shortAntenna(),
            declared.lossDb()));
  }

  private static String dbm(double mw) {
    return Decibels.show(Decibels.of(mw)) + " dBm";
  }
}
