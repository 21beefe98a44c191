package org.sarcheck.input.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Declared;
import org.sarcheck.input.devicefile.Checker;
import org.sarcheck.input.quantity.NotationException;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.io.DecodedText;
import org.sarcheck.io.FileContent;
import org.sarcheck.io.SizeLimit;
import org.sarcheck.io.YamlDocuments;
import org.sarcheck.io.YamlNode;
import org.sarcheck.problem.Nearest;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;

/** Reads a lab profile, and refuses it with all of its problems. */
public final class LabProfileFile {
  private static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "address",
          "accreditation",
          "logo",
          "signatories",
          "paper",
          "confirmed");
  private static final List<String> PAPERS = List.of("letter", "a4");
  private static final List<String> OF_A_CONFIRMATION =
      List.of("figure", "fingerprint", "by", "date");

  /** A letterhead has a few lines, and no more. */
  private static final int LONGEST_TEXT = 300;

  private final Path file;
  private final Checker checker;
  private final UnaryOperator<Path> guard;

  private LabProfileFile(Path file, UnaryOperator<Path> guard) {
    this.file = file;
    this.guard = guard;
    this.checker = new Checker(file.toString());
  }

  public static LabProfile read(Path file, Consumer<Problem> notices) throws IOException {
    return read(file, notices, UnaryOperator.identity());
  }

  /** The guard may refuse the path of the logo. */
  public static LabProfile read(Path file, Consumer<Problem> notices, UnaryOperator<Path> guard)
      throws IOException {
    if (!Files.isRegularFile(file)) {
      throw refusal(
          file,
          0,
          "There is no such file. \"sarcheck new --lab FILE\" writes a lab profile to start from.");
    }
    List<YamlNode> documents = new ArrayList<>();
    try (FileContent content = FileContent.of(file)) {
      SizeLimit.DEVICE_FILE_MEGABYTES.checkBytes(content.size(), file.toString());
      DecodedText text = DecodedText.of(content);
      if (text.guessed()) {
        notices.accept(new Problem(file.toString(), 0, text.guess()));
      }
      YamlDocuments.read(text, documents::add);
    }
    if (documents.isEmpty()) {
      return LabProfile.NONE;
    }
    if (documents.size() > 1 || !(documents.get(0) instanceof YamlNode.Mapping root)) {
      throw refusal(
          file,
          documents.get(documents.size() - 1).line(),
          "A lab profile is one list of keys, such as \"name:\". \"sarcheck new --lab\" prints one to start from.");
    }
    return new LabProfileFile(file, guard).profile(root);
  }

  private LabProfile profile(YamlNode.Mapping root) {
    Map<String, YamlNode.Entry> keys = keysOf(root, KEYS);
    value(keys, "format", text -> oneOf(text, List.of("1")));
    LabProfile profile =
        new LabProfile(
            text(keys, "name"),
            text(keys, "address"),
            text(keys, "accreditation"),
            value(keys, "logo", this::logo),
            list(keys, "signatories", "role: Approved by").map(this::signatory).toList(),
            Objects.toString(value(keys, "paper", text -> oneOf(text, PAPERS)), ""),
            list(keys, "confirmed", "figure: ...").flatMap(this::confirmation).toList());
    if (!checker.problems().isEmpty()) {
      throw new RefusedException(checker.problems());
    }
    return profile;
  }

  private Logo logo(String path) {
    try {
      return Logo.read(guard.apply(file.resolveSibling(path.replace('\\', '/')).normalize()));
    } catch (InvalidPathException e) {
      throw new NotationException("is no path. Name a PNG or JPEG file.");
    }
  }

  private LabProfile.Signatory signatory(YamlNode.Mapping mapping) {
    Map<String, YamlNode.Entry> keys = keysOf(mapping, List.of("role", "name", "title"));
    return new LabProfile.Signatory(text(keys, "role"), text(keys, "name"), text(keys, "title"));
  }

  private Stream<LabProfile.Confirmation> confirmation(YamlNode.Mapping mapping) {
    Map<String, YamlNode.Entry> keys = keysOf(mapping, OF_A_CONFIRMATION);
    List<String> lacking =
        OF_A_CONFIRMATION.stream().filter(key -> !keys.containsKey(key)).toList();
    if (!lacking.isEmpty()) {
      checker.refuse(
          mapping.line(),
          "This confirmation lacks \"%s\". It counts only with the figure, its fingerprint, and who checked it on which date. Fill it in, or delete it."
              .formatted(String.join("\" and \"", lacking)));
    }
    return Stream.ofNullable(value(keys, "date", LabProfileFile::date))
        .map(
            date ->
                new LabProfile.Confirmation(
                    Objects.toString(value(keys, "figure", text -> text), ""),
                    text(keys, "fingerprint"),
                    text(keys, "by"),
                    date));
  }

  private static LocalDate date(String text) {
    try {
      LocalDate date = LocalDate.parse(text);
      // It may be tomorrow already where the officer is.
      if (date.isAfter(LocalDate.now(ZoneOffset.MAX))) {
        throw new NotationException(
            "is in the future. Give the day on which the figure was checked.");
      }
      return date;
    } catch (DateTimeParseException e) {
      throw new NotationException("is no date. Write it as YYYY-MM-DD.");
    }
  }

  private static String oneOf(String text, List<String> choices) {
    if (!choices.contains(Spelling.fold(text))) {
      throw new NotationException("is not known. " + Nearest.hint(text, choices));
    }
    return Spelling.fold(text);
  }

  /** A key with no value is as good as absent, so that a starter can be filled in by degrees. */
  private Map<String, YamlNode.Entry> keysOf(YamlNode.Mapping mapping, List<String> known) {
    Map<String, YamlNode.Entry> keys =
        checker.keysOf(
            mapping,
            known,
            (written, key) ->
                Spelling.quoted(written) + " is not a key here. " + Nearest.hint(key, known));
    keys.values().removeIf(entry -> Checker.isEmpty(entry.value()));
    return keys;
  }

  private Stream<YamlNode.Mapping> list(
      Map<String, YamlNode.Entry> keys, String key, String example) {
    return Stream.ofNullable(keys.get(key))
        .filter(entry -> !(entry.value() instanceof YamlNode.Items list && list.items().isEmpty()))
        .flatMap(entry -> checker.list(key, entry.value(), example).stream());
  }

  /** Several lines, or a list of them, become one. */
  private String text(Map<String, YamlNode.Entry> keys, String key) {
    YamlNode.Entry entry = keys.get(key);
    if (entry == null) {
      return "";
    }
    String text =
        (entry.value() instanceof YamlNode.Items list ? list.items() : List.of(entry.value()))
            .stream()
                .flatMap(node -> Stream.ofNullable(checker.text(key, node)))
                .flatMap(String::lines)
                .map(line -> line.strip().replaceFirst(",$", ""))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining(", "));
    if (text.length() > LONGEST_TEXT) {
      checker.refuse(
          entry.line(), key + " has more than " + LONGEST_TEXT + " characters. Shorten it.");
    }
    return text;
  }

  private <T> @Nullable T value(
      Map<String, YamlNode.Entry> keys, String key, Function<String, T> reader) {
    YamlNode.Entry entry = keys.get(key);
    Declared<T> value = entry == null ? null : checker.value(key, entry.value(), reader);
    return value == null ? null : value.value();
  }

  private static RefusedException refusal(Path file, int line, String message) {
    return new RefusedException(new Problem(file.toString(), line, message));
  }
}
