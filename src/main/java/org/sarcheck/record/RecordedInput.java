package org.sarcheck.record;

import java.io.ByteArrayInputStream;
import java.io.InputStream;

/** An input as it was read: its name as given, and its bytes. */
public final class RecordedInput {
  private final String source;
  private final byte[] bytes;

  public RecordedInput(String source, byte[] bytes) {
    this.source = source;
    this.bytes = bytes.clone();
  }

  public String source() {
    return source;
  }

  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }
}
