package org.sarcheck.whatif;

import java.util.ArrayList;
import java.util.List;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Power;
import org.sarcheck.device.Range;
import org.sarcheck.view.Decibels;

/**
 * The declared value that stands for a channel's power when it is raised or lowered.
 *
 * @param source the words that lead up to the level, such as "tune-up reaches"
 * @param level in {@code unit}, which counts in decibels
 */
public record PowerLevel(String quantity, String source, double level, String unit) {
  private static final double MICROVOLTS_PER_VOLT = 1e6;

  /** For a change in decibels, where there is no one level to count from. */
  public static final PowerLevel AS_DECLARED = new PowerLevel("power", "", 0, "dB");

  public static PowerLevel of(Power power) {
    if (!power.isGiven()) {
      return AS_DECLARED;
    }
    Declared<Range> tuneUp = power.tuneUpMw();
    Declared<Double> measured = power.measuredMw();
    if (tuneUp != null) {
      double limit = tuneUp.value().high();
      double top = Math.max(limit, measured == null ? 0 : measured.value());
      String source = top > limit ? "the measured power is" : "tune-up reaches";
      return new PowerLevel("tune-up limit", source, Decibels.of(top), "dBm");
    }
    return measured != null ? inDbm("conducted power", measured.value()) : radiated(power).get(0);
  }

  /** The radiated values that were declared. */
  public static List<PowerLevel> radiated(Power power) {
    List<PowerLevel> levels = new ArrayList<>();
    if (power.eirpMw() != null) {
      levels.add(inDbm("EIRP", power.eirpMw().value()));
    }
    if (power.erpMw() != null) {
      levels.add(inDbm("ERP", power.erpMw().value()));
    }
    if (power.field() != null) {
      double microvolts = power.field().value().voltsPerMetre() * MICROVOLTS_PER_VOLT;
      levels.add(named("field strength", 2 * Decibels.of(microvolts), "dBµV/m"));
    }
    return levels;
  }

  /** The level so many decibels away, with its unit. */
  public String show(double shiftDb) {
    return Decibels.show(level + shiftDb) + " " + unit;
  }

  private static PowerLevel inDbm(String quantity, double mw) {
    return named(quantity, Decibels.of(mw), "dBm");
  }

  private static PowerLevel named(String quantity, double level, String unit) {
    return new PowerLevel(quantity, "the " + quantity + " is", level, unit);
  }
}
