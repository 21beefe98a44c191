package org.sarcheck.web;

import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Assumption;
import org.sarcheck.device.Device;
import org.sarcheck.input.DeviceReader;
import org.sarcheck.input.devicefile.DeviceYaml;
import org.sarcheck.input.reading.ReadOptions;
import org.sarcheck.io.YamlDocuments;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/** The routes that hand a device's text to the editor, and save it. */
final class EditorRoutes {
  private static final Pattern NEW_NAME =
      Pattern.compile("(?i)[^.\\s/\\\\:*?\"<>|\\p{C}][^/\\\\:*?\"<>|\\p{C}]{0,79}\\.ya?ml");
  private static final Pattern NEXT_DEVICE = Pattern.compile("(?m)^---(?=\\s)");

  /**
   * One device's text, between those of its file's other devices.
   *
   * @param path its file in the user's folder; null if it has none
   * @param base names the content of that file; null for a new one
   */
  record Text(
      @Nullable String path, @Nullable String base, String before, String text, String after) {
    Text {
      Objects.requireNonNull(before);
      Objects.requireNonNull(text);
      Objects.requireNonNull(after);
    }
  }

  /**
   * What the editor begins with.
   *
   * @param basis changes when the file does, or the way in which it is read
   * @param converted true if the text was written from a sheet or a document
   * @param warnings those of that reading, which a device file holds only as comments
   */
  record Opened(Text file, String name, boolean converted, List<String> warnings, String basis) {}

  record Saved(String source, String device, String base) {}

  private final Library library;
  private final WorkFolder work;

  EditorRoutes(Library library, WorkFolder work) {
    this.library = library;
    this.work = work;
  }

  void addTo(Api api) {
    api.add(GET, "device/text", this::open).add(POST, "device/save", this::save);
  }

  private Opened open(Call call) throws IOException {
    LoadedFile source = library.source(call.required("source"));
    Device device = call.optional("device") == null ? null : Inquiry.find(source, call);
    if (source.cells.parts.isEmpty() && source.size() > 0) {
      int line = device != null ? device.origin().line() : lineToMend(source);
      boolean own =
          work.lasts() && !source.key.startsWith("/") && DeviceReader.isDeviceFile(source.key);
      Text text = around(line, source.text(), own ? source : null);
      if (source.devices.size() < 2 || read(source.name, text).devices.size() < 2) {
        return new Opened(text, source.name, false, List.of(), source.base());
      }
    }
    Device chosen = device == null ? Inquiry.find(source, call) : device;
    String yaml = DeviceYaml.write(call.rules().withCitedGuidance(chosen));
    return new Opened(
        new Text(null, null, "", yaml, ""),
        source.name,
        true,
        Stream.concat(
                source.problems.stream().map(Problem::message),
                chosen.assumptions().stream().map(Assumption::message))
            .toList(),
        source.revision);
  }

  private static int lineToMend(LoadedFile source) {
    return Stream.concat(
            source.problems.stream().map(Problem::line),
            source.devices.values().stream().map(it -> it.origin().line()))
        .findFirst()
        .orElse(1);
  }

  /** The YAML document that holds a line. */
  private static Text around(int line, String whole, @Nullable LoadedFile own) throws IOException {
    int start = 0;
    int end = whole.length();
    Matcher marks = NEXT_DEVICE.matcher(whole);
    while (end == whole.length() && marks.find()) {
      if (whole.substring(0, marks.end()).lines().count() <= Math.max(1, line)) {
        // Comments at the top of a file belong to its first device.
        start =
            whole.substring(0, marks.start()).lines().allMatch(it -> it.matches("\\s*(#.*)?"))
                ? 0
                : marks.start();
      } else {
        end = marks.start();
      }
    }
    String text = YamlDocuments.eased(whole.substring(start, end));
    return new Text(
        own == null ? null : own.key,
        own == null ? null : own.base(),
        whole.substring(0, start),
        text,
        whole.substring(end));
  }

  private Saved save(Call call) throws IOException {
    Text edit = call.body(Text.class);
    String path = Objects.toString(edit.path(), "");
    requireTarget(path, edit.base() == null);
    LoadedFile alone = read(path, edit);
    if (!alone.problems.isEmpty()) {
      throw new RefusedException(alone.problems);
    }
    String whole = edit.before() + edit.text() + edit.after();
    byte[] bytes = whole.getBytes(StandardCharsets.UTF_8);
    long linesBefore = edit.before().lines().count();
    String key =
        LoadedFile.read(path, path, bytes, ReadOptions.NONE).devices.entrySet().stream()
            .filter(each -> each.getValue().origin().line() > linesBefore)
            .findFirst()
            .orElseThrow(
                () -> refusal(path, "The file has a fault above this device. Mend that first."))
            .getKey();
    work.replace(path, bytes, edit.base());
    return new Saved(path, key, Digest.ofContent(bytes));
  }

  private void requireTarget(String path, boolean isNew) {
    work.requireLasting();
    if (isNew
        ? !NEW_NAME.matcher(path).matches()
        : path.startsWith("/") || !DeviceReader.isDeviceFile(path)) {
      throw refusal(
          path,
          "Give a name of up to 80 letters that ends in .yaml, with none of / \\ : * ? \" < > |");
    }
    if (!isNew && library.files().stream().noneMatch(file -> file.key().equals(path))) {
      throw new Failure(
          HttpStatus.CONFLICT, path, "This file is no longer in the folder, so nothing was saved.");
    }
  }

  private static LoadedFile read(String name, Text text) {
    return LoadedFile.read(
        name, name, text.text().getBytes(StandardCharsets.UTF_8), ReadOptions.NONE);
  }

  private static RefusedException refusal(String path, String message) {
    return new RefusedException(new Problem(path, 0, message));
  }
}
