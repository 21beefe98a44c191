package org.sarcheck.web;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.javalin.http.HttpStatus;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.input.DeviceReader;
import org.sarcheck.input.reading.ReadOptions;
import org.sarcheck.problem.RefusedException;

/** The files on show: the user's folder as it stands now, added files, fixtures and drafts. */
final class Library {
  static final String FULL =
      "The workbench holds as many files of this kind as it can. Remove some, and try again.";
  static final String FIXTURE_FOLDER = WorkFolder.OWN + "fixtures/";
  static final String OWN_FIXTURE = "/fixture/";

  private static final String SHIPPED_FIXTURE = "/shipped/";
  private static final String DRAFT = "/draft/";

  private record Held(String stamp, SoftReference<LoadedFile> file) {}

  /** What the page keeps of a device that is being edited. */
  @JsonIgnoreProperties(ignoreUnknown = true)
  private record DeviceDraftText(@Nullable String name, @Nullable String text) {}

  private final Path path;
  private final @Nullable Path shippedFixtures;
  private final WorkFolder work;
  private final AddedFiles added;
  private final ReadingChoices choices;
  private final Map<String, Held> held = new HashMap<>();
  private long choicesMade;

  Library(Path path, @Nullable Path shippedFixtures, WorkFolder work) {
    this.path = path;
    this.shippedFixtures = shippedFixtures;
    this.work = work;
    this.added = new AddedFiles(work);
    this.choices = new ReadingChoices(work);
  }

  String location() {
    return path.toString();
  }

  /** The user's own: added files first, then the folder's in order of name. */
  List<ListedFile> files() {
    return Stream.concat(
            added.list().stream(), ListedFile.under(path, "", DeviceReader::isInput).stream())
        .toList();
  }

  List<LoadedFile> sources() {
    return loaded(files());
  }

  /** What an edit of the rules is tried on. */
  List<LoadedFile> withFixtures() {
    return loaded(Stream.concat(files().stream(), fixtures().stream()).toList());
  }

  /** Changes when a file does, or the way in which one is read. */
  synchronized String digest() {
    return Digest.of(
        choicesMade,
        Stream.concat(files().stream(), ownFixtures().stream())
            .map(file -> file.key() + file.stamp())
            .toList());
  }

  private List<ListedFile> ownFixtures() {
    return ListedFile.under(work.path(FIXTURE_FOLDER), OWN_FIXTURE, DeviceReader::isInput);
  }

  private List<ListedFile> fixtures() {
    return Stream.concat(
            ownFixtures().stream(),
            Stream.ofNullable(shippedFixtures)
                .flatMap(
                    folder ->
                        ListedFile.under(
                            folder,
                            SHIPPED_FIXTURE,
                            file -> DeviceReader.isDeviceFile(file.toString()))
                            .stream()))
        .toList();
  }

  /** A key is only ever looked up, and never opened as a path. */
  ListedFile listed(String key) {
    if (key.startsWith(DRAFT)) {
      return draft(key);
    }
    boolean fixture = key.startsWith(OWN_FIXTURE) || key.startsWith(SHIPPED_FIXTURE);
    return (fixture ? fixtures() : files())
        .stream().filter(file -> file.key().equals(key)).findFirst().orElseThrow(() -> gone(key));
  }

  private ListedFile draft(String key) {
    DeviceDraftText draft =
        work.read(KeptRoutes.draftFile(key.substring(DRAFT.length())), DeviceDraftText.class);
    if (draft == null || draft.name() == null || draft.text() == null) {
      throw gone(key);
    }
    byte[] bytes = draft.text().getBytes(StandardCharsets.UTF_8);
    // The name tells the reader what it reads, and the draft of a sheet is no sheet.
    String name =
        DeviceReader.isDeviceFile(draft.name())
            ? draft.name()
            : draft.name().replaceFirst("(?<=.)\\.[^.]*$", "") + ".yaml";
    return new ListedFile(key, name, 0, Digest.of(name, bytes), () -> bytes);
  }

  private static Failure gone(String key) {
    return new Failure(
        HttpStatus.NOT_FOUND,
        key.startsWith("/")
            ? "That file is no longer here. Open it again."
            : "There is no file \"" + key + "\" among the devices.");
  }

  LoadedFile source(String key) {
    return load(listed(key));
  }

  private List<LoadedFile> loaded(List<ListedFile> files) {
    return files.stream().filter(file -> !file.isRecord()).map(this::load).toList();
  }

  synchronized LoadedFile load(ListedFile file) {
    Held seen = held.get(file.key());
    LoadedFile source =
        seen != null && seen.stamp().equals(file.stamp()) ? seen.file().get() : null;
    if (source == null) {
      try {
        source = choices.read(file);
      } catch (RefusedException unreadable) {
        return LoadedFile.unread(file.key(), unreadable.problems().get(0));
      }
      held.put(file.key(), new Held(file.stamp(), new SoftReference<>(source)));
    }
    return source;
  }

  LoadedFile add(String name, byte[] bytes, boolean keep) {
    String key = added.add(name, bytes, keep);
    if (!keep) {
      choices.holdUnlessMade(key);
    }
    return source(key);
  }

  synchronized void remove(String key) {
    ListedFile file = listed(key);
    if (key.startsWith(AddedFiles.KEY)) {
      added.remove(file);
    } else if (key.startsWith(OWN_FIXTURE)) {
      work.put(FIXTURE_FOLDER + file.name(), null);
    } else {
      throw new Failure(HttpStatus.FORBIDDEN, "Only an added file can be removed here.");
    }
    choices.forget(key);
    held.remove(key);
  }

  /** Reads a sheet again with what the user supplies, which then holds for later saves of it. */
  synchronized LoadedFile readAgain(String key, ReadOptions options, boolean keep) {
    ListedFile file = listed(key);
    LoadedFile old = load(file);
    if (old.size() == 0) {
      return old;
    }
    LoadedFile source = old.readAgain(options);
    choices.made(old, source, keep);
    held.put(key, new Held(file.stamp(), new SoftReference<>(source)));
    choicesMade++;
    return source;
  }
}
