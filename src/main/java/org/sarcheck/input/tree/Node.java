package org.sarcheck.input.tree;

import java.util.List;

/** A value of a YAML or JSON document. Scalars stay text, so that no digit or word is altered. */
public sealed interface Node {
  int line();

  /** One value. The text is empty where none was written, and for null. */
  record Scalar(String text, int line) implements Node {}

  /** A list. */
  record Items(List<Node> items, int line) implements Node {}

  /** Keys with their values, in order, repeated keys included. */
  record Mapping(List<Entry> entries, int line) implements Node {}

  /** A key, the line that it is on, and its value. */
  record Entry(String key, int line, Node value) {}
}
