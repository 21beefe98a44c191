package org.sarcheck.engine;

import java.util.List;
import org.sarcheck.rulebook.Action;
import org.sarcheck.rulebook.Fact;
import org.sarcheck.rulebook.FactType;
import org.sarcheck.rulebook.Field;
import org.sarcheck.rulebook.Product;

/** A figure, mark or verdict of a subject, with the firing that it comes from. */
abstract class Derived implements Fact {
  final Subject of;
  final Product product;
  private final String word;

  /** Of several firings, the one that counts; for a total, the last. */
  Firing firing;

  double value;

  /** How many firings offered a value. */
  int offers = 1;

  /** Every firing that a total adds up; empty for anything else. */
  List<Firing> addends = List.of();

  boolean restsOnUnconfirmed;

  private Derived(Subject of, Product product, String word, Firing firing) {
    this.of = of;
    this.product = product;
    this.word = word;
    this.firing = firing;
    this.value = firing.value();
  }

  static Derived from(Subject of, Product product, Firing firing) {
    if (firing.action() instanceof Action.Decide decide) {
      return new VerdictFact(of, product, decide.verdict().word(), firing);
    }
    return product.kind() == FactType.MARK
        ? new MarkFact(of, product, firing)
        : new FigureFact(of, product, firing);
  }

  /** The firings that it rests on directly. */
  List<Firing> firings() {
    return addends.isEmpty() ? List.of(firing) : addends;
  }

  @Override
  public double number(Field field) {
    return value;
  }

  @Override
  public Object value(Field field) {
    return field == Field.OF ? of : word;
  }

  // Drools routes a fact by its class, so each kind has its own.

  static final class FigureFact extends Derived {
    FigureFact(Subject of, Product product, Firing firing) {
      super(of, product, product.name(), firing);
    }
  }

  static final class MarkFact extends Derived {
    MarkFact(Subject of, Product product, Firing firing) {
      super(of, product, product.name(), firing);
    }
  }

  static final class VerdictFact extends Derived {
    VerdictFact(Subject of, Product product, String verdict, Firing firing) {
      super(of, product, verdict, firing);
    }
  }
}
