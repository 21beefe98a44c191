package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sarcheck.Sarcheck;
import org.sarcheck.device.Device;
import tools.jackson.databind.JsonNode;

/**
 * What is written to the user's folder, and what never is. Every request goes to the test's own
 * workbench.
 */
class OwnFolderTest extends OpenedTest {
  private Served.Answer save(String path, String base, String text) {
    return served.postJson("device/save", new EditorRoutes.Text(path, base, "", text, ""));
  }

  @Test
  void lookingWritesNothingAndShowsNoFixture() {
    for (String route : List.of("recent", "lists", "state", "rules", "rules/history", "fixtures")) {
      served.get(route).ok();
    }
    assertThat(served.get("devices").ok().get("devices")).isEmpty();
    assertThat(served.devices).isEmptyDirectory();
  }

  @Test
  void everyRouteNeedsTheKeyAndItsOwnOrigin() throws IOException {
    List<MatchResult> routes = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/main/java/org/sarcheck/web"))) {
      for (Path file : files.toList()) {
        Pattern.compile("add\\(\\s*([A-Z]+),\\s*\"([^\"]+)\"")
            .matcher(Files.readString(file))
            .results()
            .forEach(routes::add);
      }
    }
    assertThat(routes).hasSizeGreaterThan(30);
    for (MatchResult route : routes) {
      URI keyless =
          URI.create(served.address()).resolve("/" + "0".repeat(32) + "/api/v1/" + route.group(2));
      for (HttpRequest.Builder request :
          List.of(
              HttpRequest.newBuilder(keyless),
              served.request(route.group(2)).header("Origin", "http://other.invalid"))) {
        Served.send(request.method(route.group(1), HttpRequest.BodyPublishers.noBody()))
            .refused(403);
      }
      assertThat(Files.readString(Path.of("docs/workbench-routes.md")))
          .contains("`" + route.group(1) + " " + route.group(2) + "`");
    }
  }

  @Test
  void anInvitationLeadsToTheAddressOnce() {
    URI invitation = URI.create(served.invitation());
    assertThat(invitation.toString()).isNotEqualTo(served.address());

    assertThat(Served.send(HttpRequest.newBuilder(invitation)).header("Location"))
        .isEqualTo(URI.create(served.address()).getPath());
    assertThat(Served.send(HttpRequest.newBuilder(invitation)).status()).isEqualTo(403);
  }

  @Test
  void aDeviceIsSavedOnlyOverWhatWasSeen() throws IOException {
    Path file = served.devices.resolve("over.yaml");
    String base = save("over.yaml", null, Served.OVER).ok().get("base").asString();
    save("over.yaml", null, Served.PAIR).refused(409);
    save("over.yaml", base, Served.OVER.replace("10 mW", "10")).refused(422);
    assertThat(file).hasContent(Served.OVER);

    Files.writeString(file, MOBILE);
    save("over.yaml", base, Served.PAIR).refused(409);
    assertThat(file).hasContent(MOBILE);
  }

  @Test
  void theOtherDevicesOfAFileKeepTheirText() throws IOException {
    String three = "# Three\n" + Served.OVER + "---\n" + Served.PAIR + "--- # last\n" + MOBILE;
    Path file = Files.writeString(served.devices.resolve("three.yaml"), three);
    JsonNode opened =
        served.get("device/text", "source", "three.yaml", "device", "Pair").ok().get("file");
    assertThat(opened.get("text").asString()).isEqualTo("---\n" + Served.PAIR);

    JsonNode saved =
        served.send("POST", "device/save", opened.toString().replace("id: Pair", "id: Two")).ok();
    assertThat(saved.get("device").asString()).isEqualTo("Two");
    assertThat(file).hasContent(three.replace("id: Pair", "id: Two"));
  }

  @Test
  void nothingIsWrittenOrReadOutsideTheFolder() throws IOException {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Path theirs = Files.writeString(outside.resolve("x.yaml"), Served.OVER);
    String base = WorkFolder.baseOf(Files.readAllBytes(theirs));
    Files.createSymbolicLink(served.devices.resolve("link.yaml"), theirs);
    for (String path :
        List.of(
            "../outside/y.yaml", outside + "/y.yaml", ".sarcheck/lab.yaml", "a.txt", "link.yaml")) {
      save(path, null, Served.PAIR).refused(422);
    }
    for (String path : List.of("../outside/x.yaml", theirs.toString(), "link.yaml")) {
      assertThat(save(path, base, Served.PAIR).status()).as(path).isIn(409, 422);
    }
    served.send("PUT", "kept", "x", "name", "../../outside/z").refused(404);
    served.send("PUT", "kept", "logo: ../../outside/x.yaml", "name", "lab.yaml").ok();
    assertThat(
            served
                .get("device/exhibit", "source", "/shipped/mobile.yaml", "format", "pdf")
                .refused(422)
                .toString())
        .contains("does not lead to a place within");

    Files.createSymbolicLink(served.devices.resolve(".sarcheck/drafts"), outside);
    served.send("PUT", "kept", "{}", "draft", "a").refused(422);
    assertThat(outside.toFile().list()).containsExactly("x.yaml");
    assertThat(theirs).hasContent(Served.OVER);
  }

  @Test
  void aDraftIsNotWrittenOverByATabThatHasNotSeenIt() {
    String base = served.send("PUT", "kept", "first", "draft", "../a").ok().get("base").asString();
    served.send("PUT", "kept", "second", "draft", "../a", "base", base).ok();
    served.send("PUT", "kept", "stale", "draft", "../a", "base", base).refused(409);
    served.send("DELETE", "kept", "", "draft", "../a", "base", base).refused(409);
    served.restart();

    assertThat(served.get("kept", "draft", "../a").ok().get("text").asString()).isEqualTo("second");
  }

  @Test
  void aProgramsUploadStaysInMemoryAndThePagesIsKept() {
    served.send("POST", "source", Served.OVER, "name", "a.yaml").ok();
    assertThat(served.devices).isEmptyDirectory();
    String kept = served.upload("b: c?.yaml", Served.PAIR);
    served.restart();

    assertThat(served.get("recent").ok().get("files").findValuesAsString("name"))
        .containsExactly("b: c?.yaml");
    served.send("DELETE", "source", "", "source", kept).ok();
    assertThat(served.devices.resolve(".sarcheck/added")).isEmptyDirectory();
  }

  @Test
  void aRefusedUploadLeavesNothingOpen() throws IOException {
    Path descriptors = Path.of("/proc/self/fd");
    assumeTrue(Files.isDirectory(descriptors), "Only Linux lists what a process has open.");
    for (String name : List.of("sheets/tablet.xlsx", "documents/tag.pdf", "documents/tag.docx")) {
      byte[] whole = Files.readAllBytes(Path.of("fixtures", name));
      for (byte[] bytes : List.of(Arrays.copyOf(whole, whole.length / 2), whole)) {
        served.upload(name + ".xlsx", bytes);
        served.get("record", "source", served.upload(name + ".zip", bytes)).refused(422);
      }
    }
    List<String> open = new ArrayList<>();
    for (File each : descriptors.toFile().listFiles()) {
      open.add(linkOf(each.toPath()));
    }
    assertThat(open)
        .noneMatch(it -> it.matches(".*sarcheck-\\d+\\.tmp.*") || it.contains(folder.toString()));
  }

  private static String linkOf(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (IOException closedMeanwhile) {
      return "";
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sheets/tablet.xlsx",
        "sheets/gateway.csv",
        "documents/lamp.pdf",
        "documents/lamp.docx"
      })
  void anEditOfALabsFileIsJudgedAsTheDeviceFileThatItWillBe(String name) throws IOException {
    String text =
        served
            .get(
                "device/text",
                "source",
                served.upload(name, Files.readAllBytes(Path.of("fixtures", name))))
            .ok()
            .at("/file/text")
            .asString();
    String draft = Api.JSON.writeValueAsString(Map.of("name", name, "text", text));
    served.send("PUT", "kept", draft, "draft", "a").ok();

    Device saved = Sarcheck.read(Files.writeString(folder.resolve("saved.yaml"), text)).get(0);
    assertThat(
            served
                .get("device", "source", "/draft/a")
                .ok()
                .at("/packs/0/decisions")
                .propertyNames())
        .filteredOn(row -> row.startsWith("c"))
        .hasSize(Sarcheck.shipped().evaluate(saved).assessments().get(0).channels().size());
  }
}
