package org.sarcheck.claim;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.device.Exposure;
import org.sarcheck.device.Population;
import org.sarcheck.device.Statement;

/**
 * The name of a printed result, such as {@code limit_mw} or {@code extremity.result}. A sheet's
 * heading seldom names a figure, so each pack says which figures a kind of heading can stand for.
 *
 * @param condition the market, exposure or population that it is printed for, with a point between
 *     two; empty for the device's own
 * @param term a kind of heading, or the start of a figure's name
 * @param unit the ending of the names of figures in its unit; empty for a plain number
 */
public record ClaimKey(String condition, String term, String unit) {
  public static final String RESULT = "result";
  public static final String LIMIT = Statement.LIMIT;

  /** A limit, or the value that is held against it: labs use the word for both. */
  public static final String THRESHOLD = "threshold";

  /** A result that is headed as a threshold. */
  public static final String CALCULATED_THRESHOLD = "calculated_threshold";

  /**
   * In a device file, this marks a claim that several channels share, as in {@code worst.result}.
   */
  public static final String SHARED = "worst.";

  public static final String RATIO = "ratio";
  public static final String SUM = "sum";

  /** The limit of a sum, which is a claim on the device. */
  public static final String SUM_LIMIT = "sum_limit";

  // Headings that say which quantity they hold. A pack with no figure of that name says which it
  // means.
  public static final String DENSITY = "power_density_mw_cm2";
  public static final String ESTIMATE = "estimated_sar_w_kg";
  public static final String SAFE_DISTANCE = "safe_distance_mm";
  public static final String GREATEST_GAIN = "max_gain_dbi";

  private static final List<String> KINDS =
      List.of(RESULT, LIMIT, THRESHOLD, CALCULATED_THRESHOLD, RATIO, SUM);
  private static final List<String> UNITS =
      List.of("_mw", "_mw_cm2", "_w_m2", "_v_m", "_w_kg", "_mm", "_dbi", "_mhz", "");
  private static final List<String> CONDITIONS =
      Stream.concat(
              Stream.of(Exposure.values()).map(Exposure::word),
              Stream.of(Population.values()).map(Population::word))
          .toList();

  private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern GROUP = Pattern.compile("group([1-9]\\d{0,5})\\.");

  /** What stands before a claim on one group of a device, which is counted from 0 here. */
  public static String ofGroup(int index) {
    return "group" + (index + 1) + ".";
  }

  /** The group that a claim names, from 0; -1 if it names none. */
  public static int groupIn(String key) {
    Matcher group = key.startsWith("group") ? GROUP.matcher(key) : null;
    return group != null && group.lookingAt() ? Integer.parseInt(group.group(1)) - 1 : -1;
  }

  /** The name that a figure has by its label and unit, such as {@code power_threshold_mw}. */
  public static String ofLabel(String label, String unit) {
    String plain =
        Normalizer.normalize(label + " " + unit, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return SIGNS.matcher(plain).replaceAll(" ").strip().replace(' ', '_');
  }

  /** Whether this is a figure's name by its label. */
  public boolean isLabelOf(FigureKind figure) {
    return name().replace("_", "").equals(ofLabel(figure.label(), figure.unit()).replace("_", ""));
  }

  /** A group that the key names is left out. */
  public static ClaimKey of(String written) {
    String key = groupIn(written) < 0 ? written : written.substring(written.indexOf('.') + 1);
    int dot = key.lastIndexOf('.');
    boolean conditional = dot > 0;
    String name = conditional ? key.substring(dot + 1) : key;
    String unit = UNITS.stream().filter(name::endsWith).findFirst().orElseThrow();
    return new ClaimKey(
        conditional ? key.substring(0, dot) : "",
        name.substring(0, name.length() - unit.length()),
        unit);
  }

  /** Whether a claim's key names a sum, under any condition and in any unit. */
  public static boolean isSum(String key) {
    return of(key).term().equals(SUM);
  }

  /** Every kind of heading in every unit, and the headings that name a quantity. */
  public static List<String> ofHeadings() {
    return Stream.concat(
            KINDS.stream().flatMap(kind -> UNITS.stream().map(unit -> kind + unit)),
            Stream.of(DENSITY, ESTIMATE, SAFE_DISTANCE, GREATEST_GAIN))
        .toList();
  }

  /** The market that it is printed for; empty where it names none. */
  public String market() {
    return conditions(false);
  }

  /** The exposure or population that it is printed for; empty where it names none. */
  public String use() {
    return conditions(true);
  }

  private String conditions(boolean ofUse) {
    if (condition.isEmpty()) {
      return ""; // Nearly every claim ends here.
    }
    return Stream.of(condition.split("\\.", -1))
        .filter(word -> CONDITIONS.contains(word) == ofUse)
        .collect(Collectors.joining("."));
  }

  /** Whether it is a kind of heading, which needs a pack to say what it stands for. */
  public boolean isHeading() {
    return KINDS.contains(term);
  }

  public boolean mayBeLimit() {
    return term.equals(LIMIT) || term.equals(THRESHOLD);
  }

  /** Without its condition. */
  public String name() {
    return term + unit;
  }

  public String key() {
    return condition.isEmpty() ? name() : condition + "." + name();
  }
}
