package org.sarcheck.authoring;

import java.util.List;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.device.Device;

/** Judges a device, and audits it too if it quotes a lab's figures. */
final class Judging {
  private Judging() {}

  static Evaluation of(Sarcheck rules, Device device, List<String> guidanceIds) {
    return rules.evaluate(device, guidanceIds);
  }
}
