package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sarcheck.web.Served.D01;
import static org.sarcheck.web.Served.RAISED;
import static org.sarcheck.web.Served.THRESHOLD;
import static org.sarcheck.web.Served.THRESHOLDS;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarcheck.Sarcheck;
import tools.jackson.databind.JsonNode;

/** Every request here goes to the test's own workbench, and every file is in its own folder. */
class GuardsTest extends ServedTest {
  @Test
  void theAddressIsOnLoopbackWithANewTokenEachTime() throws IOException {
    assertThat(served.address()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
    try (Served other = new Served(folder.resolve("other"))) {
      assertThat(URI.create(other.address()).getPath()).isNotEqualTo(uri().getPath());
    }
  }

  @Test
  void nothingIsServedWithoutTheToken() {
    String wrong = "/" + "0".repeat(32);
    for (String path :
        List.of("/", "/api/v1/devices", wrong + "/", wrong + "/api/v1/rules", "/assets/icon.svg")) {
      Served.Answer answer = Served.send(HttpRequest.newBuilder(uri().resolve(path)));
      assertThat(answer.status()).as(path).isEqualTo(403);
      assertThat(answer.text()).contains("sarcheck serve").doesNotContain(uri().getPath());
    }
  }

  @Test
  void onlyItsOwnHostNamesAreAnswered() throws IOException {
    int port = uri().getPort();
    assertThat(statusLine("GET", "state", "Host: localhost:" + port)).contains(" 200");
    assertThat(statusLine("GET", "state", "Host: other.invalid:" + port)).contains(" 403");
    assertThat(statusLine("GET", "state", "Host: localhost")).contains(" 403");
  }

  @Test
  void onlyItsOwnOriginIsAnswered() {
    String own = "http://" + uri().getAuthority();
    assertThat(Served.send(served.request("state").header("Origin", own)).status()).isEqualTo(200);
    for (String origin : List.of("http://other.invalid", "http://127.0.0.1", "null")) {
      HttpRequest.Builder upload =
          served
              .request("source", "name", "a.yaml")
              .header("Origin", origin)
              .POST(HttpRequest.BodyPublishers.ofString(Served.OVER));
      assertThat(Served.send(upload).status()).as(origin).isEqualTo(403);
    }
    assertThat(served.get("devices").ok().get("devices")).hasSize(3);
  }

  @Test
  void thePageAllowsOnlyItsOwnScriptsAndStyles() {
    Served.Answer page = Served.send(HttpRequest.newBuilder(uri()));
    assertThat(page.header("Content-Security-Policy"))
        .contains("default-src 'none'", "frame-ancestors 'none'")
        .containsPattern("script-src 'self' 'sha256-[^' ]+';")
        .doesNotContain("unsafe");
    assertThat(page.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(page.header("Referrer-Policy")).isEqualTo("same-origin");
  }

  @Test
  void noScriptTurnsTextIntoMarkup() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/resources/org/sarcheck/web"))) {
      List<Path> scripts = files.filter(file -> file.toString().endsWith(".js")).toList();
      assertThat(scripts).isNotEmpty();
      for (Path script : scripts) {
        assertThat(Files.readString(script))
            .as(script.toString())
            .doesNotContain("innerHTML", "outerHTML", "insertAdjacentHTML", "DOMParser", "eval(");
      }
    }
  }

  @Test
  void onlyAssetsAreServedFromTheClassPath() {
    for (String path :
        List.of("assets/Gate.class", "assets/..%2Fbuild.properties", "api/v2/state")) {
      assertThat(Served.send(HttpRequest.newBuilder(uri().resolve(path))).status())
          .as(path)
          .isIn(400, 404);
    }
  }

  @Test
  void aLargeBodyIsRefusedWhetherOrNotItStatesItsLength() throws IOException {
    String host = "Host: " + uri().getAuthority();
    int size = Call.MOST_BYTES + 1;
    assertThat(statusLine("POST", "source?name=a", host + "\r\nContent-Length: " + size, "x"))
        .contains(" 413");
    String chunk = Integer.toHexString(size) + "\r\n" + "x".repeat(size) + "\r\n0\r\n\r\n";
    assertThat(statusLine("POST", "rules/try", host + "\r\nTransfer-Encoding: chunked", chunk))
        .contains(" 413");
  }

  @Test
  void aDeviceOutsideTheFolderIsNeverRead() throws IOException {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Path file =
        Files.writeString(outside.resolve("x.yaml"), Served.OVER.replace("Over", "Private"));
    Files.createSymbolicLink(served.devices.resolve("file.yaml"), file);
    Files.createSymbolicLink(served.devices.resolve("folder"), outside);
    Files.createSymbolicLink(served.devices.resolve("within.yaml"), Path.of("pair.yaml"));

    JsonNode table = served.get("devices").ok();
    assertThat(table.toString()).doesNotContain("Private", "x.yaml").contains("within.yaml");
    assertThat(table.get("refused").findValuesAsString("name"))
        .containsExactly("file.yaml", "folder");
    for (String source : List.of("../outside/x.yaml", file.toString(), "folder/x.yaml")) {
      served.get("device", "source", source, "device", "Private").refused(404);
    }
  }

  @Test
  void aDraftIsNeverSavedOutsideTheRulesFolder() throws IOException {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Files.createSymbolicLink(served.rules.resolve(D01 + "-link"), outside);
    for (String path :
        List.of(
            "../outside/a.drl", outside + "/a.drl", D01 + "-link/figures.yaml", D01 + "/a.txt")) {
      JsonNode error = served.post("rules/save", new RuleDraft.Edit(path, "", null)).refused(422);
      assertThat(error.get("message").asString()).containsAnyOf("A new file is", "This link");
    }
    assertThat(outside).isEmptyDirectory();
  }

  @Test
  void aRuleFileLinkedFromOutsideIsNeitherUsedNorShown() throws IOException {
    String raised = served.ruleText(THRESHOLDS).replace(THRESHOLD, RAISED);
    Path outside = Files.writeString(folder.resolve("outside.drl"), raised);
    Files.delete(served.rules.resolve(THRESHOLDS));
    Files.createSymbolicLink(served.rules.resolve(THRESHOLDS), outside);

    JsonNode rules = served.get("rules").ok();
    assertThat(rules.at("/errors/0/source").asString()).isEqualTo(THRESHOLDS);
    assertThat(rules.findValuesAsString("text")).doesNotContain(raised);
    assertThat(served.verdictOfOver()).isEqualTo("evaluation-required");
    assertThatThrownBy(
            () ->
                Workbench.serve(served.devices, true, Sarcheck.load(served.rules), served.rules, 0))
        .hasMessageContaining("This link");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rules/check", "rules/try", "rules/sweep", "rules/save"})
  void theRuleGuardSeesEveryDraft(String route) throws IOException {
    Path trace = folder.resolve("ran");
    String code = "new java.io.File(\"" + trace + "\").mkdir();";
    RuleDraft.Edit edit = served.edit(THRESHOLDS, THRESHOLD + ");", THRESHOLD + "); " + code);

    JsonNode error = served.post(route, edit).refused(422);
    assertThat(error.get("line").asInt()).isEqualTo(served.lineOf(THRESHOLDS, THRESHOLD));
    assertThat(trace).doesNotExist();
    assertThat(served.ruleText(THRESHOLDS)).doesNotContain(code);
  }

  private URI uri() {
    return URI.create(served.address());
  }

  /** Java's own client sets Host and Content-Length itself. */
  private String statusLine(String method, String route, String headers, String... body)
      throws IOException {
    String request =
        "%s %sapi/v1/%s HTTP/1.1\r\n%s\r\n\r\n%s"
            .formatted(method, uri().getPath(), route, headers, String.join("", body));
    try (Socket socket = new Socket(uri().getHost(), uri().getPort())) {
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      return new BufferedReader(
              new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
          .readLine();
    }
  }
}
