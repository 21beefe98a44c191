package org.sarcheck.rulebook.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A node of a parsed rule file, table or YAML file. Names in it are not checked yet. */
public record Syntax(Kind kind, String text, int line, List<Syntax> parts) {

  /** What a node stands for. The cache stores ordinals, so a change needs a new cache format. */
  public enum Kind {
    FILE,
    /** Something unreadable; its text is the message. */
    PROBLEM,
    RULE,
    SENTENCE,
    ANNOTATION,
    /** A condition; its text is the kind of fact. */
    PATTERN,
    ABSENT_PATTERN,
    BINDING,
    CALL,
    OPERATOR,
    NUMBER,
    /** Text in quotes. Where a helper takes a formula, that is its one part. */
    TEXT,
    NAME,
    /** {@code $owner.field}, with those two parts. */
    DOT,
    MAP,
    ENTRY,
    LIST
  }

  public static Syntax leaf(Kind kind, String text, int line) {
    return new Syntax(kind, text, line, List.of());
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  public Syntax part(int index) {
    return parts.get(index);
  }

  /** A copy in which each node, from the leaves up, has been through an edit. */
  public Syntax edited(UnaryOperator<Syntax> edit) {
    List<Syntax> inner = new ArrayList<>(parts.size());
    for (Syntax part : parts) {
      inner.add(part.edited(edit));
    }
    return edit.apply(new Syntax(kind, text, line, inner));
  }

  /** Adds every problem at or under this node. */
  public void collectProblems(List<Syntax> problems) {
    if (kind == Kind.PROBLEM) {
      problems.add(this);
    }
    for (Syntax part : parts) {
      part.collectProblems(problems);
    }
  }
}
