package org.sarcheck.engine;

import org.sarcheck.rulebook.FactType;
import org.sarcheck.rulebook.Field;

/** One transmitter in one group. */
final class MemberFact extends Subject {
  final GroupFact group;
  final Source source;

  MemberFact(GroupFact group, Source source) {
    super(group.run, FactType.MEMBER);
    this.group = group;
    this.source = source;
  }

  @Override
  FactType type() {
    return FactType.MEMBER;
  }

  @Override
  String name() {
    return source.transmitter.name();
  }

  @Override
  public Object value(Field field) {
    return switch (field) {
      case GROUP -> group;
      case TRANSMITTER -> source;
      default -> source.transmitter.location() != null;
    };
  }
}
