package org.sarcheck.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the page, its scripts and styles, and the editor, all from the class path. */
final class Assets {
  private static final String OWN = "/org/sarcheck/web/";
  private static final Pattern NAME = Pattern.compile("([a-z-]+/)?[a-z0-9_-]+\\.([a-z]+)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "svg", "image/svg+xml",
          "png", "image/png");

  private Assets() {}

  static void addTo(RoutesConfig routes) {
    String editor = "/META-INF/resources/webjars/ace/" + editorVersion() + "/";
    routes.get(Gate.ROOT, Assets::page);
    routes.get(Gate.ROOT + "/assets/<name>", call -> send(call, OWN, call.pathParam("name")));
    routes.get(Gate.ROOT + "/ace/<name>", call -> send(call, editor, call.pathParam("name")));
  }

  private static void page(Context call) throws IOException {
    if (call.path().endsWith("/")) {
      send(call, OWN, "index.html");
    } else {
      call.redirect(call.path() + "/");
    }
  }

  private static void send(Context call, String folder, String name) throws IOException {
    Matcher parts = NAME.matcher(name);
    String type = parts.matches() ? TYPES.get(parts.group(2)) : null;
    try (InputStream in = type == null ? null : Assets.class.getResourceAsStream(folder + name)) {
      if (in == null) {
        throw new Failure(HttpStatus.NOT_FOUND, "The workbench has no such file.");
      }
      call.contentType(type).result(in.readAllBytes());
    }
  }

  private static String editorVersion() {
    Properties webjar = new Properties();
    try (InputStream in =
        Assets.class.getResourceAsStream("/META-INF/maven/org.webjars/ace/pom.properties")) {
      webjar.load(Objects.requireNonNull(in, "the Ace webjar is not on the class path"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return webjar.getProperty("version");
  }
}
