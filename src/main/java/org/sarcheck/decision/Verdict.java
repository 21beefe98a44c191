package org.sarcheck.decision;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** From best to worst. */
public enum Verdict {
  EXEMPT,
  COMPLIANT,
  EVALUATION_REQUIRED,
  INQUIRY_REQUIRED,
  UNDECIDED,
  EXCEEDS_LIMIT;

  private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** The spelling in files and results, such as "evaluation-required". */
  public String word() {
    return word;
  }

  public boolean passes() {
    return this == EXEMPT || this == COMPLIANT;
  }

  public static Optional<Verdict> of(String word) {
    return Arrays.stream(values()).filter(verdict -> verdict.word.equals(word)).findFirst();
  }
}
