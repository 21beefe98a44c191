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
    return "@page { size: "
        + paperSize
        + "; }\n"
        + resource("common.css")
        + resource(paper ? "paper.css" : "screen.css");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Medium.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
