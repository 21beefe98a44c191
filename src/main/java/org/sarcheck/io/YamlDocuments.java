package org.sarcheck.io;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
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
public final class YamlDocuments {
  private static final int LONGEST_EXCERPT = 160;
  private static final int EXCERPTS_WITHIN = 4 << 20;

  private final String source;
  private final DecodedText text;
  private int line = 1;
  private long readSinceEvent;

  private YamlDocuments(DecodedText text) {
    this.source = text.content().source();
    this.text = text;
  }

  /** Hands over each document that holds anything. Refuses at the first fault of syntax. */
  public static void read(DecodedText text, Consumer<YamlNode> consumer) throws IOException {
    new YamlDocuments(text).read(consumer);
  }

  private void read(Consumer<YamlNode> consumer) throws IOException {
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    try (Reader reader = metered(new EasedReader(text))) {
      Iterator<Event> events = new Parse(settings).parseReader(reader).iterator();
      while (events.hasNext()) {
        if (next(events).getEventId() == Event.ID.DocumentStart) {
          YamlNode root = new YamlTreeBuilder(source, () -> next(events)).node(next(events), 0);
          if (!(root instanceof YamlNode.Scalar scalar && scalar.text().isEmpty())) {
            consumer.accept(root);
          }
        }
      }
    } catch (MarkedYamlEngineException e) {
      throw new RefusedException(explain(e));
    } catch (ReaderException e) {
      String control = Character.toString(e.getCodePoint());
      long before;
      try (BufferedReader lines = new BufferedReader(text.open())) {
        before = lines.lines().takeWhile(one -> !one.contains(control)).count();
      }
      String message =
          String.format(
              Locale.ROOT,
              "This line holds the control character U+%04X. Delete it.",
              e.getCodePoint());
      throw new RefusedException(new Problem(source, (int) before + 1, message));
    } catch (YamlEngineException e) {
      throw new RefusedException(
          new Problem(source, line, "This cannot be read as YAML: " + e.getMessage()));
    }
  }

  private Event next(Iterator<Event> events) {
    Event event = events.next();
    line = YamlTreeBuilder.line(event);
    readSinceEvent = 0;
    return event;
  }

  /** The parser's time grows with the square of one value's length, so that is capped here. */
  private FilterReader metered(Reader reader) {
    return new FilterReader(reader) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        readSinceEvent += length;
        SizeLimit.ROW_LENGTH.check(readSinceEvent, source, line);
        // The parser needs room to complete a character of two units.
        return super.read(buffer, offset, Math.max(1, length - 1));
      }
    };
  }

  private Problem explain(MarkedYamlEngineException fault) throws IOException {
    String context = String.valueOf(fault.getContext());
    boolean unclosed =
        context.contains("flow") || context.contains("quoted") || context.contains("simple key");
    Optional<Mark> mark = unclosed ? fault.getContextMark() : Optional.empty();
    int at = mark.or(fault::getProblemMark).map(found -> found.getLine() + 1).orElse(line);
    String excerpt = text.start(EXCERPTS_WITHIN).lines().skip(at - 1L).findFirst().orElse("");
    String message = "This is not valid YAML or JSON (" + fault.getProblem() + "). ";
    return new Problem(
        source,
        at,
        message + remedy(context, excerpt),
        excerpt.isBlank() || excerpt.length() > LONGEST_EXCERPT ? null : excerpt);
  }

  private static String remedy(String context, String excerpt) {
    if (excerpt.matches(" *\t.*")) {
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

  /** A text as the parser gets it, for another parser that must read it alike. */
  public static String eased(String text) throws IOException {
    StringWriter eased = new StringWriter();
    try (Reader reader = new EasedReader(DecodedText.of(text))) {
      reader.transferTo(eased);
    }
    return eased.toString().replaceAll("\r(?!\n)", "\n");
  }
}
