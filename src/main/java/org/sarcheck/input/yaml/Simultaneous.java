package org.sarcheck.input.yaml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.sarcheck.input.notation.Groups;
import org.sarcheck.input.notation.NotationException;
import org.sarcheck.input.tree.Node;

/** Reads the value of {@code simultaneous}. */
final class Simultaneous {
  private Simultaneous() {}

  static List<List<String>> read(Node node, Collection<String> transmitters, Checker checker) {
    if (node instanceof Node.Scalar scalar && Groups.isNone(scalar.text())) {
      return List.of();
    }
    if (Checker.isEmpty(node)) {
      checker.text("simultaneous", node);
      return List.of();
    }
    Groups known = new Groups(transmitters);
    List<List<String>> groups = new ArrayList<>();
    for (Node group : groupsIn(node, known)) {
      List<String> typed = new ArrayList<>();
      for (Node member : group instanceof Node.Items list ? list.items() : List.of(group)) {
        String text = checker.text("simultaneous", member);
        typed.addAll(text == null ? List.of() : known.split(text));
      }
      try {
        groups.add(known.members(typed));
      } catch (NotationException e) {
        checker.refuse(group.line(), e.about("simultaneous", String.join(" + ", typed)));
      }
    }
    return groups;
  }

  /** A flat list of names is one group. */
  private static List<Node> groupsIn(Node node, Groups known) {
    if (node instanceof Node.Items list
        && list.items().stream()
            .allMatch(
                item ->
                    !(item instanceof Node.Scalar name) || known.split(name.text()).size() > 1)) {
      return list.items();
    }
    return List.of(node);
  }
}
