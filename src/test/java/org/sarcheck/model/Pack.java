package org.sarcheck.model;

import java.util.List;
import java.util.stream.Stream;

/** What differs between the two packs. */
interface Pack {
  List<Pack> BOTH = List.of(new D01(), new D04());

  String id();

  /**
   * The pack's own range boundaries, and any other frequency at which a band may be at its worst.
   */
  Stream<Double> pointsOfInterestMhz(Situation at);

  void judgeChannel(Situation at, double mhz, Outcome outcome);

  /** Exempts the group if a clause does. Its sum, if it has one, is among the figures already. */
  void exemptGroup(List<Member> members, Outcome group);
}
