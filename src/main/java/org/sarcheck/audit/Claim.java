package org.sarcheck.audit;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.Decision;
import org.sarcheck.decision.Finding;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.device.Statement;

/**
 * A lab's statement, and what the rules made of the thing it speaks of.
 *
 * @param owner "channel" or "device"
 * @param position where that thing is at its worst
 * @param decision the owner's, at that position
 */
record Claim(
    Statement statement,
    String owner,
    @Nullable String transmitter,
    @Nullable String channel,
    @Nullable String position,
    Decision decision) {

  /** A finding about this claim, whose details say where the claim was written. */
  Finding finding(
      String code,
      Finding.Level level,
      String message,
      @Nullable RuleInfo rule,
      Map<String, Object> details) {
    Map<String, Object> all = new TreeMap<>(details);
    all.putIfAbsent("figure", statement.key());
    all.put("printed", statement.text());
    all.put("written_at", statement.origin().place());
    return new Finding(
        code,
        level,
        transmitter,
        channel,
        position,
        message,
        rule,
        Collections.unmodifiableMap(all));
  }
}
