package org.sarcheck.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Comparison;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Finding;
import org.sarcheck.decision.GroupResult;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.Market;
import org.sarcheck.decision.Numbers;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.device.Channel;
import org.sarcheck.device.Declared;
import org.sarcheck.device.Device;
import org.sarcheck.device.Power;

/** The phrases that every output shares. */
public final class Wording {
  private Wording() {}

  /** A channel within its transmitter, such as "CH01 (802.11b)". */
  public static String channel(Channel channel) {
    return inMode(channel.name(), channel.mode());
  }

  /** Such as "WLAN CH01 (802.11b)". */
  public static String channel(ChannelResult result) {
    return result.transmitter().name() + " " + channel(result.channel());
  }

  public static String inMode(String name, @Nullable Object mode) {
    return mode == null || name.equals(mode) ? name : name + " (" + mode + ")";
  }

  /** Such as "WLAN CH01 (802.11b), back". */
  public static String subject(ChannelResult result) {
    return at(channel(result), result.placement().position());
  }

  /** Such as "WLAN CH01, 2412 MHz, back", unless the frequency is the channel's name. */
  public static String subjectWithFrequency(ChannelResult result) {
    String name = channel(result);
    String frequency = frequency(result.frequencyMhz());
    boolean band = !result.channel().frequencyMhz().value().isSingle();
    String point = band ? ", worst at " + frequency : ", " + frequency;
    return at(
        !band && result.channel().name().endsWith("Hz") ? name : name + point,
        result.placement().position());
  }

  /** Such as "WLAN + BT". */
  public static String group(List<String> transmitters) {
    return String.join(" + ", transmitters);
  }

  /** Such as "WLAN + BT, back". */
  public static String subject(GroupResult group) {
    return at(group(group.transmitters()), group.position());
  }

  /** What a finding concerns; empty for the whole device. */
  public static String subject(Finding finding) {
    return at(source(finding), finding.position());
  }

  /** The transmitter and channel that a finding concerns, at whatever position. */
  public static String source(Finding finding) {
    String name =
        Stream.of(finding.transmitter(), finding.channel())
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" "));
    return inMode(name, finding.details().get("mode"));
  }

  public static String at(String name, @Nullable String position) {
    if (position == null) {
      return name;
    }
    return name.isEmpty() ? "at " + position : name + ", " + position;
  }

  public static String frequency(double megahertz) {
    return Numbers.frequency(megahertz) + " MHz";
  }

  /** The power as applied; under a pack that derives none, as declared. */
  public static String power(ChannelResult result, Guidance pack) {
    FigureKind kind = pack.figures().get(pack.presentation().power().figure());
    Double applied = kind == null ? null : result.decision().figures().get(kind.name());
    if (kind != null && applied != null) {
      return kind.show(applied);
    }
    Power power = result.channel().power();
    return Stream.<@Nullable Declared<?>>of(
            power.tuneUpMw(), power.measuredMw(), power.eirpMw(), power.erpMw(), power.field())
        .filter(Objects::nonNull)
        .map(Declared::text)
        .findFirst()
        .orElse("");
  }

  /** The distance as declared, and as applied where that differs. */
  public static String distance(ChannelResult result, Guidance pack) {
    double declared = result.placement().distanceMm().value();
    double applied =
        result.decision().figures().getOrDefault(pack.presentation().distance().figure(), declared);
    String before =
        Numbers.compare(declared, applied) == 0
            ? ""
            : Numbers.apartFrom(declared, applied, 0) + " → ";
    return before + Numbers.brief(applied, 0) + " mm";
  }

  /** The share of the limit that is left, never shown as more than it is. */
  public static String margin(@Nullable Comparison comparison) {
    if (comparison == null || comparison.limit() <= 0) {
      return "";
    }
    BigDecimal percent = BigDecimal.valueOf(comparison.margin()).movePointRight(2);
    return percent.round(new MathContext(10)).setScale(1, RoundingMode.FLOOR).toPlainString() + "%";
  }

  /** Such as "exclusion value 2.8 ≤ 3.0". */
  public static String compared(Comparison comparison) {
    return comparison.figure().label() + " " + comparison.show();
  }

  /** Such as "1 error, 2 notes"; empty for no findings. */
  public static String tally(Stream<Finding> findings) {
    return findings
        .collect(Collectors.groupingBy(Finding::level, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(level -> count(level.getValue(), level.getKey().word()))
        .collect(Collectors.joining(", "));
  }

  /** Such as " under 1.2(a)"; empty when no clause decided. */
  public static String under(Decision decision) {
    return decision.clause() == null ? "" : " under " + decision.clause();
  }

  /** A rule's words as a sentence of their own. */
  public static String sentence(String words) {
    return words.isEmpty() ? words : ended(capital(words));
  }

  /** With a capital first letter, unless the first word is one like "mW". */
  public static String capital(String words) {
    boolean plainWord = words.length() > 1 && !Character.isUpperCase(words.charAt(1));
    return plainWord ? Character.toUpperCase(words.charAt(0)) + words.substring(1) : words;
  }

  /**
   * The pack's id beside a verdict. An own pack is marked where it could pass for an authority's.
   */
  public static String pack(Guidance pack) {
    Market market = pack.market();
    boolean claims = !market.id().isEmpty() || !market.authority().isEmpty();
    return pack.id() + (claims || pack.modified() ? whose(pack) : "");
  }

  /** The pack's title and edition. Any pack can claim a title, so it says whose the rules are. */
  public static String guidance(Guidance pack) {
    return (pack.edition().isBlank() ? pack.title() : pack.title() + ", " + pack.edition())
        + whose(pack);
  }

  private static String whose(Guidance pack) {
    return switch (pack.evidence().standing()) {
      case RELEASED -> "";
      case MODIFIED -> " (modified)";
      case OWN -> " (own pack)";
    };
  }

  /** The device's id, wherever a verdict is shown beside it. */
  public static String device(Device device) {
    return device.id() + (device.isWhatIf() ? " (what-if)" : "");
  }

  public static String ended(String words) {
    return words.endsWith(".") || words.endsWith("?") ? words : words + ".";
  }

  public static String place(RuleInfo rule) {
    return rule.file() + ":" + rule.line();
  }

  /** Such as "1 device" or "1,200 devices". */
  public static String count(long number, String noun) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int comma = digits.length() - 3; comma > 0; comma -= 3) {
      digits.insert(comma, ',');
    }
    return digits + " " + noun + (number == 1 ? "" : "s");
  }

  /** Such as "Product: Headset; Model: A100"; empty where it has none but its id. */
  public static String details(Device device) {
    return device.details().entrySet().stream()
        .filter(detail -> !detail.getValue().equals(device.id()))
        .map(detail -> detailLabel(detail.getKey()) + ": " + detail.getValue())
        .collect(Collectors.joining("; "));
  }

  /** Such as "Report number", for a key of {@link Device#DETAILS}. */
  public static String detailLabel(String key) {
    String label = key.replace('_', ' ');
    return label.matches(".* id|ic") ? label.toUpperCase(Locale.ROOT) : capital(label);
  }

  /** The value of a comparison, with as many digits as tell it from the limit. */
  public static String value(Comparison test) {
    return Numbers.apartFrom(test.value(), test.limit(), test.figure().decimals());
  }

  public static String limit(Comparison test) {
    return Numbers.apartFrom(test.limit(), test.value(), test.figure().decimals());
  }
}
