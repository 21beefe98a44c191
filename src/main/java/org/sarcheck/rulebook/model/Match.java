package org.sarcheck.rulebook.model;

/** The facts that a rule matched. Each condition without {@code not} has a slot, counted from 0. */
public interface Match {
  Fact at(int slot);

  default double read(Formula.Variable variable) {
    return at(variable.slot()).number(variable.field());
  }
}
