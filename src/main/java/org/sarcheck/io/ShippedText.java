package org.sarcheck.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** A text in the jar, by its whole path. */
public final class ShippedText {
  private ShippedText() {}

  public static String of(String path) {
    try (InputStream in = ShippedText.class.getResourceAsStream("/" + path)) {
      return new String(Objects.requireNonNull(in, path).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** Without comments and blank lines. */
  public static List<String> lines(String path) {
    return of(path).lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
  }
}
