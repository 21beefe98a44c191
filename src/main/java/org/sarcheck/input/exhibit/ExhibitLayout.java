package org.sarcheck.input.exhibit;

import org.sarcheck.device.Population;

/** The fixed words of an exhibit. Its writer and its reader both take them from here. */
public final class ExhibitLayout {
  public static final String DRAFT = "DRAFT: not for filing";
  public static final String GUIDANCE = "Guidance";
  public static final String POPULATION = "Exposure category";
  public static final String DEVICE = "Device";
  public static final String LABORATORY = "Test laboratory";
  public static final String METHOD = "Method";
  public static final String CONCLUSION = "Conclusion";
  public static final String NO_OVERLAP = "No two radios transmit at the same time.";

  // The upper headings of the results.
  public static final String DECLARED = "Declared inputs";
  public static final String CALCULATED = "Calculated";

  public static final String RADIO = "Radio";
  public static final String MODE = "Mode";
  public static final String CHANNEL = "Channel";
  public static final String POSITION = "Position";

  /** Where each channel has one row, and the matrix gives the other positions. */
  public static final String WORST_POSITION = "Worst position";

  public static final String WORST_FREQUENCY = "Worst freq. (MHz)";
  public static final String VALUE = "Value";
  public static final String LIMIT = "Limit";
  public static final String CLAUSE = "Clause";
  public static final String RESULT = "Result";

  // The headings by which the other tables are known.
  public static final String GROUP = "Radios together";
  public static final String ITEM = "Item";
  public static final String FREQUENCY = "Frequency";
  public static final String POWER = "Power";
  public static final String TEST = "Test needed";
  public static final String WORKING = "Calculation";
  public static final String LOCATION = "Antenna or SAR peak at x; y; z (mm)";
  public static final String REQUIRED = "What is required";
  public static final String HIGHEST = "Highest channel";
  public static final String ROLE = "Role";
  public static final String SIGNATURE = "Signature";

  /** In a cell that has no value. */
  public static final String NONE = "–";

  private ExhibitLayout() {}

  public static String of(Population population) {
    return population == Population.GENERAL
        ? "General population (uncontrolled)"
        : "Occupational (controlled)";
  }

  /** A heading with its unit, if it has one. */
  public static String heading(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }
}
