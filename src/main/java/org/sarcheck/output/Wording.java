package org.sarcheck.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Comparison;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.Finding;
import org.sarcheck.decision.GroupResult;
import org.sarcheck.decision.Numbers;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.device.Channel;

/** The phrases that every output shares. */
public final class Wording {
  private Wording() {}

  /** A channel within its transmitter, such as "802.11b CH01". */
  public static String channel(Channel channel) {
    String mode = channel.mode();
    return mode == null || channel.name().startsWith(mode)
        ? channel.name()
        : mode + " " + channel.name();
  }

  /** Such as "WLAN 802.11b CH01, back". */
  public static String subject(ChannelResult result) {
    return at(
        result.transmitter().name() + " " + channel(result.channel()),
        result.placement().position());
  }

  /** Such as "WLAN CH01, 2412 MHz, back", unless the frequency is the channel's name. */
  static String subjectWithFrequency(ChannelResult result) {
    String name = result.transmitter().name() + " " + channel(result.channel());
    String frequency = frequency(result.frequencyMhz());
    boolean band = !result.channel().frequencyMhz().value().isSingle();
    String point = band ? ", worst at " + frequency : ", " + frequency;
    return at(!band && name.endsWith("Hz") ? name : name + point, result.placement().position());
  }

  /** Such as "WLAN + BT, back". */
  public static String subject(GroupResult group) {
    return at(String.join(" + ", group.transmitters()), group.position());
  }

  /** What a finding concerns; empty for the whole device. */
  public static String subject(Finding finding) {
    String name =
        Stream.of(finding.transmitter(), (String) finding.details().get("mode"), finding.channel())
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" "));
    return at(name, finding.position());
  }

  static String at(String name, @Nullable String position) {
    if (position == null) {
      return name;
    }
    return name.isEmpty() ? "at " + position : name + ", " + position;
  }

  public static String frequency(double megahertz) {
    return Numbers.digits(megahertz, 7, 0) + " MHz";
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

  /** Such as " under 1.2(a)"; empty when no clause decided. */
  static String under(Decision decision) {
    return decision.clause() == null ? "" : " under " + decision.clause();
  }

  /** A rule's words as a sentence of their own. */
  static String sentence(String words) {
    if (words.isEmpty()) {
      return words;
    }
    boolean plainWord = words.length() > 1 && !Character.isUpperCase(words.charAt(1));
    return ended(plainWord ? Character.toUpperCase(words.charAt(0)) + words.substring(1) : words);
  }

  static String ended(String words) {
    return words.endsWith(".") || words.endsWith("?") ? words : words + ".";
  }

  static String place(RuleInfo rule) {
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
}
