package org.sarcheck.web;

import static io.javalin.http.HandlerType.GET;

import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Evaluation;
import org.sarcheck.decision.Guidance;
import org.sarcheck.device.Device;
import org.sarcheck.input.lab.LabProfile;
import org.sarcheck.input.lab.LabProfileFile;
import org.sarcheck.problem.RefusedException;
import org.sarcheck.render.docx.ExhibitDocx;
import org.sarcheck.render.exhibit.Exhibit;
import org.sarcheck.render.exhibit.ExhibitChoice;
import org.sarcheck.render.exhibit.ExhibitPdf;
import org.sarcheck.render.exhibit.OpenPoints;
import org.sarcheck.render.pdf.PagePictures;
import org.sarcheck.view.Remark;

/** The route of a device's exhibit for one market: its preview, or the file. */
final class ExhibitRoutes {
  private static final int MOST_PAGES = 4;
  private static final int DOTS_PER_INCH = 110;

  /**
   * What the exhibit says, and what must be settled before it is filed.
   *
   * @param points what makes it a draft, beside the {@code doubts}
   * @param pages the first ones, each a PNG picture
   */
  record Preview(
      String pack,
      boolean passes,
      String conclusion,
      boolean draft,
      List<String> alsoPassing,
      List<Point> points,
      Set<OpenPoints.Doubt> doubts,
      List<Point> notes,
      List<String> warnings,
      Map<String, String> details,
      String caveat,
      int pageCount,
      List<byte[]> pages) {}

  record Point(String subject, String message) {
    static Point of(Remark remark) {
      return new Point(remark.named(3), remark.words());
    }
  }

  private final Library library;
  private final WorkFolder work;

  ExhibitRoutes(Library library, WorkFolder work) {
    this.library = library;
    this.work = work;
  }

  void addTo(Api api) {
    api.add(GET, "device/exhibit", this::exhibit);
  }

  private Object exhibit(Call call) throws IOException {
    Inquiry inquiry = Inquiry.of(call, library);
    LoadedFile source = inquiry.source();
    if (source != null && !source.problems.isEmpty()) {
      // What was refused may belong to this device.
      throw new RefusedException(source.problems);
    }
    List<String> warnings = new ArrayList<>();
    ExhibitChoice choice =
        ExhibitChoice.of(
            call.rules(),
            judged(inquiry, call),
            lab(warnings),
            details(call),
            Download.hashOf(inquiry));
    Exhibit exhibit = choice.exhibit();
    String market = exhibit.view().pack().market().id();
    String stem =
        Download.stem(inquiry)
            + "-exhibit"
            + (market.isEmpty() ? "" : "-" + Download.safe(market))
            + (exhibit.openPoints().isDraft() ? "-DRAFT" : "");
    return switch (call.required("format")) {
      case "pdf" -> Download.named(stem + ".pdf", out -> ExhibitPdf.write(exhibit, List.of(), out));
      case "docx" ->
          Download.named(stem + ".docx", out -> ExhibitDocx.write(exhibit, letterhead(), out));
      case "preview" -> preview(choice, warnings);
      default ->
          throw new Failure(HttpStatus.BAD_REQUEST, "The formats are preview, pdf and docx.");
    };
  }

  /** Under the device's own packs of that market, or else under all of the market's. */
  private static Evaluation judged(Inquiry inquiry, Call call) {
    Sarcheck rules = inquiry.rules();
    String pack = call.optional("pack");
    if (pack != null) {
      return rules.evaluate(inquiry.device(), List.of(pack));
    }
    String market = Objects.toString(call.optional("for"), "");
    Evaluation all = rules.evaluate(inquiry.device(), inquiry.guidanceIds());
    List<Assessment> own =
        all.assessments().stream()
            .filter(it -> it.guidance().market().id().equals(market))
            .toList();
    if (own.isEmpty() && market.isEmpty()) {
      return all;
    }
    return own.isEmpty()
        ? rules.evaluate(inquiry.device(), rules.market(market).stream().map(Guidance::id).toList())
        : new Evaluation(all.device(), own);
  }

  private static Map<String, String> details(Call call) {
    Map<String, String> details = new HashMap<>();
    Device.DETAILS.forEach(key -> details.computeIfAbsent(key, call.context()::queryParam));
    details.replaceAll((key, text) -> text.strip());
    return details;
  }

  private LabProfile lab(List<String> warnings) throws IOException {
    Path file = work.path(KeptRoutes.LAB);
    return Files.exists(file)
        ? LabProfileFile.read(file, notice -> warnings.add(notice.message()), work::inside)
        : LabProfile.NONE;
  }

  private @Nullable Path letterhead() {
    Path file = work.path(KeptRoutes.LETTERHEAD);
    return Files.exists(file) ? file : null;
  }

  private Preview preview(ExhibitChoice choice, List<String> warnings) throws IOException {
    Exhibit exhibit = choice.exhibit();
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    warnings.addAll(ExhibitPdf.write(exhibit, List.of(), pdf));
    try {
      if (letterhead() != null) {
        warnings.addAll(ExhibitDocx.write(exhibit, letterhead(), OutputStream.nullOutputStream()));
      }
    } catch (RefusedException refusal) {
      refusal.problems().forEach(problem -> warnings.add("The letterhead: " + problem.message()));
    }
    Map<String, String> details = new LinkedHashMap<>();
    exhibit.detailKeys().forEach(key -> details.put(key, exhibit.detail(key)));
    OpenPoints open = exhibit.openPoints();
    PagePictures pictures = PagePictures.of(pdf.toByteArray(), MOST_PAGES, DOTS_PER_INCH);
    return new Preview(
        exhibit.view().pack().id(),
        exhibit.view().passes(),
        exhibit.conclusion(),
        open.isDraft(),
        choice.alsoPassing(),
        Stream.concat(
                open.cautions().stream().map(caution -> new Point("", caution)),
                open.remarks().stream().map(Point::of))
            .toList(),
        open.doubts(),
        open.harmless().stream().map(Point::of).toList(),
        warnings,
        details,
        exhibit.view().pack().presentation().caveat(),
        pictures.pageCount(),
        pictures.first());
  }
}
