package org.sarcheck.web;

import static io.javalin.http.HandlerType.DELETE;
import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.PUT;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.io.YamlDocuments;
import org.sarcheck.render.docx.ExhibitDocx;

/** The routes of what the page keeps for later: drafts, and the lab's profile and letterhead. */
final class KeptRoutes {
  static final String LAB = WorkFolder.OWN + "lab.yaml";
  static final String LETTERHEAD = WorkFolder.OWN + "letterhead.docx";
  static final String DRAFTS = WorkFolder.OWN + "drafts/";

  private static final List<String> OF_THE_LAB = List.of(LAB, LETTERHEAD, WorkFolder.OWN + "logo");

  /**
   * A kept file.
   *
   * @param base names its content; null if there is none
   * @param text null also for a file that is no text
   */
  record Kept(@Nullable String base, @Nullable String text) {}

  private final WorkFolder work;

  KeptRoutes(WorkFolder work) {
    this.work = work;
  }

  void addTo(Api api) {
    api.add(GET, "kept", this::read)
        .add(PUT, "kept", call -> replace(call, call.body()))
        .add(DELETE, "kept", call -> replace(call, null))
        .add(
            GET,
            "kept/letterhead",
            call -> Download.named("letterhead.docx", ExhibitDocx::writeSample));
  }

  static String draftFile(String key) {
    return DRAFTS + Digest.of(key);
  }

  /** Changes when another tab or program has written one of them. */
  static String digest(WorkFolder work) {
    return Digest.of(
        Stream.concat(work.list(DRAFTS).stream(), OF_THE_LAB.stream())
            .map(name -> ListedFile.of(name, name, work.path(name)).stamp())
            .toList());
  }

  private Kept read(Call call) throws IOException {
    String name = nameIn(call);
    byte[] bytes = work.read(name);
    if (bytes == null || !(name.equals(LAB) || name.startsWith(DRAFTS))) {
      return new Kept(WorkFolder.baseOf(bytes), null);
    }
    String text = LoadedFile.decoded(name, bytes);
    return new Kept(WorkFolder.baseOf(bytes), name.equals(LAB) ? YamlDocuments.eased(text) : text);
  }

  private Kept replace(Call call, byte @Nullable [] bytes) {
    String name = nameIn(call);
    if (bytes != null) {
      work.requireRoom(DRAFTS, name);
    }
    work.replace(name, bytes, call.optional("base"));
    return new Kept(WorkFolder.baseOf(bytes), null);
  }

  private static String nameIn(Call call) {
    String draft = call.optional("draft");
    String name = draft == null ? WorkFolder.OWN + call.required("name") : draftFile(draft);
    if (draft == null && !OF_THE_LAB.contains(name)) {
      throw new Failure(HttpStatus.NOT_FOUND, "The names are lab.yaml, logo and letterhead.docx.");
    }
    return name;
  }
}
