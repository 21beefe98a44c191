package org.sarcheck.render;

/** Keeps users' text from acting on a terminal. */
public final class PlainText {
  private PlainText() {}

  /** The text on one line, with control and direction characters spelled out as escapes. */
  public static String of(String text) {
    int first = 0;
    while (first < text.length() && !acts(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    text.chars()
        .forEach(c -> plain.append(acts(c) ? String.format("\\u%04x", c) : Character.toString(c)));
    return plain.toString();
  }

  /** The same, without the code points that XML cannot hold. */
  public static String forXml(String text) {
    StringBuilder plain = new StringBuilder();
    of(text)
        .codePoints()
        .map(
            c ->
                Character.getType(c) == Character.SURROGATE || c == 0xfffe || c == 0xffff
                    ? 0xfffd
                    : c)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }

  private static boolean acts(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
