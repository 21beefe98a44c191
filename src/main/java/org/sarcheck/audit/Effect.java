package org.sarcheck.audit;

import org.sarcheck.decision.Finding;

/** Whom a slip serves. */
enum Effect {
  FLATTERS(" This flatters the device."),
  AGAINST(" This only counts against the device."),
  UNKNOWN("");

  private final String sentence;

  Effect(String sentence) {
    this.sentence = sentence;
  }

  static Effect flattersIf(boolean flatters) {
    return flatters ? FLATTERS : AGAINST;
  }

  /** To follow another sentence. */
  String sentence() {
    return sentence;
  }

  Finding.Level level() {
    return this == AGAINST ? Finding.Level.WARNING : Finding.Level.ERROR;
  }
}
