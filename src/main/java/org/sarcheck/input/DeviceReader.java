package org.sarcheck.input;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** Reads devices from device files and lab sheets. Bad input goes to the sink, and never throws. */
public final class DeviceReader {
  private DeviceReader() {}

  /** The file itself, or the readable files under a folder in order of name. */
  public static List<Path> filesAt(Path path) {
    throw new UnsupportedOperationException();
  }

  /** Reads a file, or every readable file under a folder. */
  public static void read(Path path, ReadOptions options, DeviceSink sink) {
    throw new UnsupportedOperationException();
  }

  /** Reads one file's bytes. Its kind follows from the name's ending, or else from the content. */
  public static void read(String source, InputStream bytes, ReadOptions options, DeviceSink sink) {
    throw new UnsupportedOperationException();
  }
}
