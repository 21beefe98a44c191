package org.sarcheck.rulebook.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/** A rule file's text, beside a copy in which comments and the insides of quotes are blank. */
final class RuleText {
  private final String text;
  private final String withoutComments;
  private final String code;
  private final int[] lineStarts;

  RuleText(String source) {
    text = source.replace("\r\n", "\n").replace('\r', '\n').replace('\u00a0', ' ');
    char[] uncommented = text.toCharArray();
    char[] masked = text.toCharArray();
    int at = 0;
    while (at < text.length()) {
      int end = at + 1;
      if (text.startsWith("//", at) || text.startsWith("/*", at)) {
        end = commentEnd(at);
        blank(uncommented, at, end);
        blank(masked, at, end);
      } else if (text.charAt(at) == '"') {
        int close = quoteEnd(at);
        blank(masked, at + 1, close);
        end = close + 1;
      }
      at = end;
    }
    withoutComments = new String(uncommented);
    code = new String(masked);
    lineStarts =
        IntStream.range(0, text.length() + 1)
            .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
            .toArray();
  }

  /** An unclosed block comment stays in the code, so that it is refused and hides no rule. */
  private int commentEnd(int start) {
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? start + 1 : close + 2;
    }
    int newline = text.indexOf('\n', start);
    return newline < 0 ? text.length() : newline;
  }

  private int quoteEnd(int open) {
    int at = open + 1;
    while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at, text.length());
  }

  private static void blank(char[] chars, int from, int to) {
    for (int at = from; at < to; at++) {
      chars[at] = chars[at] == '\n' ? '\n' : ' ';
    }
  }

  /** The text with comments and the insides of quotes blanked; offsets are unchanged. */
  String code() {
    return code;
  }

  String slice(int from, int to) {
    return withoutComments.substring(from, to);
  }

  int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The {@code //} lines right above a line, joined. */
  String commentAbove(int line) {
    Deque<String> lines = new ArrayDeque<>();
    for (int above = line - 1; above >= 1; above--) {
      String content = text.substring(lineStarts[above - 1], lineStarts[above]).strip();
      if (!content.startsWith("//")) {
        break;
      }
      lines.addFirst(content.substring(2).strip());
    }
    return String.join(" ", lines);
  }
}
