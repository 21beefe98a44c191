package org.sarcheck.render.report;

import java.util.List;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.Verdict;
import org.sarcheck.view.Wording;

/** Phrases that several parts of an exhibit share. */
public final class ReportPhrases {
  private ReportPhrases() {}

  public static String verdict(Verdict verdict) {
    return verdict.word().replace('-', ' ');
  }

  public static String source(String source) {
    return source.equals("-") ? "standard input" : source;
  }

  /** Such as "exempt under 1.2(a)". */
  public static String decided(Decision decision) {
    return verdict(decision.verdict()) + Wording.under(decision);
  }

  /** Such as "A, B and C". */
  static String list(List<String> names) {
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
