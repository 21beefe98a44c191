package org.sarcheck.rulebook.syntax;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sarcheck.io.DecodedText;
import org.sarcheck.io.YamlDocuments;
import org.sarcheck.io.YamlNode;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.rulebook.syntax.Syntax.Kind;

/** Puts a pack's YAML file into the form in which rule files are cached. */
final class YamlSyntax {
  private YamlSyntax() {}

  static Syntax read(String text) {
    List<YamlNode> documents = new ArrayList<>();
    try {
      YamlDocuments.read(DecodedText.of(text), documents::add);
      if (documents.size() > 1) {
        throw new Slip(
            documents.get(1).line(),
            "A second document begins here, and would not be read. Delete the --- above it.");
      }
      return documents.isEmpty() ? Syntax.leaf(Kind.MAP, "", 1) : of(documents.get(0));
    } catch (Slip slip) {
      return slip.asSyntax();
    } catch (RefusedException refusal) {
      Problem problem = refusal.problems().get(0);
      return new Slip(problem.line(), problem.message()).asSyntax();
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
  }

  private static Syntax of(YamlNode node) {
    if (node instanceof YamlNode.Scalar scalar) {
      return Syntax.leaf(Kind.TEXT, scalar.text(), node.line());
    }
    if (node instanceof YamlNode.Items list) {
      return new Syntax(
          Kind.LIST, "", node.line(), list.items().stream().map(YamlSyntax::of).toList());
    }
    Map<String, Syntax> entries = new LinkedHashMap<>();
    for (YamlNode.Entry entry : ((YamlNode.Mapping) node).entries()) {
      if (entries.put(
              entry.key(),
              new Syntax(Kind.ENTRY, entry.key(), entry.line(), List.of(of(entry.value()))))
          != null) {
        throw new Slip(entry.line(), "\"" + entry.key() + "\" is given twice. Keep one.");
      }
    }
    return new Syntax(Kind.MAP, "", node.line(), List.copyOf(entries.values()));
  }
}
