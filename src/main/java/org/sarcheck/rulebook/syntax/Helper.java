package org.sarcheck.rulebook.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** All that a rule can do. Anything else after {@code then} is refused, which is the guard. */
public enum Helper {
  DERIVE("derive", 2, "$channel, \"figure\", \"formula\""),
  HIGHEST("highest", 2, "$channel, \"figure\", \"formula\""),
  LOWEST("lowest", 2, "$channel, \"figure\", \"formula\""),
  TOTAL("total", 2, "$group, \"figure\", \"formula\""),
  MARK("mark", -1, "$channel, \"words\""),
  DECIDE("decide", -1, "$channel, \"verdict\", $figure, \"words\""),
  REPORT("report", -1, "$channel, \"level\", \"code\", \"words\""),
  JUDGE_AT("judgeAt", 1, "$channel, \"formula\""),
  JUDGE_AROUND("judgeAround", 1, "$channel, \"formula\""),
  TAKE_WORST("takeWorst", -1, "$device"),
  ACCEPT_CLAIM("acceptClaim", 2, "$channel, \"figure\", \"formula\", \"words\""),
  SUSPECT_CLAIM("suspectClaim", 2, "$channel, \"figure\", \"formula\", \"words\"");

  private final String word;
  private final int formulaAt;
  private final String arguments;

  Helper(String word, int formulaAt, String arguments) {
    this.word = word;
    this.formulaAt = formulaAt;
    this.arguments = arguments;
  }

  public String word() {
    return word;
  }

  /** A call with placeholders, for messages. */
  public String usage() {
    return word + "(" + arguments + ");";
  }

  public int argumentCount() {
    return (int) arguments.chars().filter(c -> c == ',').count() + 1;
  }

  boolean takesFormulaAt(int index) {
    return index == formulaAt;
  }

  public static Optional<Helper> of(String word) {
    for (Helper helper : values()) {
      if (helper.word.equals(word)) {
        return Optional.of(helper);
      }
    }
    return Optional.empty();
  }

  static List<String> words() {
    return Arrays.stream(values()).map(Helper::word).toList();
  }
}
