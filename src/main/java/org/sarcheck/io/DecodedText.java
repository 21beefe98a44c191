package org.sarcheck.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.Stream;

/**
 * A file's content with the encoding that it was found to have.
 *
 * @param markLength the bytes of its byte-order mark
 * @param guessed whether it is in a code page, which no file declares
 */
public record DecodedText(FileContent content, Charset charset, int markLength, boolean guessed) {
  private static final int SAMPLE = 4096;

  public static DecodedText of(FileContent content) throws IOException {
    byte[] head = content.head(SAMPLE);
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return new DecodedText(content, Charset.forName("UTF-32"), 0, false);
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return new DecodedText(content, StandardCharsets.UTF_16, 0, false);
    }
    int[] zeros = new int[2];
    int controls = 0;
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
      controls += head[i] >= 0 && head[i] < '\t' ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length / 8 + 1) {
      Charset wide = zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
      return new DecodedText(content, wide, 0, false);
    }
    if (controls > 1 + head.length / 100) {
      throw content.refusal(
          "This is not a text file. Give a YAML, JSON, CSV, TSV, XLSX, XLS, PDF or DOCX file.");
    }
    if (start.startsWith("efbbbf")) {
      return new DecodedText(content, StandardCharsets.UTF_8, 3, false);
    }
    if (isUtf8(content)) {
      return new DecodedText(content, StandardCharsets.UTF_8, 0, false);
    }
    return new DecodedText(content, CodePageGuess.of(content).charset(), 0, true);
  }

  /** Text that is decoded already. */
  public static DecodedText of(String text) throws IOException {
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    return new DecodedText(FileContent.of("", bytes), StandardCharsets.UTF_8, 0, false);
  }

  /** The encoding's name for a message. */
  public String encoding() {
    return Stream.of(CodePage.values())
        .filter(page -> page.charset().equals(charset))
        .map(CodePage::title)
        .findFirst()
        .orElse(charset.name());
  }

  /** What to tell the user where the encoding was guessed. */
  public String guess() {
    return "Read as " + encoding() + ". If names look wrong, save the file as UTF-8.";
  }

  public Reader open() throws IOException {
    InputStream in = content.open();
    in.skipNBytes(markLength);
    return new InputStreamReader(in, charset);
  }

  /** The first so many characters, or all of them if there are fewer. */
  public String start(int length) throws IOException {
    StringBuilder start = new StringBuilder();
    try (Reader reader = open()) {
      char[] buffer = new char[SAMPLE];
      for (int n = reader.read(buffer);
          n >= 0 && start.length() < length;
          n = reader.read(buffer)) {
        start.append(buffer, 0, Math.min(n, length - start.length()));
      }
    }
    return start.toString();
  }

  /** A stray byte among sound UTF-8 spoils its own character, and no value is read from that. */
  private static boolean isUtf8(FileContent content) throws IOException {
    long sound = 0;
    long broken = 0;
    char[] buffer = new char[SAMPLE];
    try (Reader reader = new InputStreamReader(content.open(), StandardCharsets.UTF_8)) {
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        for (int i = 0; i < count; i++) {
          if (buffer[i] == '\ufffd') {
            broken++;
          } else if (buffer[i] > 0x7f) {
            sound++;
          }
        }
      }
    }
    return sound >= 2 * broken;
  }
}
