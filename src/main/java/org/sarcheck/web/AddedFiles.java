package org.sarcheck.web;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files that were dropped, chosen or pasted. Those that are kept outlast a restart. */
final class AddedFiles {
  /** Begins their keys. No path within a folder begins so. */
  static final String KEY = "/added/";

  private static final String FOLDER = WorkFolder.OWN + "added/";

  /** A file's name may be one that this system cannot store, so it stands in a file beside it. */
  private static final String NAME = ".name";

  private static final long MOST_BYTES_IN_MEMORY = 64L << 20;
  private static final int MOST_IN_MEMORY = 200;

  private final WorkFolder work;
  private final Map<String, ListedFile> inMemory = new LinkedHashMap<>();

  AddedFiles(WorkFolder work) {
    this.work = work;
  }

  synchronized List<ListedFile> list() {
    List<ListedFile> all = new ArrayList<>(inMemory.values());
    for (String file : work.list(FOLDER)) {
      String name = file.endsWith(NAME) ? null : work.read(file + NAME, String.class);
      if (name != null) {
        String key = KEY + file.substring(FOLDER.length());
        all.add(ListedFile.of(key, name, work.path(file)));
      }
    }
    return all;
  }

  /** Gives the file's key. A kept file never shares one, and so its choices, with another copy. */
  synchronized String add(String name, byte[] bytes, boolean keep) {
    String id = keep ? Digest.of(name, bytes, FOLDER) : Digest.of(name, bytes);
    String key = KEY + id;
    if (keep) {
      work.requireRoom(FOLDER, FOLDER + id);
      work.put(FOLDER + id, bytes);
      work.put(FOLDER + id + NAME, Api.JSON.writeValueAsBytes(name));
      return key;
    }
    long held = inMemory.values().stream().mapToLong(file -> file.content().get().length).sum();
    if (inMemory.size() >= MOST_IN_MEMORY || held + bytes.length > MOST_BYTES_IN_MEMORY) {
      throw new Failure(HttpStatus.CONTENT_TOO_LARGE, Library.FULL);
    }
    inMemory.putIfAbsent(
        key, new ListedFile(key, name, System.currentTimeMillis(), id, () -> bytes));
    return key;
  }

  synchronized void remove(ListedFile file) {
    inMemory.remove(file.key());
    String stored = FOLDER + file.key().substring(KEY.length());
    work.put(stored + NAME, null);
    work.put(stored, null);
  }
}
