package org.sarcheck.web;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.input.DeviceReader;
import org.sarcheck.input.reading.ReadOptions;
import org.sarcheck.input.reading.SheetReading;

/**
 * What the user chose for each sheet, and for each set of headings. Only a column's role passes to
 * another file: a distance, or a note that was set aside, is a fact of one product.
 */
final class ReadingChoices {
  private static final String OF_FILES = WorkFolder.OWN + "readings/";
  private static final String OF_HEADINGS = WorkFolder.OWN + "headings/";
  private static final int MOST_TRIED = 3;

  /**
   * The choices for one file.
   *
   * @param content names the bytes that they were made for
   * @param from the file whose column choices were taken over
   */
  private record OfFile(String content, ReadOptions options, @Nullable String from) {}

  private record OfHeadings(Set<List<String>> tables, List<String> columns, String from) {}

  private final WorkFolder work;

  /** Those that a program made, which last until the workbench stops. */
  private final Map<String, ReadOptions> held = new ConcurrentHashMap<>();

  ReadingChoices(WorkFolder work) {
    this.work = work;
  }

  LoadedFile read(ListedFile file) {
    byte[] bytes = file.content().get();
    ReadOptions given = DeviceReader.isDeviceFile(file.name()) ? ReadOptions.NONE : null;
    given = held.getOrDefault(file.key(), given);
    if (given != null) {
      return LoadedFile.read(file.key(), file.name(), bytes, given);
    }
    OfFile own = work.read(fileOf(file.key()), OfFile.class);
    if (own != null && own.content().equals(WorkFolder.baseOf(bytes))) {
      return LoadedFile.read(file.key(), file.name(), bytes, own.options(), own.from());
    }
    // In a file that has changed, a column's letter may stand for something else.
    ReadOptions supplied = own == null ? ReadOptions.NONE : own.options().withColumns(List.of());
    return remembered(LoadedFile.read(file.key(), file.name(), bytes, supplied), bytes);
  }

  private LoadedFile remembered(LoadedFile plain, byte[] bytes) {
    List<String> entries = work.list(OF_HEADINGS);
    Set<String> words = entries.isEmpty() ? Set.of() : wordsOf(plain.cells.texts());
    for (OfHeadings entry :
        entries.stream()
            .flatMap(name -> Stream.ofNullable(work.read(name, OfHeadings.class)))
            .filter(
                each -> words.containsAll(wordsOf(each.tables().stream().flatMap(List::stream))))
            .limit(MOST_TRIED)
            .toList()) {
      ReadOptions options = plain.options.withColumns(entry.columns());
      LoadedFile tried = LoadedFile.read(plain.key, plain.name, bytes, options, entry.from());
      if (headingsOf(tried).equals(entry.tables())) {
        // Kept for the file, so that a later choice for another file cannot change its verdict.
        keep(tried);
        return tried;
      }
    }
    return plain;
  }

  /** A program's file is read as it says, and never by what the page remembers. */
  void holdUnlessMade(String key) {
    held.putIfAbsent(key, ReadOptions.NONE);
  }

  void made(LoadedFile before, LoadedFile now, boolean keep) {
    if (!keep) {
      held.put(now.key, now.options);
      return;
    }
    held.remove(now.key);
    keep(now);
    if (now.choicesFrom != null) {
      return;
    }
    if (!before.options.columns().isEmpty()) {
      work.put(OF_HEADINGS + Digest.of(headingsOf(before)), null);
    }
    List<String> columns =
        now.options.columns().stream().filter(choice -> namesColumn(choice, now)).toList();
    if (!columns.isEmpty()) {
      work.put(
          OF_HEADINGS + Digest.of(headingsOf(now)),
          Api.JSON.writeValueAsBytes(new OfHeadings(headingsOf(now), columns, now.name)));
    }
  }

  void forget(String key) {
    held.remove(key);
    work.put(fileOf(key), null);
  }

  private void keep(LoadedFile file) {
    OfFile own = new OfFile(file.base(), file.options, file.choicesFrom);
    work.put(fileOf(file.key), Api.JSON.writeValueAsBytes(own));
  }

  private static boolean namesColumn(String choice, LoadedFile file) {
    String address = choice.substring(0, Math.max(0, choice.lastIndexOf('=')));
    return file.columns().stream()
        .anyMatch(column -> address.equals(column.heading()) || address.equals(column.column()));
  }

  private static Set<List<String>> headingsOf(LoadedFile file) {
    return file.tables.stream()
        .filter(table -> !table.columns().isEmpty())
        .map(table -> table.columns().stream().map(SheetReading.ColumnUse::heading).toList())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Set<String> wordsOf(Stream<String> texts) {
    return texts
        .flatMap(text -> Stream.of(text.split("\\s+", -1)))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toSet());
  }

  private static String fileOf(String key) {
    return OF_FILES + Digest.of(key);
  }
}
