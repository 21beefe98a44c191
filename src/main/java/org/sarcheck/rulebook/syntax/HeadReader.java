package org.sarcheck.rulebook.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.ExprConstraintDescr;
import org.drools.drl.ast.descr.NotDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;
import org.sarcheck.rulebook.syntax.Syntax.Kind;

/** Reads a rule's name, annotations and conditions with the Drools parser. */
final class HeadReader {
  private static final String SHAPE =
      "A condition reads like  $channel : Channel( frequency_mhz < 100, duty < 1 )  with a comma between its tests.";
  private static final Pattern FIELD_BINDING = Pattern.compile("^\\s*\\$?\\w+\\s*:");

  private final int firstLine;
  private final List<Syntax> parts = new ArrayList<>();

  private HeadReader(int firstLine) {
    this.firstLine = firstLine;
  }

  static Syntax read(String rule, int firstLine) {
    return new HeadReader(firstLine).head(rule);
  }

  private Syntax head(String source) {
    RuleDescr rule = parse(source);
    for (var attribute : rule.getAttributes().values()) {
      parts.add(
          new Slip(
                  lineOf(attribute),
                  "\""
                      + attribute.getName()
                      + "\" is refused: sarcheck works out the order"
                      + " of the rules, and every rule is always in force. Delete it.")
              .asSyntax());
    }
    RuleText text = new RuleText(source);
    long annotations = text.code().chars().filter(c -> c == '@').count();
    if (rule.getParentName() != null || annotations != rule.getAnnotations().size()) {
      throw new Slip(
          firstLine,
          "A rule cannot extend another or repeat an annotation. Give it one @clause and its own conditions.");
    }
    rule.getAnnotations().forEach(annotation -> attempt(() -> annotation(annotation, text)));
    rule.getLhs().getDescrs().forEach(condition -> attempt(() -> condition(condition)));
    return new Syntax(Kind.RULE, rule.getName(), firstLine, parts);
  }

  private RuleDescr parse(String source) {
    DrlParser parser = new DrlParser();
    int line = 0;
    try {
      PackageDescr parsed = parser.parse(false, source);
      if (!parser.hasErrors() && parsed != null && parsed.getRules().size() == 1) {
        return parsed.getRules().get(0);
      }
      line =
          parser.getErrors().stream()
              .flatMapToInt(error -> Arrays.stream(error.getLines()))
              .filter(at -> at > 0)
              .findFirst()
              .orElse(0);
    } catch (DroolsParserException | RuntimeException | StackOverflowError unreadable) {
      // The line is unknown, so the message below points at the rule.
    }
    String before = source.lines().limit(Math.max(line, 1)).collect(Collectors.joining("\n"));
    boolean inConditions =
        line == 0
            || Pattern.compile("\\bwhen\\b\\s*\\S").matcher(new RuleText(before).code()).find();
    throw new Slip(
        firstLine + Math.max(line, 1) - 1,
        "This line cannot be read. "
            + (inConditions
                ? SHAPE
                : "A rule begins  rule \"Its name\"  and then  @clause(\"its citation\")  before the word when."));
  }

  private void attempt(Supplier<Syntax> reading) {
    try {
      parts.add(reading.get());
    } catch (Slip slip) {
      parts.add(slip.asSyntax());
    }
  }

  private Syntax annotation(AnnotationDescr annotation, RuleText text) {
    int line =
        firstLine - 1 + text.lineAt(Math.max(0, text.code().indexOf("@" + annotation.getName())));
    String advice = "Write its text in quotes: @" + annotation.getName() + "(\"...\").";
    Object raw = annotation.getValueMap().size() == 1 ? annotation.getValue() : null;
    if (raw == null) {
      throw new Slip(line, advice);
    }
    Syntax value = Expressions.parse(raw.toString(), line, advice);
    if (!value.is(Kind.TEXT)) {
      throw new Slip(line, advice);
    }
    return new Syntax(Kind.ANNOTATION, annotation.getName(), line, List.of(value));
  }

  private Syntax condition(BaseDescr condition) {
    if (condition instanceof NotDescr not
        && not.getDescrs().size() == 1
        && not.getDescrs().get(0) instanceof PatternDescr pattern) {
      return pattern(Kind.ABSENT_PATTERN, pattern);
    }
    if (condition instanceof PatternDescr pattern) {
      return pattern(Kind.PATTERN, pattern);
    }
    throw unsupported(condition);
  }

  private Syntax pattern(Kind kind, PatternDescr pattern) {
    if (pattern.getSource() != null
        || !pattern.getBehaviors().isEmpty()
        || pattern.isQuery()
        || pattern.isUnification()
        || !pattern.getAnnotations().isEmpty()) {
      throw unsupported(pattern);
    }
    int line = lineOf(pattern);
    List<Syntax> tests = new ArrayList<>();
    if (pattern.getIdentifier() != null) {
      tests.add(Syntax.leaf(Kind.BINDING, pattern.getIdentifier(), line));
    }
    for (BaseDescr constraint : pattern.getConstraint().getDescrs()) {
      if (!(constraint instanceof ExprConstraintDescr test)
          || FIELD_BINDING.matcher(test.getExpression()).find()) {
        throw new Slip(
            line,
            "A field needs no $name of its own. Delete that part: a formula can use the field's name.");
      }
      tests.add(
          Expressions.parse(
              test.getExpression(),
              lineOf(test),
              "A test compares a field with a value, as in frequency_mhz <= 6000."));
    }
    return new Syntax(kind, pattern.getObjectType(), line, tests);
  }

  private Slip unsupported(BaseDescr condition) {
    return new Slip(
        lineOf(condition),
        "This kind of condition is refused. A condition names one fact, with or without \"not\""
            + " before it: eval, exists, forall, from and accumulate are not available. To combine figures,"
            + " use highest, lowest or total after \"then\".");
  }

  private int lineOf(BaseDescr descr) {
    return firstLine + Math.max(descr.getLine(), 1) - 1;
  }
}
