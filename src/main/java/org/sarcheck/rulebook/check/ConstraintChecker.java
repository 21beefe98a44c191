package org.sarcheck.rulebook.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.problem.Nearest;
import org.sarcheck.rulebook.model.Constraint;
import org.sarcheck.rulebook.model.FactField;
import org.sarcheck.rulebook.model.FactType;
import org.sarcheck.rulebook.model.Formula;
import org.sarcheck.rulebook.model.Reference;
import org.sarcheck.rulebook.model.Relation;
import org.sarcheck.rulebook.syntax.Slip;
import org.sarcheck.rulebook.syntax.Syntax;
import org.sarcheck.rulebook.syntax.Syntax.Kind;

/** Checks the tests inside one condition. */
final class ConstraintChecker {
  private final FactType type;
  private final Scope scope;
  private @Nullable String name;

  ConstraintChecker(FactType type, Scope scope) {
    this.type = type;
    this.scope = scope;
  }

  static boolean testsName(Syntax test) {
    return !test.parts().isEmpty()
        && test.part(0).is(Kind.NAME)
        && test.part(0).text().equals(FactField.NAME.word());
  }

  /** The figure or mark that the tests so far have named. */
  @Nullable String name() {
    return name;
  }

  Constraint check(Syntax test) {
    if (test.is(Kind.DOT) && test.part(1).is(Kind.CALL) && test.part(1).text().equals("equals")) {
      throw new Slip(
          test.line(),
          "Write == in place of equals( ), as in  of == $channel. With equals, Drools loses its index and large devices become very slow.");
    }
    Relation relation = test.is(Kind.OPERATOR) ? Relation.of(test.text()) : null;
    if (relation == null) {
      throw new Slip(
          test.line(),
          "A test compares a field with a value, as in  frequency_mhz <= 6000  or  short_antenna == true. Nothing else is allowed in a condition.");
    }
    boolean mirrored = !isOwnField(test.part(0)) && isOwnField(test.part(1));
    Syntax left = test.part(mirrored ? 1 : 0);
    Syntax right = test.part(mirrored ? 0 : 1);
    if (!left.is(Kind.NAME)) {
      throw new Slip(
          test.line(),
          "A test has a field of "
              + type.word()
              + " alone on one side, and makes one comparison. For a range, write two tests with a comma between them.");
    }
    FactField field = ownField(left);
    if (field.kind() == FactField.Kind.NUMBER
        && !(right.is(Kind.NAME) && right.text().equals("null"))) {
      return compare(field, mirrored ? relation.mirrored() : relation, right);
    }
    boolean equal = relation == Relation.EQUAL;
    if (!equal
        && (relation != Relation.UNEQUAL
            || field.kind() == FactField.Kind.LINK
            || field == FactField.NAME)) {
      throw new Slip(
          test.line(), "Write == in place of " + test.text() + " after " + field.word() + ".");
    }
    return switch (field.kind()) {
      case NUMBER -> new Constraint.Given(field, !equal);
      case TEXT -> new Constraint.Is(field, equal, text(field, right));
      case YES_NO -> new Constraint.Is(field, equal, yesOrNo(field, right));
      case LINK -> join(field, right);
    };
  }

  private boolean isOwnField(Syntax side) {
    return side.is(Kind.NAME) && FactField.find(type, side.text()) != null;
  }

  private FactField ownField(Syntax side) {
    if (!isOwnField(side) && scope.isFigure(side.text())) {
      throw new Slip(
          side.line(),
          "\""
              + side.text()
              + "\" is a figure, and no field of "
              + type.word()
              + ". Test it in a condition of its own:  Figure( of == $channel, name == \""
              + side.text()
              + "\", value <= ... )");
    }
    return Scope.field(type, side);
  }

  private String text(FactField field, Syntax value) {
    if (!value.is(Kind.TEXT)) {
      throw new Slip(
          value.line(), field.word() + " is compared with text. Put the value in quotes.");
    }
    List<String> choices = field.choices();
    if (!choices.isEmpty() && !choices.contains(value.text())) {
      throw new Slip(
          value.line(),
          "\""
              + value.text()
              + "\" is no "
              + field.word()
              + ". "
              + Nearest.hint(value.text(), choices));
    }
    String text = value.text().intern();
    if (field == FactField.NAME) {
      if (name != null) {
        throw new Slip(
            value.line(), "A condition asks for one name. Give each a condition of its own.");
      }
      if (type == FactType.FIGURE && text.equals(FactField.FREQUENCY_MHZ.word())) {
        throw new Slip(value.line(), text + " is a field. Test it inside Channel( ).");
      }
      name = type == FactType.FIGURE ? scope.figure(text, value.line()).name() : text;
    }
    return text;
  }

  private static Boolean yesOrNo(FactField field, Syntax value) {
    if (!value.is(Kind.NAME) || !(value.text().equals("true") || value.text().equals("false"))) {
      throw new Slip(
          value.line(), field.word() + " is compared with true or false, without quotes.");
    }
    return Boolean.valueOf(value.text());
  }

  private Constraint join(FactField field, Syntax value) {
    Reference to = scope.reference(value);
    FactType subject = scope.subjectOf(to);
    boolean fits =
        field == FactField.TRANSMITTER
            ? to.field() == field
            : subject != null && (field == FactField.OF || field.target() == subject);
    if (!fits) {
      String example =
          field == FactField.OF
              ? "$channel"
              : field == FactField.TRANSMITTER
                  ? "$member.transmitter"
                  : field == FactField.GROUP ? "$group" : "$member";
      throw new Slip(
          value.line(),
          field.word()
              + " cannot be compared with that. Write it like  "
              + field.word()
              + " == "
              + example
              + ".");
    }
    return new Constraint.Join(field, to);
  }

  private Constraint compare(FactField field, Relation relation, Syntax right) {
    refuseJavaArithmetic(right);
    Formula limit = FormulaChecker.check(right, this::variable);
    int slot = Constraint.NO_OTHER;
    for (Formula.Variable variable : limit.variables()) {
      if (slot != Constraint.NO_OTHER && slot != variable.slot()) {
        throw new Slip(
            right.line(),
            "One side of a test can read one fact only. Derive a figure for it in a rule of its own.");
      }
      slot = variable.slot();
    }
    FigureKind figure =
        field == FactField.VALUE && name != null
            ? scope.figure(name, right.line())
            : field.figure();
    return new Constraint.Compare(
        field, figure, relation, limit, slot == scope.size() ? Constraint.NO_OTHER : slot);
  }

  private Formula variable(Syntax syntax) {
    if (syntax.is(Kind.DOT)) {
      return scope.variable(syntax);
    }
    if (syntax.text().startsWith("$")) {
      scope.slot(syntax);
      throw new Slip(
          syntax.line(),
          "Say what of " + syntax.text() + " is meant, as in " + syntax.text() + ".value.");
    }
    if (scope.isFigure(syntax.text()) && !isOwnField(syntax)) {
      throw new Slip(
          syntax.line(),
          "To compare with \""
              + syntax.text()
              + "\", add the condition  $limit : Figure( of == $channel, name == \""
              + syntax.text()
              + "\" )  above this one, and write $limit.value here.");
    }
    scope.refuseUnknownNumber(syntax);
    FactField field = Scope.field(type, syntax);
    if (field.kind() != FactField.Kind.NUMBER) {
      throw new Slip(
          syntax.line(), field.word() + " is no number, so it cannot be compared with one.");
    }
    return new Formula.Variable(scope.size(), field, field.figure());
  }

  /** A condition must mean here what it means to anyone who reads it as plain Drools. */
  private static void refuseJavaArithmetic(Syntax syntax) {
    if (syntax.is(Kind.CALL) || (syntax.is(Kind.OPERATOR) && syntax.text().equals("^"))) {
      throw new Slip(
          syntax.line(),
          "\""
              + syntax.text()
              + "\" cannot stand in a condition. Derive a figure with a formula, and compare with that.");
    }
    if (syntax.is(Kind.OPERATOR) && syntax.text().equals("/") && isWhole(syntax)) {
      throw new Slip(
          syntax.line(),
          "In a condition, Drools drops the remainder when whole numbers are divided: 1 / 2 is 0. Write one of them with a point, as in 1.0 / 2.");
    }
    syntax.parts().forEach(ConstraintChecker::refuseJavaArithmetic);
  }

  private static boolean isWhole(Syntax syntax) {
    return syntax.is(Kind.NUMBER)
        ? syntax.text().chars().allMatch(Character::isDigit)
        : syntax.is(Kind.OPERATOR) && syntax.parts().stream().allMatch(ConstraintChecker::isWhole);
  }
}
