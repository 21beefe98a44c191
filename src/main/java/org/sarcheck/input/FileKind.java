package org.sarcheck.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.sarcheck.input.document.Documents;
import org.sarcheck.io.DecodedText;
import org.sarcheck.io.FileContent;

/** What a file holds, by the ending of its name or else by its first bytes. */
enum FileKind {
  DEVICE_FILE,
  TEXT_SHEET,
  WORKBOOK;

  private static final Map<String, FileKind> BY_ENDING =
      Map.of(
          "yaml", DEVICE_FILE,
          "yml", DEVICE_FILE,
          "json", DEVICE_FILE,
          "csv", TEXT_SHEET,
          "tsv", TEXT_SHEET,
          "xlsx", WORKBOOK,
          "xlsm", WORKBOOK,
          "xls", WORKBOOK);

  /** These are never read, but a folder's must not be passed over in silence. */
  private static final Set<String> OTHER_SHEETS = Set.of("xlsb", "ods");

  private static final Pattern DEVICE_KEYS =
      Pattern.compile(
          "(?im)\\A\\s*(\\{|---|\\[\\s*\\{)|^[ -]{0,8}\"?(transmitters|channels)\"? ?:");

  private static final Set<String> DOCUMENTS = Set.of("pdf", "docx", "docm", "txt", "md");
  private static final Set<String> OTHER_DOCUMENTS = Set.of("doc", "rtf", "odt");

  /** A PDF's mark may follow some other bytes, as when a mail program has saved it. */
  private static final int BYTES_BEFORE_A_PDF = 1024;

  static boolean isDocument(String name) {
    return DOCUMENTS.contains(ending(name)) || OTHER_DOCUMENTS.contains(ending(name));
  }

  static boolean isPdf(FileContent content) throws IOException {
    String start = new String(content.head(BYTES_BEFORE_A_PDF), StandardCharsets.ISO_8859_1);
    boolean named = ending(content.source()).equals("pdf");
    if (named && !start.contains("%PDF")) {
      throw content.refusal(
          "This file is named as a PDF, and is none. It may be a web page or a broken download. Download it again.");
    }
    return named || start.startsWith("%PDF");
  }

  static boolean isWord(FileContent content) throws IOException {
    String start = HexFormat.of().formatHex(content.head(4));
    String ending = ending(content.source());
    if (start.equals("504b0304") && Documents.isWord(content)) {
      return true;
    }
    if (OTHER_DOCUMENTS.contains(ending) || start.equals("7b5c7274")) {
      throw content.refusal(
          "This kind of document is not read. Open it, and save it as .docx or PDF.");
    }
    if (ending.startsWith("doc") && start.equals("d0cf11e0")) {
      throw content.refusal(
          "This Word file has a password, or is of the old .doc kind. Open it, and save a copy as .docx without a password.");
    }
    return ending.startsWith("doc") && DOCUMENTS.contains(ending);
  }

  /** Whether its name leaves open that it is the text of an exhibit. */
  static boolean mayBeExhibit(String name) {
    return !BY_ENDING.containsKey(ending(name));
  }

  static boolean isInput(String name) {
    return BY_ENDING.containsKey(ending(name)) || OTHER_SHEETS.contains(ending(name));
  }

  static boolean isWorkbook(FileContent content) throws IOException {
    String start = HexFormat.of().formatHex(content.head(4));

    boolean packed = start.equals("504b0304") || start.equals("d0cf11e0");
    if (!packed && BY_ENDING.get(ending(content.source())) == WORKBOOK) {
      throw content.refusal(
          "This is not an XLSX or XLS workbook. Open it, and save it as .xlsx or CSV.");
    }
    if (!packed && OTHER_SHEETS.contains(ending(content.source()))) {
      throw content.refusal(
          "This kind of sheet is not read. Open it, and save it as .xlsx or CSV.");
    }
    return packed;
  }

  static boolean isDeviceFile(String name) {
    return BY_ENDING.get(ending(name)) == DEVICE_FILE;
  }

  static boolean isDeviceFile(DecodedText text) throws IOException {
    FileKind named = BY_ENDING.get(ending(text.content().source()));
    return named == null ? DEVICE_KEYS.matcher(text.start(1 << 16)).find() : named == DEVICE_FILE;
  }

  /** The file's name without its folder and ending: the id of a device that gives none. */
  static String stem(String source) {
    String name = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
    int dot = name.lastIndexOf('.');
    return name.equals("-") || name.isBlank() ? "stdin" : dot > 0 ? name.substring(0, dot) : name;
  }

  private static String ending(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
