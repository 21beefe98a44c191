package org.sarcheck.render.exhibit;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * A piece of text or of a formula.
 *
 * @param parts for a fraction: its top, its bottom, and the whole of it on one line. For a symbol:
 *     its subscript
 */
public record Typeset(Kind kind, String text, List<Typeset> parts) {

  /** How it is set. */
  public enum Kind {
    TEXT,
    SYMBOL,
    ROW,
    LOWERED,
    RAISED,
    ROOT,
    FRACTION,
    NEW_LINE
  }

  public static Typeset of(String text) {
    return new Typeset(Kind.TEXT, text, List.of());
  }

  static Typeset of(Kind kind, Typeset... parts) {
    return new Typeset(kind, "", List.of(parts));
  }

  static Typeset row(Typeset... parts) {
    return of(Kind.ROW, parts);
  }

  static Typeset joined(Collection<Typeset> parts, Typeset between) {
    return new Typeset(
        Kind.ROW, "", parts.stream().flatMap(part -> Stream.of(between, part)).skip(1).toList());
  }

  static Typeset lines(Collection<Typeset> lines) {
    return joined(lines, of(Kind.NEW_LINE));
  }
}
