package org.sarcheck.input.tree;

import java.io.FilterReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.sarcheck.input.file.Limit;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Parses the documents of a YAML or JSON text, one at a time. */
public final class Documents {
  /** To YAML, the sign in {@code distance: >20 cm} would open a block of text. */
  private static final Pattern BARE_LOWER_BOUND =
      Pattern.compile(
          "(?m)((?:^[ -]{0,40}|[{,] ?)[\\w -]{1,40}: {1,40})"
              + "(>=? ?\\d{1,9}(?:[.,]\\d{1,9})? ?[A-Za-z%]{1,6})(?= {0,80}(?:[,}#]|$))");

  private static final int LONGEST_EXCERPT = 160;

  private final String source;
  private final String text;
  private int line = 1;
  private long readSinceEvent;

  private Documents(String source, String text) {
    this.source = source;
    this.text = text;
  }

  /** Hands over each document that holds anything. Refuses at the first fault of syntax. */
  public static void read(String source, String text, Consumer<Node> consumer) {
    new Documents(source, text).read(consumer);
  }

  private void read(Consumer<Node> consumer) {
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    try {
      Iterator<Event> events = new Parse(settings).parseReader(metered(eased())).iterator();
      while (events.hasNext()) {
        if (next(events).getEventId() == Event.ID.DocumentStart) {
          Node root = new TreeBuilder(source, () -> next(events)).node(next(events), 0);
          if (!(root instanceof Node.Scalar scalar && scalar.text().isEmpty())) {
            consumer.accept(root);
          }
        }
      }
    } catch (MarkedYamlEngineException e) {
      throw new RefusedException(explain(e));
    } catch (ReaderException e) {
      String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
      String message = "This line holds the control character U+%04X. Delete it.";
      throw new RefusedException(
          new Problem(
              source,
              (int) (before + ".").lines().count(),
              String.format(Locale.ROOT, message, e.getCodePoint())));
    } catch (YamlEngineException e) {
      throw new RefusedException(
          new Problem(source, line, "This cannot be read as YAML: " + e.getMessage()));
    }
  }

  private Event next(Iterator<Event> events) {
    Event event = events.next();
    line = TreeBuilder.line(event);
    readSinceEvent = 0;
    return event;
  }

  /** The text without what is clear to people and foreign to YAML. Lines keep their numbers. */
  private String eased() {
    String eased = text.replace('\u00a0', ' ').replace('\u3000', ' ').replace("\ufeff", "");
    String start = eased.stripLeading();
    if (start.startsWith("{") || start.startsWith("[")) {
      return eased.replace('\t', ' ');
    }
    if (eased.contains("\t")) {
      eased = eased.replaceAll("(?<=\\S ?)\\t++", " ");
    }
    return eased.contains(" >") ? BARE_LOWER_BOUND.matcher(eased).replaceAll("$1\"$2\"") : eased;
  }

  /**
   * The parser's time grows with the square of one value's length, so that is capped as it reads.
   */
  private FilterReader metered(String eased) {
    return new FilterReader(new StringReader(eased)) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        readSinceEvent += length;
        Limit.ROW_LENGTH.check(readSinceEvent, source, line);
        return super.read(buffer, offset, length);
      }
    };
  }

  private Problem explain(MarkedYamlEngineException fault) {
    String context = String.valueOf(fault.getContext());
    boolean unclosed =
        context.contains("flow") || context.contains("quoted") || context.contains("simple key");
    Optional<Mark> mark = unclosed ? fault.getContextMark() : Optional.empty();
    int at = mark.or(fault::getProblemMark).map(found -> found.getLine() + 1).orElse(line);
    String excerpt = text.lines().skip(at - 1L).findFirst().orElse("");
    String message = "This is not valid YAML or JSON (" + fault.getProblem() + "). ";
    return new Problem(
        source,
        at,
        message + remedy(context, excerpt),
        excerpt.isBlank() || excerpt.length() > LONGEST_EXCERPT ? null : excerpt);
  }

  private static String remedy(String context, String excerpt) {
    if (excerpt.stripLeading().length() < excerpt.length() && excerpt.matches(" *\t.*")) {
      return "Indent with spaces, not tabs.";
    }
    if (excerpt.contains("：")) {
      return "Type a plain colon and a space in place of the wide colon.";
    }
    if (context.contains("flow")) {
      return "Close the bracket that opens here, and put commas between its entries.";
    }
    if (context.contains("quoted")) {
      return "Close the quotes that open here.";
    }
    if (context.contains("block scalar") || context.contains("next token")) {
      return "Put a value that starts with a sign in quotes.";
    }
    return "Line it up with the keys beside it, and put a colon and a space after each key."
        + " A value that holds a colon needs quotes.";
  }
}
