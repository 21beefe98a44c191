package org.sarcheck.render.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * Where the exhibit is going.
 *
 * @param paper true for the PDF, in which nothing opens
 * @param warnings about characters that the PDF cannot show
 */
public record Medium(boolean paper, List<String> warnings) {
  public static final Medium SCREEN = new Medium(false, List.of());

  /** The style sheet. The checker allows a few paper sizes only, so no user's text is in it. */
  public String styles(String paperSize) {
    // The chart is as wide as Letter's text, so narrower paper gets narrower margins.
    String sides = paperSize.equals("letter") ? "0.75in" : "0.63in";
    return resource("common.css")
        + resource(paper ? "paper.css" : "screen.css")
        + "@page { size: %s; margin: 0.9in %s 0.85in; }\n".formatted(paperSize, sides);
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Medium.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
