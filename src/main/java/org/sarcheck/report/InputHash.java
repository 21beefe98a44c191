package org.sarcheck.report;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** An input by its name as given and the SHA-256 of its bytes. */
public record InputHash(String source, String sha256) {
  public static InputHash of(String source, byte[] bytes) {
    return of(source, digest(), bytes);
  }

  /** Ends a digest from {@link #digest()}, with whatever bytes it has not yet seen. */
  public static InputHash of(String source, MessageDigest digest, byte[] rest) {
    return new InputHash(source, HexFormat.of().formatHex(digest.digest(rest)));
  }

  public static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }
}
