package org.sarcheck;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.Guidance;
import org.sarcheck.decision.WhyNot;
import org.sarcheck.device.Device;

/**
 * A checked set of rule packs, ready to judge devices. Immutable, and safe to share among threads.
 *
 * <p>Every method throws {@link RefusedException} for rules or input that cannot be used.
 */
public final class Sarcheck {
  private Sarcheck() {}

  /** The rules that ship with the program. */
  public static Sarcheck shipped() {
    throw new UnsupportedOperationException();
  }

  /** The rules in a folder shaped like {@code rules/}. */
  public static Sarcheck load(Path rulesFolder) {
    throw new UnsupportedOperationException();
  }

  /** Rules from their text, keyed by path within the rules folder, with forward slashes. */
  public static Sarcheck of(Map<String, String> ruleFiles) {
    throw new UnsupportedOperationException();
  }

  /** The devices in a device file, a lab sheet or a folder of them. */
  public static List<Device> read(Path path) {
    throw new UnsupportedOperationException();
  }

  /** The program's version. */
  public static String version() {
    throw new UnsupportedOperationException();
  }

  /** The text of every rule file and {@code pack.yaml}, as {@link #of} takes it. */
  public SortedMap<String, String> ruleFiles() {
    throw new UnsupportedOperationException();
  }

  /** Every pack, in order of id. */
  public List<Guidance> guidance() {
    throw new UnsupportedOperationException();
  }

  /** The packs with these ids, or every pack if none is named. */
  public List<Guidance> guidance(List<String> ids) {
    throw new UnsupportedOperationException();
  }

  /** The same rules with their audit rules on, so that decisions carry alternatives. */
  public Sarcheck withAuditRules() {
    throw new UnsupportedOperationException();
  }

  /** Judges a device under the packs that it names, or under every pack if it names none. */
  public Evaluation evaluate(Device device) {
    return evaluate(device, List.of());
  }

  /** Judges a device under these packs instead, unless the list is empty. */
  public Evaluation evaluate(Device device, List<String> guidanceIds) {
    throw new UnsupportedOperationException();
  }

  /** Judges a device under one pack. */
  public Assessment assess(Device device, String guidanceId) {
    return evaluate(device, List.of(guidanceId)).assessments().get(0);
  }

  /**
   * Says why each rule of a clause did or did not fire, subject by subject. Empty if the pack has
   * no such clause.
   */
  public List<WhyNot> whyNot(Device device, String guidanceId, String clause) {
    throw new UnsupportedOperationException();
  }
}
