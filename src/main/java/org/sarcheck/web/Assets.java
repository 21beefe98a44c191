package org.sarcheck.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sarcheck.io.Sha256;
import org.sarcheck.io.ShippedText;

/** Serves the page, its scripts and styles, and the libraries that it uses, from the class path. */
final class Assets {
  private static final String OWN = "/org/sarcheck/web/";
  private static final int LONGEST_NAME = 200;
  private static final Pattern NAME = Pattern.compile("(?:[\\w-]+[./])+([a-z]+)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "svg", "image/svg+xml",
          "png", "image/png");

  /** Each library's name, and the group of its jar. */
  private static final Map<String, String> LIBRARIES =
      Map.of(
          "ace", "org.webjars",
          "preact", "org.webjars.npm",
          "tabulator-tables", "org.webjars.npm",
          "papaparse", "org.webjars.npm",
          "yaml", "org.mvnpm");

  /** Allows the page's one inline script, which must be inline, by its hash. */
  static final String IMPORT_MAP = importMapHash();

  private Assets() {}

  static void addTo(RoutesConfig routes) {
    routes.get(Gate.ROOT, Assets::page);
    serve(routes, "assets", OWN);
    LIBRARIES.forEach((name, group) -> serve(routes, name, folderOf(group, name)));
  }

  private static void serve(RoutesConfig routes, String path, String folder) {
    routes.get(
        Gate.ROOT + "/" + path + "/<name>", call -> send(call, folder, call.pathParam("name")));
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
    String type =
        name.length() < LONGEST_NAME && parts.matches() ? TYPES.get(parts.group(1)) : null;
    try (InputStream in = type == null ? null : Assets.class.getResourceAsStream(folder + name)) {
      if (in == null) {
        throw new Failure(HttpStatus.NOT_FOUND, "The workbench has no such file.");
      }
      call.contentType(type).result(in.readAllBytes());
    }
  }

  private static String folderOf(String group, String name) {
    String version =
        ShippedText.of("META-INF/maven/" + group + "/" + name + "/pom.properties")
            .replaceFirst("(?ms).*^version=(\\S+).*", "$1");
    return "/META-INF/resources/%s/%s/%s/"
        .formatted(group.contains("webjars") ? "webjars" : "_static", name, version);
  }

  private static String importMapHash() {
    String map =
        ShippedText.of(OWN.substring(1) + "index.html")
            .replaceFirst("(?s).*<script type=\"importmap\">(.*?)</script>.*", "$1")
            .replace("\r\n", "\n");
    return "'sha256-"
        + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Sha256.of(map)))
        + "'";
  }
}
