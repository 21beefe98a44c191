package org.sarcheck.rulebook.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Numbers;
import org.sarcheck.device.Origin;

/** Arithmetic on doubles. Anything that is not finite on the way makes the result NaN. */
public sealed interface Formula {
  double value(Match match);

  /** Adds every variable, from left to right. */
  default void collectVariables(List<Variable> variables) {}

  default List<Variable> variables() {
    List<Variable> variables = new ArrayList<>();
    collectVariables(variables);
    return variables;
  }

  /** This formula and all that is inside it. */
  default Stream<Formula> parts() {
    return Stream.of(this);
  }

  /** Adds the cells of a grid that bear on the result. */
  default void collectCells(Match match, List<Constant> cells) {}

  /**
   * A number's place in a grid.
   *
   * @param name its row and column headings
   */
  record GridCell(Origin origin, String name, boolean unconfirmed) {}

  /** A number, with the digits that the rule gives it. */
  record Constant(double number, String text, @Nullable GridCell cell) implements Formula {
    @Override
    public void collectCells(Match match, List<Constant> cells) {
      if (cell != null) {
        cells.add(this);
      }
    }

    @Override
    public double value(Match match) {
      return number;
    }
  }

  /** A field of a matched fact, or the value of a matched figure. */
  record Variable(int slot, FactField field, FigureKind figure) implements Formula {
    @Override
    public double value(Match match) {
      return match.read(this);
    }

    @Override
    public void collectVariables(List<Variable> variables) {
      variables.add(this);
    }
  }

  /** An operator or a function with its arguments. */
  record Operation(Operator operator, List<Formula> arguments) implements Formula {
    @Override
    public double value(Match match) {
      double[] values = new double[arguments.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = arguments.get(i).value(match);
        if (!Double.isFinite(values[i])) {
          return Double.NaN;
        }
      }
      double result = operator.apply(values);
      return Double.isFinite(result) ? result : Double.NaN;
    }

    @Override
    public Stream<Formula> parts() {
      return Stream.concat(Stream.of(this), arguments.stream().flatMap(Formula::parts));
    }

    @Override
    public void collectCells(Match match, List<Constant> cells) {
      if (operator != Operator.INTERPOLATE) {
        arguments.forEach(argument -> argument.collectCells(match, cells));
        return;
      }
      double[] x = arguments.stream().mapToDouble(argument -> argument.value(match)).toArray();
      int row = Operator.rowOf(x);
      if (row > 0 && Numbers.compare(x[0], x[row + 2]) != 0) {
        arguments.get(row + 1).collectCells(match, cells);
      }
      if (row > 0 && Numbers.compare(x[0], x[row]) != 0) {
        arguments.get(row + 3).collectCells(match, cells);
      }
    }

    @Override
    public void collectVariables(List<Variable> variables) {
      for (Formula argument : arguments) {
        argument.collectVariables(variables);
      }
    }
  }
}
