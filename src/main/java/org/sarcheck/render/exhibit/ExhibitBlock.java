package org.sarcheck.render.exhibit;

import java.util.List;

/** A paragraph or a table of an exhibit. Each format has only these to set. */
public sealed interface ExhibitBlock {

  /** The size of a table's type, unless it is too wide for that. */
  double USUAL_POINTS = 8;

  /** What a paragraph is for. */
  enum Style {
    TITLE,
    HEADING,
    BODY,
    CONCLUSION,
    NOTE,
    CLOSING
  }

  /** What a cell is for. */
  enum Look {
    TEXT,
    NUMBER,
    LABEL,
    FORMULA,
    FAILING,
    SIGNING
  }

  /** Text in one style. */
  record Paragraph(Style style, Typeset text) implements ExhibitBlock {
    Paragraph(Style style, String text) {
      this(style, Typeset.of(text));
    }
  }

  /** A cell over so many columns. */
  record Box(Look look, Typeset text, int columns) {
    Box(Look look, String text) {
      this(look, Typeset.of(text), 1);
    }
  }

  /**
   * A ruled table, as wide as the text.
   *
   * @param shares of the width, for each column
   * @param points the size of its type
   * @param fitting the largest size at which nothing must be broken, on our own page
   * @param head the rows that are repeated on each page
   * @param whole true if it must not be parted by a page break
   */
  record Table(
      List<Double> shares,
      double points,
      double fitting,
      List<List<Box>> head,
      List<List<Box>> body,
      boolean whole)
      implements ExhibitBlock {}
}
