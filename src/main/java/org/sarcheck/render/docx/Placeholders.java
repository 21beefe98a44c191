package org.sarcheck.render.docx;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.IBody;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFFootnote;
import org.apache.poi.xwpf.usermodel.XWPFHeaderFooter;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.xmlbeans.XmlObject;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.sarcheck.device.Device;
import org.sarcheck.input.lab.Logo;
import org.sarcheck.input.quantity.Spelling;
import org.sarcheck.problem.Nearest;
import org.sarcheck.render.PlainText;
import org.sarcheck.render.exhibit.Exhibit;
import org.sarcheck.view.Wording;

/** Fills the names in double braces that a template holds, wherever they stand. */
final class Placeholders {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([^{}]{1,80})}}");
  private static final String BODY = "exhibit";
  private static final String LOGO = "lab_logo";
  private static final String BLANK = "____________";

  private final XWPFDocument document;
  private final @Nullable Logo logo;
  private final Map<String, String> values = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable XmlObject anchor;

  Placeholders(XWPFDocument document, Exhibit exhibit) {
    this.document = document;
    this.logo = exhibit.lab().logo();
    Device.DETAILS.forEach(key -> values.put(key, exhibit.detail(key)));
    values.put("reference", exhibit.reference());
    values.put("title", exhibit.title());
    values.put("guidance", Wording.guidance(exhibit.view().pack()));
    values.put("conclusion", exhibit.conclusion());
    values.put("lab_name", exhibit.lab().name());
    values.put("lab_address", exhibit.lab().address());
    values.put("lab_accreditation", exhibit.lab().accreditation());
  }

  /** The paragraph in whose place the exhibit goes; null for the end of the document. */
  @Nullable XmlObject anchor() {
    return anchor;
  }

  /** Returns what the user must be told. */
  List<String> fill() throws IOException {
    fill(document.getDocument(), document);
    for (XWPFHeaderFooter part : WordXml.parts(document, XWPFHeaderFooter.class)) {
      fill(part._getHdrFtr(), part);
    }
    for (XWPFFootnote note : document.getFootnotes()) {
      fill(note.getCTFtnEdn(), note);
    }
    if (anchor == null) {
      warnings.add(
          "The template's text has no {{exhibit}}, so the exhibit follows it. Put {{exhibit}} on a line of its own where the exhibit belongs.");
    }
    return List.copyOf(warnings);
  }

  /** Word parts a paragraph's text into runs at any letter, so a name is sought in all together. */
  private void fill(XmlObject root, IBody part) throws IOException {
    for (XmlObject paragraph : WordXml.find(root, "p")) {
      List<XmlObject> runs = WordXml.textsOf(paragraph);
      int shift = 0;
      for (MatchResult found :
          PLACEHOLDER
              .matcher(runs.stream().map(WordXml::text).collect(Collectors.joining()))
              .results()
              .toList()) {
        String value = valueOf(found, paragraph, part);
        replace(runs, found.start() + shift, found.end() + shift, value);
        shift += value.length() - found.group().length();
      }
    }
  }

  private String valueOf(MatchResult found, XmlObject paragraph, IBody part) throws IOException {
    String name = Spelling.word(found.group(1), '_');
    String value = values.get(name);
    if (value != null) {
      return value.isEmpty() && !name.matches("reference|lab_accreditation")
          ? BLANK
          : PlainText.forXml(value);
    }
    if (name.equals(BODY)
        && anchor == null
        && part instanceof XWPFDocument
        && WordXml.around(paragraph, "txbxContent") == null) {
      anchor = paragraph;
      return "";
    }
    if (name.equals(LOGO) && (logo == null || paragraph instanceof CTP)) {
      if (logo != null) {
        XWPFParagraph line = new XWPFParagraph((CTP) paragraph, part);
        Letterhead.addLogo(found.start() == 0 ? line.insertNewRun(0) : line.createRun(), logo);
      }
      return "";
    }
    List<String> known = Stream.concat(Stream.of(BODY, LOGO), values.keySet().stream()).toList();
    warnings.add(
        known.contains(name)
            ? found.group()
                + " cannot be filled where it stands, and is left as it is. {{exhibit}} belongs once in the main text, and neither it nor {{lab_logo}} in a text box."
            : found.group()
                + " is no placeholder that sarcheck knows, and is left as it is. "
                + Nearest.to(name, known)
                    .filter(near -> name.length() > near.length() / 2 + 1)
                    .map(near -> "Did you mean \"" + near + "\"?")
                    .orElse("They are: " + String.join(", ", known) + "."));
    return found.group();
  }

  /** The value takes the look of the run in which its name begins. */
  private static void replace(List<XmlObject> runs, int start, int end, String value) {
    int at = 0;
    for (XmlObject run : runs) {
      String text = WordXml.text(run);
      if (at < end && at + text.length() > start) {
        WordXml.setText(
            run,
            (at <= start ? text.substring(0, start - at) + value : "")
                + text.substring(Math.min(text.length(), end - at)));
      }
      at += text.length();
    }
  }
}
