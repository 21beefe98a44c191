package org.sarcheck.device;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A device as declared.
 *
 * @param guidance the packs that the file names; empty for none
 * @param simultaneous groups of transmitter names; empty for "none", null when not stated
 * @param markets the markets that the file names; empty for none
 */
public record Device(
    String id,
    Origin origin,
    List<Declared<String>> guidance,
    Population population,
    List<Transmitter> transmitters,
    @Nullable List<List<String>> simultaneous,
    List<Statement> claimed,
    List<Statement> expected,
    List<Assumption> assumptions,
    List<Declared<String>> markets) {

  /** A device that names no market. */
  public Device(
      String id,
      Origin origin,
      List<Declared<String>> guidance,
      Population population,
      List<Transmitter> transmitters,
      @Nullable List<List<String>> simultaneous,
      List<Statement> claimed,
      List<Statement> expected,
      List<Assumption> assumptions) {
    this(
        id,
        origin,
        guidance,
        population,
        transmitters,
        simultaneous,
        claimed,
        expected,
        assumptions,
        List.of());
  }

  public Device {
    guidance = List.copyOf(guidance);
    transmitters = List.copyOf(transmitters);
    simultaneous = simultaneous == null ? null : simultaneous.stream().map(List::copyOf).toList();
    claimed = List.copyOf(claimed);
    expected = List.copyOf(expected);
    assumptions = List.copyOf(assumptions);
    markets = List.copyOf(markets);
    if (transmitters.isEmpty()) {
      throw new IllegalArgumentException("Device " + id + " needs a transmitter");
    }
  }

  /** This device with other transmitters of the same names, to ask what would happen. */
  public Device withTransmitters(List<Transmitter> others) {
    return new Device(
        id,
        origin,
        guidance,
        population,
        others,
        simultaneous,
        claimed,
        expected,
        assumptions,
        markets);
  }

  /** True when some of its values are trial values, and not the maker's. */
  public boolean isWhatIf() {
    return assumptions.stream().anyMatch(Assumption::isWhatIf);
  }
}
