package org.sarcheck.web;

import org.sarcheck.io.Sha256;

/** Short names for contents, to tell when they have changed. */
final class Digest {
  private static final int LENGTH = 16;

  private Digest() {}

  static String of(Object... parts) {
    return Sha256.of(Api.JSON.writeValueAsString(parts)).substring(0, LENGTH);
  }

  static String ofContent(byte[] bytes) {
    return of((Object) bytes);
  }
}
