package org.sarcheck.render.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.sarcheck.problem.Problem;
import org.sarcheck.problem.RefusedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One document's fonts, under the family names that {@code paper.css} uses. */
final class Fonts implements Closeable {
  /** The style sheet names this many: other1, other2 and so on. */
  private static final int MOST_OTHERS = 6;

  private static final int REGULAR = 400;
  private static final int BOLD = 700;
  private static final Logger LOG = LoggerFactory.getLogger(Fonts.class);

  private final PDDocument document;
  private final PdfRendererBuilder builder;
  private final List<Face> open = new ArrayList<>();
  private int others;

  Fonts(PDDocument document, PdfRendererBuilder builder) {
    this.document = document;
    this.builder = builder;
  }

  /** Takes the shipped fonts and whichever others these characters need, and returns the rest. */
  Lacking cover(IntStream characters, FontFiles files) throws IOException {
    Face regular = use(Face.shipped("DejaVuSansCondensed"), "text", REGULAR);
    Face bold = use(Face.shipped("DejaVuSansCondensed-Bold"), "text", BOLD);
    use(Face.shipped("DejaVuSansMono"), "code", REGULAR);
    SortedSet<Integer> wanted = new TreeSet<>();
    SortedSet<Integer> unshaped = new TreeSet<>();
    characters
        .distinct()
        .filter(character -> !Character.isISOControl(character))
        .forEach(character -> (Lacking.needsShaping(character) ? unshaped : wanted).add(character));
    wanted.removeIf(character -> regular.has(character) && bold.has(character));
    for (Path file : files.given()) {
      try {
        useIfNeeded(file, wanted);
      } catch (IOException e) {
        throw refusal(file, e);
      }
    }
    for (Path file : wanted.isEmpty() ? List.<Path>of() : best(files.system().get(), wanted)) {
      try {
        useIfNeeded(file, wanted);
      } catch (IOException e) {
        LOG.debug("Cannot embed {}", file, e);
      }
    }
    return new Lacking(wanted, unshaped);
  }

  void addSymbols() throws IOException {
    use(Face.shipped("DejaVuSerifCondensed-Italic"), "symbol", REGULAR);
  }

  /** The fonts that have any of the characters, those with most first, so that a name is in one. */
  private static List<Path> best(List<Path> files, Set<Integer> wanted) {
    Map<Path, Long> counts = new LinkedHashMap<>();
    for (Path file : files) {
      try (Face face = Face.open(file)) {
        counts.put(file, wanted.stream().filter(face::has).count());
      } catch (IOException e) {
        LOG.debug("Cannot read {}", file, e);
      }
    }
    return counts.entrySet().stream()
        .filter(count -> count.getValue() > 0)
        .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private void useIfNeeded(Path file, Set<Integer> wanted) throws IOException {
    Face face = Face.open(file);
    if (others < MOST_OTHERS && wanted.stream().anyMatch(face::has)) {
      use(face, "other" + (others + 1), REGULAR);
      others++;
      wanted.removeIf(face::has);
    } else {
      face.close();
    }
  }

  private Face use(Face face, String family, int weight) throws IOException {
    open.add(face);
    builder.useFont(
        new PDFontSupplier(face.embedIn(document)), family, weight, FontStyle.NORMAL, true);
    return face;
  }

  private static RefusedException refusal(Path file, IOException cause) {
    String message =
        Files.isRegularFile(file)
            ? "This font cannot be embedded (%s). Name a TrueType font (.ttf or .ttc)."
                .formatted(cause.getMessage())
            : "There is no such font file. Check the path.";
    return new RefusedException(new Problem(file.toString(), 0, message));
  }

  @Override
  public void close() throws IOException {
    for (Face face : open) {
      face.close();
    }
  }
}
