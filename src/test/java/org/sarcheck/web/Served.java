package org.sarcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.sarcheck.Sarcheck;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A workbench on a temporary copy of the rules and a few devices, and a client for it. */
final class Served implements AutoCloseable {
  static final String D01 = "kdb447498-d01";
  static final String D04 = "kdb447498-d04";
  static final String THRESHOLDS = D01 + "/standalone.drl";
  static final String THRESHOLD = "\"numeric_threshold\", \"3.0\"";
  static final String RAISED = "\"numeric_threshold\", \"3.5\"";

  /** 10 / 5 × √2.45 = 3.13, so 3.1: over the threshold of 3.0, and under one of 3.5. */
  static final String OVER =
      """
      id: Over
      guidance: kdb447498-d01
      expect: {verdict: evaluation-required}
      transmitters:
        - name: WLAN
          gain: 0 dBi
          channels:
            - {name: CH09, frequency: 2450 MHz, power: 10 mW, distance: 5 mm}
      """;

  /** At 1 GHz the exclusion value is power over distance. */
  static final String PAIR =
      """
      id: Pair
      guidance: kdb447498-d01
      distance: {back: 5 mm, edge: 10 mm}
      gain: 0 dBi
      frequency: 1000 MHz
      simultaneous: [[A, B]]
      transmitters:
        - name: A
          channels: [{name: Low, power: 2 mW}, {name: High, power: 8 mW}]
        - name: B
          channels: [{name: Only, power: 1 mW}]
      """;

  private static final JsonMapper JSON = new JsonMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final Path rules;
  final Path devices;
  private final Supplier<Workbench> starter;
  private Workbench workbench;

  Served(Path folder) throws IOException {
    this(folder, true);
  }

  /** Without a rules folder, it serves as if its rules came from inside the jar. */
  Served(Path folder, boolean withRulesFolder) throws IOException {
    rules = folder.resolve("rules");
    devices = Files.createDirectories(folder.resolve("devices"));
    for (Map.Entry<String, String> file : Sarcheck.shipped().ruleFiles().entrySet()) {
      Path copy = rules.resolve(file.getKey());
      Files.createDirectories(copy.getParent());
      Files.writeString(copy, file.getValue());
    }
    Files.copy(Path.of("fixtures/exhibits/ZNFHBS760.yaml"), devices.resolve("headset.yaml"));
    Files.writeString(devices.resolve("over.yaml"), OVER);
    Files.writeString(devices.resolve("pair.yaml"), PAIR);
    starter =
        () ->
            Workbench.serve(devices, true, Sarcheck.load(rules), withRulesFolder ? rules : null, 0);
    workbench = starter.get();
  }

  /** As "sarcheck open" does: an empty folder, with fixtures beside the shipped rules. */
  Served(Path folder, Path fixtures) throws IOException {
    devices = Files.createDirectories(folder.resolve("work"));
    rules = devices.resolve(".sarcheck/rules");
    starter = () -> Workbench.open(devices, Sarcheck.shipped(), null, fixtures, 0);
    workbench = starter.get();
  }

  /** The port and the key change, and nothing in memory is left. */
  void restart() {
    workbench.close();
    workbench = starter.get();
  }

  String invitation() {
    return workbench.invitation();
  }

  String address() {
    return workbench.address();
  }

  /** A response. */
  record Answer(HttpResponse<byte[]> response) {
    int status() {
      return response.statusCode();
    }

    String text() {
      return new String(response.body(), StandardCharsets.UTF_8);
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    JsonNode ok() {
      assertThat(status()).as(text()).isEqualTo(200);
      return JSON.readTree(response.body());
    }

    /** The first error of a refusal with this status. */
    JsonNode refused(int status) {
      assertThat(status()).as(text()).isEqualTo(status);
      return JSON.readTree(response.body()).at("/errors/0");
    }
  }

  /** Parameters are names and values in turn. */
  Answer get(String route, String... parameters) {
    return send(request(route, parameters));
  }

  Answer send(String method, String route, String body, String... parameters) {
    return send(
        request(route, parameters).method(method, HttpRequest.BodyPublishers.ofString(body)));
  }

  Answer send(String method, String route, byte[] body, String... parameters) {
    return send(
        request(route, parameters).method(method, HttpRequest.BodyPublishers.ofByteArray(body)));
  }

  Answer postJson(String route, Object body) {
    return send("POST", route, JSON.writeValueAsString(body));
  }

  /** Adds a file as the page does, and gives its key. */
  String upload(String name, byte[] bytes) {
    return send("POST", "source", bytes, "name", name, "keep", "true")
        .ok()
        .get("source")
        .asString();
  }

  String upload(String name, String text) {
    return upload(name, text.getBytes(StandardCharsets.UTF_8));
  }

  HttpRequest.Builder request(String route, String... parameters) {
    StringJoiner query = new StringJoiner("&", "?", "");
    for (int i = 0; i < parameters.length; i += 2) {
      query.add(parameters[i] + "=" + URLEncoder.encode(parameters[i + 1], StandardCharsets.UTF_8));
    }
    return HttpRequest.newBuilder(URI.create(address() + "api/v1/" + route + query));
  }

  static Answer send(HttpRequest.Builder request) {
    return new Answer(
        CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join());
  }

  /** A draft of one stored file with one piece of text replaced. */
  RuleDraft.Edit edit(String path, String from, String to) {
    for (JsonNode file : get("rules").ok().get("files")) {
      if (file.get("path").asString().equals(path)) {
        String text = file.get("text").asString();
        assertThat(text).contains(from);
        return new RuleDraft.Edit(path, text.replace(from, to), file.get("base").asString());
      }
    }
    throw new AssertionError("No rule file " + path);
  }

  Answer post(String route, RuleDraft.Edit... edits) {
    return postJson(route, Map.of("files", edits));
  }

  String verdictOfOver() {
    return get("device", "source", "over.yaml", "device", "Over").ok().get("verdict").asString();
  }

  String ruleText(String path) throws IOException {
    return Files.readString(rules.resolve(path));
  }

  int lineOf(String path, String text) throws IOException {
    String file = ruleText(path);
    return (int) file.substring(0, file.indexOf(text) + 1).lines().count();
  }

  @Override
  public void close() {
    workbench.close();
  }
}
