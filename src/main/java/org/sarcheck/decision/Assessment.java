package org.sarcheck.decision;

import java.util.List;
import java.util.stream.Stream;
import org.sarcheck.device.Device;

/**
 * A device judged under one pack.
 *
 * @param decision the device's verdict: the worst of its channels and groups
 * @param channels in input order, each followed through its positions
 * @param worstChannel the channel with the worst verdict, then the least margin
 * @param firedRules every rule that fired, in the pack's reading order
 */
public record Assessment(
    Device device,
    Guidance guidance,
    Decision decision,
    List<ChannelResult> channels,
    List<GroupResult> groups,
    ChannelResult worstChannel,
    List<Finding> findings,
    List<RuleInfo> firedRules) {

  public boolean passes() {
    return decision.verdict().passes();
  }

  /** This assessment with further findings after its own. */
  public Assessment withFindings(List<Finding> more) {
    List<Finding> all = Stream.concat(findings.stream(), more.stream()).toList();
    return new Assessment(
        device, guidance, decision, channels, groups, worstChannel, all, firedRules);
  }
}
