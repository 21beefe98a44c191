package org.sarcheck.engine;

import org.sarcheck.rulebook.FactType;
import org.sarcheck.rulebook.Field;

/** Two members of a group that both have a location. */
final class PairFact extends Subject {
  final MemberFact first;
  private final MemberFact second;
  private final double separationMm;

  PairFact(MemberFact first, MemberFact second, double separationMm) {
    super(first.run, FactType.PAIR);
    this.first = first;
    this.second = second;
    this.separationMm = separationMm;
  }

  @Override
  FactType type() {
    return FactType.PAIR;
  }

  @Override
  String name() {
    return first.name() + " and " + second.name();
  }

  @Override
  public double number(Field field) {
    return separationMm;
  }

  @Override
  public Object value(Field field) {
    return switch (field) {
      case FIRST -> first;
      case SECOND -> second;
      default -> first.group;
    };
  }
}
