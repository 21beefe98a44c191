package org.sarcheck.rulebook;

/** What conditions and formulas read. As a match, a fact stands for itself in every slot. */
public interface Fact extends Match {
  /** NaN where the field is absent. */
  double number(Field field);

  /** The String, Boolean or linked object in a field that is no number. */
  Object value(Field field);

  @Override
  default Fact at(int slot) {
    return this;
  }
}
