package org.sarcheck.rulebook.syntax;

/** A mistake on one line of a rule file, with its remedy. */
public final class Slip extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final String words;

  public Slip(int line, String words) {
    super(words, null, false, false);
    this.line = line;
    this.words = words;
  }

  public int line() {
    return line;
  }

  public String words() {
    return words;
  }

  Syntax asSyntax() {
    return Syntax.leaf(Syntax.Kind.PROBLEM, words, line);
  }
}
