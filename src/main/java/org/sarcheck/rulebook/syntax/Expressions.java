package org.sarcheck.rulebook.syntax;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.FunctionDictionaryIfc;
import com.ezylang.evalex.functions.FunctionIfc;
import com.ezylang.evalex.functions.basic.SumFunction;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Tokenizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.sarcheck.rulebook.syntax.Syntax.Kind;

/** Parses tests, helper calls and formulas with EvalEx, which never evaluates them. */
final class Expressions {
  private static final int LONGEST = 2000;

  /** EvalEx allows no $ in a name, so this letter stands in for it. */
  private static final char DOLLAR = 'ǂ';

  private static final ExpressionConfiguration GRAMMAR =
      ExpressionConfiguration.builder()
          .functionDictionary(new AnyFunction())
          .implicitMultiplicationAllowed(false)
          .arraysAllowed(false)
          .build();

  private Expressions() {}

  /**
   * @param line where the text begins
   * @param advice what to say if it cannot be read
   */
  static Syntax parse(String text, int line, String advice) {
    if (text.length() > LONGEST) {
      throw new Slip(line, "This is longer than " + LONGEST + " characters. Split it into steps.");
    }
    try {
      String readable = text.replace('$', DOLLAR);
      if (alternates(new Tokenizer(readable, GRAMMAR).parse())) {
        return convert(new Expression(readable, GRAMMAR).getAbstractSyntaxTree(), text, line);
      }
    } catch (ParseException | RuntimeException unreadable) {
      // Refused below, in our own words.
    }
    throw new Slip(line, "Cannot read " + text.strip().replaceAll("\\s+", " ") + " . " + advice);
  }

  /**
   * EvalEx reads min(a b), (a, b) and a b + as if they were right. Values and signs must take
   * turns.
   */
  private static boolean alternates(List<Token> tokens) {
    Deque<Boolean> inCall = new ArrayDeque<>();
    boolean afterValue = false;
    Token.TokenType last = Token.TokenType.COMMA;
    for (Token token : tokens) {
      Token.TokenType type = token.getType();
      boolean followsValue =
          switch (type) {
            case INFIX_OPERATOR, STRUCTURE_SEPARATOR, COMMA, BRACE_CLOSE -> true;
            default -> false;
          };
      boolean emptyCall = type == Token.TokenType.BRACE_CLOSE && last == Token.TokenType.BRACE_OPEN;
      if ((followsValue != afterValue && !emptyCall)
          || (type == Token.TokenType.COMMA && !inCall.getFirst())) {
        return false;
      }
      if (type == Token.TokenType.BRACE_OPEN) {
        inCall.push(last == Token.TokenType.FUNCTION);
      } else if (type == Token.TokenType.BRACE_CLOSE) {
        inCall.pop();
      }
      afterValue =
          switch (type) {
            case NUMBER_LITERAL, STRING_LITERAL, VARIABLE_OR_CONSTANT, BRACE_CLOSE -> true;
            default -> false;
          };
      last = type;
    }
    return afterValue;
  }

  private static Syntax convert(ASTNode node, String source, int firstLine) {
    Token token = node.getToken();
    ASTNode base =
        token.getValue().equals("^") && !node.getParameters().isEmpty()
            ? node.getParameters().get(0)
            : null;
    if (base != null
        && base.getToken().getType() == Token.TokenType.PREFIX_OPERATOR
        && depthAt(base.getToken(), source) == depthAt(token, source)) {
      // EvalEx reads -x ^ 2 as (-x) ^ 2, and its setting for the usual reading breaks x ^ -2.
      ASTNode power = new ASTNode(token, base.getParameters().get(0), node.getParameters().get(1));
      return convert(new ASTNode(base.getToken(), power), source, firstLine);
    }
    String before = source.substring(0, Math.min(source.length(), token.getStartPosition()));
    int line = firstLine + (int) before.chars().filter(c -> c == '\n').count();
    List<Syntax> parts =
        node.getParameters().stream().map(part -> convert(part, source, firstLine)).toList();
    String text = token.getValue().replace(DOLLAR, '$');
    Kind kind =
        switch (token.getType()) {
          case NUMBER_LITERAL -> Kind.NUMBER;
          case STRING_LITERAL -> Kind.TEXT;
          case VARIABLE_OR_CONSTANT -> Kind.NAME;
          case FUNCTION -> Kind.CALL;
          case STRUCTURE_SEPARATOR -> Kind.DOT;
          default -> Kind.OPERATOR;
        };
    if (kind == Kind.OPERATOR
        && text.equals("+")
        && parts.size() == 2
        && parts.stream().allMatch(part -> part.is(Kind.TEXT))) {
      return Syntax.leaf(Kind.TEXT, parts.get(0).text() + parts.get(1).text(), parts.get(0).line());
    }
    return new Syntax(kind, text, line, parts);
  }

  /** How many brackets are open at a token. */
  private static int depthAt(Token token, String source) {
    return source
        .chars()
        .limit(token.getStartPosition())
        .map(c -> c == '(' ? 1 : c == ')' ? -1 : 0)
        .sum();
  }

  /** Lets every name pass as a function, so that the checker can name the nearest real one. */
  private static final class AnyFunction implements FunctionDictionaryIfc {
    private final FunctionIfc anyArguments = new SumFunction();

    @Override
    public void addFunction(String name, FunctionIfc function) {}

    @Override
    public FunctionIfc getFunction(String name) {
      return anyArguments;
    }
  }
}
