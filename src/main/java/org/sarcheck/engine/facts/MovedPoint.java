package org.sarcheck.engine.facts;

import java.util.Objects;
import org.sarcheck.rulebook.model.Derivable;
import org.sarcheck.rulebook.model.Fact;
import org.sarcheck.rulebook.model.FactField;
import org.sarcheck.rulebook.model.FactType;
import org.sarcheck.rulebook.model.Formula;
import org.sarcheck.rulebook.model.Match;

/** A judged point with its figures worked again, by the same formulas, at another frequency. */
record MovedPoint(ChannelFact point, double mhz) implements Match {
  @Override
  public Fact at(int slot) {
    return point;
  }

  @Override
  public double read(Formula.Variable variable) {
    if (variable.field() != FactField.VALUE) {
      return variable.field() == FactField.FREQUENCY_MHZ ? mhz : point.number(variable.field());
    }
    Derived figure =
        point.find(new Derivable(FactType.CHANNEL, FactType.FIGURE, variable.figure().name()));
    if (figure == null) {
      return Double.NaN;
    }
    boolean ownFormula = figure.addends.isEmpty() && figure.firing.contributor().equals(point);
    return ownFormula
        ? Objects.requireNonNull(figure.firing.action().formula()).value(this)
        : figure.value;
  }
}
