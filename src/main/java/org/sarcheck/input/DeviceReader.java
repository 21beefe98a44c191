package org.sarcheck.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.sarcheck.input.document.Documents;
import org.sarcheck.input.reading.ReadOptions;
import org.sarcheck.input.tables.Headings;
import org.sarcheck.io.DecodedText;
import org.sarcheck.io.FileContent;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/**
 * Reads devices from device files, lab sheets and documents. Bad input goes to the sink, and never
 * throws.
 */
public final class DeviceReader {
  private interface Opener {
    FileContent open() throws IOException;
  }

  private DeviceReader() {}

  /** The file itself, or the readable files under a folder in order of name. */
  public static List<Path> filesAt(Path path) {
    return Files.isDirectory(path) ? Folder.files(path, FileKind::isInput) : List.of(path);
  }

  /** The same with a folder's documents. A folder that holds none of either stands for itself. */
  public static List<Path> withDocuments(Path path) {
    List<Path> files =
        Files.isDirectory(path)
            ? Folder.files(path, name -> FileKind.isInput(name) || FileKind.isDocument(name))
            : List.of();
    return files.isEmpty() ? List.of(path) : files;
  }

  /** Whether a file has the ending of a device file. */
  public static boolean isDeviceFile(String source) {
    return FileKind.isDeviceFile(source);
  }

  /** Whether a file has the ending of a PDF, Word or text document. */
  public static boolean isDocument(String source) {
    return FileKind.isDocument(source);
  }

  /** Whether a folder's file of this name is read: it has a known ending, and is not hidden. */
  public static boolean isInput(Path file) {
    return !Folder.isHiddenName(file) && FileKind.isInput(file.toString());
  }

  /** Reads a file, or every readable file under a folder. */
  public static void read(Path path, ReadOptions options, DeviceSink sink) {
    List<Path> files = filesAt(path);
    if (files.isEmpty()) {
      String message =
          "This folder holds no device file or sheet (.yaml, .json, .csv, .tsv, .xlsx, .xls).";
      message +=
          Folder.files(path, FileKind::isDocument).isEmpty()
              ? ""
              : " To read its PDF, Word and text files, say --documents.";
      sink.refused(new Problem(path.toString(), 0, message));
    }
    files.forEach(file -> read(file.toString(), () -> FileContent.of(file), options, sink));
  }

  /** Reads one file's bytes. Its kind follows from the name's ending, or else from the content. */
  public static void read(String source, InputStream bytes, ReadOptions options, DeviceSink sink) {
    read(source, () -> FileContent.of(source, bytes), options, sink);
  }

  private static void read(String source, Opener opener, ReadOptions options, DeviceSink sink) {
    try (FileContent content = opener.open()) {
      read(content, options, sink);
    } catch (RefusedException refusal) {
      refusal.problems().forEach(sink::refused);
    } catch (NoSuchFileException e) {
      sink.refused(new Problem(source, 0, "There is no such file or folder. Check the path."));
    } catch (AccessDeniedException e) {
      sink.refused(new Problem(source, 0, "You may not read this. Check its permissions."));
    } catch (IOException e) {
      sink.refused(new Problem(source, 0, "This could not be read: " + e.getMessage()));
    }
  }

  private static void read(FileContent content, ReadOptions options, DeviceSink sink)
      throws IOException {
    if (content.size() == 0) {
      throw content.refusal("The file is empty. \"sarcheck new\" prints a device to start from.");
    }
    String source = content.source();
    Consumer<String> notices = message -> sink.notice(source, message);
    if (FileKind.isPdf(content)) {
      SheetFile.readDocument(
          source, Documents.pdf(content, options.allowLocked(), notices), options, sink);
      return;
    }
    if (FileKind.isWord(content)) {
      SheetFile.readDocument(source, Documents.word(content, notices), options, sink);
      return;
    }
    if (FileKind.isWorkbook(content)) {
      SheetFile.readWorkbook(content, options, sink);
      return;
    }
    DecodedText text = DecodedText.of(content);
    if (text.guessed()) {
      sink.notice(content.source(), text.guess());
    }
    if (FileKind.isDeviceFile(text)) {
      if (options.suppliesAnything()) {
        sink.notice(
            content.source(), "This is a device file, so the flags for sheets do not apply.");
      }
      DeviceFile.read(text, sink);
    } else if (FileKind.mayBeExhibit(source)
        && TextKind.isExhibit(text, new Headings(source, options.columns()))) {
      SheetFile.readDocument(source, Documents.text(text, notices), options, sink);
    } else {
      SheetFile.readText(text, options, sink);
    }
  }
}
