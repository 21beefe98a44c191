package org.sarcheck.web;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Device;
import org.sarcheck.device.Transmitter;
import org.sarcheck.input.DeviceReader;
import org.sarcheck.input.DeviceSink;
import org.sarcheck.input.cells.Grid;
import org.sarcheck.input.document.Document;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.input.reading.ReadOptions;
import org.sarcheck.input.reading.SheetReading;
import org.sarcheck.io.DecodedText;
import org.sarcheck.io.FileContent;
import org.sarcheck.problem.Problem;
import org.sarcheck.record.RecordedInput;

/** A file or a pasted table, and what was read from it. It never changes; a new one replaces it. */
final class LoadedFile implements DeviceSink {
  static final String TOO_LARGE =
      "The workbench takes up to "
          + Call.MOST_MEGABYTES
          + " MB at a time. Split the file, or judge it with \"sarcheck evaluate\".";

  private static final int MOST_DECISIONS = 100_000;

  final String key;
  final String name;
  final ReadOptions options;
  final String revision;
  final List<Problem> problems = new ArrayList<>();
  final List<String> notices = new ArrayList<>();
  final List<SheetReading.TableUse> tables = new ArrayList<>();
  final List<SheetReading.TextUse> texts = new ArrayList<>();

  final SheetCells cells = new SheetCells();

  /** The file whose column choices were taken over. */
  final @Nullable String choicesFrom;

  /** By id, with a number after an id that the file repeats. */
  final Map<String, Device> devices = new LinkedHashMap<>();

  private final byte[] bytes;
  private final Map<String, Integer> repeats = new HashMap<>();
  private long decisions;
  private String rowsVersion = "";
  private List<DeviceRow> rows = List.of();

  private LoadedFile(
      String key, String name, byte[] bytes, ReadOptions options, @Nullable String choicesFrom) {
    this.key = key;
    this.choicesFrom = choicesFrom;
    this.name = name;
    this.bytes = bytes;
    this.options = options;
    this.revision = Digest.of(key, bytes, options);
  }

  static LoadedFile read(String key, String name, byte[] bytes, ReadOptions options) {
    return read(key, name, bytes, options, null);
  }

  static LoadedFile read(
      String key, String name, byte[] bytes, ReadOptions options, @Nullable String choicesFrom) {
    LoadedFile source = new LoadedFile(key, name, bytes, options, choicesFrom);
    if (choicesFrom != null) {
      source.notices.add(
          "Your column choices for %s were applied, since it has the same headings. Check that they hold here."
              .formatted(Spelling.quoted(choicesFrom)));
    }
    DeviceReader.read(name, new ByteArrayInputStream(bytes), options, source);
    return source;
  }

  static LoadedFile unread(String key, Problem why) {
    LoadedFile source = new LoadedFile(key, why.source(), new byte[0], ReadOptions.NONE, null);
    source.refused(why);
    return source;
  }

  /** The same column choices keep the name of the file that they came from. */
  LoadedFile readAgain(ReadOptions others) {
    return read(
        key, name, bytes, others, others.columns().equals(options.columns()) ? choicesFrom : null);
  }

  List<SheetReading.ColumnUse> columns() {
    return tables.stream().flatMap(table -> table.columns().stream()).toList();
  }

  String base() {
    return Digest.ofContent(bytes);
  }

  String text() throws IOException {
    return decoded(name, bytes);
  }

  static String decoded(String name, byte[] bytes) throws IOException {
    try (FileContent content = FileContent.of(name, new ByteArrayInputStream(bytes))) {
      return DecodedText.of(content).start(Integer.MAX_VALUE);
    }
  }

  int size() {
    return bytes.length;
  }

  RecordedInput input() {
    return new RecordedInput(name, bytes);
  }

  /** Its lines in the table of devices, judged once for each version of the rules. */
  synchronized List<DeviceRow> rows(RuleSet set) {
    if (!rowsVersion.equals(set.version())) {
      rows =
          devices.entrySet().stream()
              .map(each -> DeviceRow.of(this, each.getKey(), each.getValue(), set.rules()))
              .toList();
      rowsVersion = set.version();
    }
    return rows;
  }

  @Override
  public void device(Device device) {
    boolean hadRoom = decisions <= MOST_DECISIONS;
    for (Transmitter transmitter : device.transmitters()) {
      transmitter.channels().forEach(channel -> decisions += channel.placements().size());
    }
    if (decisions <= MOST_DECISIONS) {
      String id = device.id();
      while (devices.putIfAbsent(id, device) != null) {
        id = device.id() + " #" + (repeats.merge(device.id(), 1, Integer::sum) + 1);
      }
    } else if (hadRoom) {
      refused(
          Problem.at(
              device.origin(),
              "The workbench shows up to 100,000 channel results of a file, so this device and"
                  + " those after it are left out. Judge the file with \"sarcheck evaluate\"."));
    }
  }

  @Override
  public void refused(Problem problem) {
    problems.add(problem);
  }

  @Override
  public void notice(String source, String message) {
    notices.add(message);
  }

  @Override
  public void cells(List<Grid> grids) {
    grids.forEach(cells::add);
  }

  @Override
  public void cells(Document document) {
    cells.add(document);
  }

  @Override
  public void reading(String source, SheetReading reading) {
    tables.addAll(reading.tables());
    texts.addAll(reading.texts());
  }
}
