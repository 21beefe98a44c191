package org.sarcheck.rulebook.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sarcheck.rulebook.syntax.Syntax.Kind;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.yaml.YAMLFactory;

/** Reads a pack's YAML file into maps, lists and text, each with its line. */
final class YamlReader {
  private YamlReader() {}

  static Syntax read(String text) {
    try (JsonParser parser = new YAMLFactory().createParser(ObjectReadContext.empty(), text)) {
      if (parser.nextToken() == null) {
        return Syntax.leaf(Kind.MAP, "", 1);
      }
      Syntax document = value(parser);
      if (parser.nextToken() != null) {
        throw new Slip(
            lineOf(parser),
            "A second document begins here, and would not be read. Delete the --- above it.");
      }
      return document;
    } catch (Slip slip) {
      return slip.asSyntax();
    } catch (JacksonException unreadable) {
      return new Slip(
              lineOf(unreadable),
              "This is not valid YAML. Indent with spaces and not tabs, close each bracket, put a"
                  + " space after each colon, and put text that holds a colon or a comma in quotes.")
          .asSyntax();
    }
  }

  private static Syntax value(JsonParser parser) {
    int line = lineOf(parser);
    List<Syntax> parts = new ArrayList<>();
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        parts.add(value(parser));
      }
      return new Syntax(Kind.LIST, "", line, parts);
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Set<String> keys = new HashSet<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        int keyLine = lineOf(parser);
        if (!keys.add(key)) {
          throw new Slip(keyLine, "\"" + key + "\" is given twice. Keep one.");
        }
        parser.nextToken();
        parts.add(new Syntax(Kind.ENTRY, key, keyLine, List.of(value(parser))));
      }
      return new Syntax(Kind.MAP, "", line, parts);
    }
    return Syntax.leaf(
        Kind.TEXT, parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getString(), line);
  }

  private static int lineOf(JsonParser parser) {
    return Math.max(1, parser.currentTokenLocation().getLineNr());
  }

  /** The YAML library's own mark is the exact one; Jackson's is that of the last good token. */
  private static int lineOf(JacksonException unreadable) {
    Matcher mark =
        Pattern.compile("(?s).*, line (\\d{1,9}), column")
            .matcher(String.valueOf(unreadable.getOriginalMessage()));
    if (mark.lookingAt()) {
      return Integer.parseInt(mark.group(1));
    }
    return unreadable.getLocation() == null ? 1 : Math.max(1, unreadable.getLocation().getLineNr());
  }
}
