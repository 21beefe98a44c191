package org.sarcheck.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Lets in only whoever has the printed address. The token is the first part of every path, and not
 * a cookie, since a browser sends a cookie to every other port of the same host too.
 */
final class Gate {
  static final String LOOPBACK = "127.0.0.1";

  /** What every route begins with. */
  static final String ROOT = "/{token}";

  private static final int TOKEN_BYTES = 16;
  private static final int UNSPOKEN_PORT = 80;
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self' "
              + Assets.IMPORT_MAP
              + "; style-src 'self'; img-src 'self' data:;"
              + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          "Cross-Origin-Opener-Policy",
          "same-origin",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private final String token = secret();
  private final AtomicReference<@Nullable String> ticket = new AtomicReference<>();

  private static String secret() {
    byte[] random = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(random);
    return HexFormat.of().formatHex(random);
  }

  String address(int port) {
    return "http://" + LOOPBACK + ":" + port + "/" + token + "/";
  }

  String invitation(int port) {
    String once = secret();
    ticket.set(once);
    return address(port).replace(token, once);
  }

  void admit(Context request) {
    HEADERS.forEach(request::header);
    String host = String.valueOf(request.header("Host")).toLowerCase(Locale.ROOT);
    int port = request.req().getLocalPort();
    String suffix = port == UNSPOKEN_PORT ? "" : ":" + port;
    if (!host.equals(LOOPBACK + suffix) && !host.equals("localhost" + suffix)) {
      throw refusal("The workbench answers only to its own host name.");
    }
    String origin = request.header("Origin");
    if (origin != null && !origin.equals("http://" + host)) {
      throw refusal("The workbench answers only its own page.");
    }
    String[] parts = request.path().split("/", 3);
    byte[] given = bytes(parts.length < 2 ? "" : parts[1]);
    String once = ticket.get();
    if (once != null
        && MessageDigest.isEqual(given, bytes(once))
        && ticket.compareAndSet(once, null)) {
      request.redirect("/" + token + "/");
      request.skipRemainingHandlers();
    } else if (!MessageDigest.isEqual(given, bytes(token))) {
      throw refusal("This address lacks the workbench's key, which changes at each start.");
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static Failure refusal(String reason) {
    return new Failure(
        HttpStatus.FORBIDDEN,
        reason + " Open the address that \"sarcheck open\" or \"sarcheck serve\" printed.");
  }
}
