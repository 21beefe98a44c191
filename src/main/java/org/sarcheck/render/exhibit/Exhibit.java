package org.sarcheck.render.exhibit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.Finding;
import org.sarcheck.device.Device;
import org.sarcheck.input.exhibit.ExhibitLayout;
import org.sarcheck.input.lab.LabProfile;
import org.sarcheck.render.exhibit.ExhibitBlock.Box;
import org.sarcheck.render.exhibit.ExhibitBlock.Look;
import org.sarcheck.render.exhibit.ExhibitBlock.Paragraph;
import org.sarcheck.render.exhibit.ExhibitBlock.Style;
import org.sarcheck.render.exhibit.ExhibitBlock.Table;
import org.sarcheck.rulebook.Rulebook;
import org.sarcheck.rulebook.model.ExhibitWords;
import org.sarcheck.view.DecisionColumns;
import org.sarcheck.view.PositionMatrix;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.Tabulation;
import org.sarcheck.view.Wording;

/** The short document to file for one device under one pack. */
public final class Exhibit {
  private static final List<LabProfile.Signatory> UNNAMED =
      List.of(
          new LabProfile.Signatory("Prepared by", "", ""),
          new LabProfile.Signatory("Approved by", "", ""));

  private final ResultView view;
  private final ExhibitWords words;
  private final LabProfile lab;
  private final Map<String, String> details;
  private final String inputHash;
  private final OpenPoints openPoints;

  /**
   * The rules must be those that made the assessment.
   *
   * @param given details that take the place of the device's own
   */
  Exhibit(
      Rulebook rules,
      Assessment assessment,
      List<Finding> slips,
      LabProfile lab,
      Map<String, String> given,
      String inputHash) {
    this.view = ResultView.of(assessment);
    this.words = rules.exhibitWords(assessment.guidance().id());
    this.lab = lab;
    this.details = new HashMap<>(assessment.device().details());
    this.details.putAll(given);
    this.inputHash = inputHash;
    this.openPoints = new OpenPoints(view, slips, rules, words, lab);
  }

  public ResultView view() {
    return view;
  }

  public LabProfile lab() {
    return lab;
  }

  public OpenPoints openPoints() {
    return openPoints;
  }

  /** Empty where nothing gives it. */
  public String detail(String key) {
    return details.getOrDefault(key, "");
  }

  /** The details that it prints. Another market's identifier is not among them. */
  public List<String> detailKeys() {
    return Device.DETAILS.stream()
        .filter(
            key ->
                Device.DETAILS.indexOf(key) >= Device.DETAILS.indexOf("product")
                    || key.equals(words.text(ExhibitWords.IDENTIFIER)))
        .toList();
  }

  public String title() {
    return words.texts().getOrDefault(ExhibitWords.TITLE, "RF exposure evaluation");
  }

  public String conclusion() {
    return ConclusionSection.headline(view, words);
  }

  /** What names the device and the report on every page. */
  public String reference() {
    String identifier = words.text(ExhibitWords.IDENTIFIER);
    return Stream.of(detail(identifier).isEmpty() ? "model" : identifier, "report_number")
        .filter(key -> !detail(key).isEmpty())
        .map(key -> Wording.detailLabel(key) + ": " + detail(key))
        .collect(Collectors.joining(" · "));
  }

  /** What every page of a draft bears; empty for one that may be filed. */
  public String stamp() {
    return openPoints.isDraft() ? ExhibitLayout.DRAFT : "";
  }

  /** "letter" or "a4". */
  public String paper() {
    return lab.paper().isEmpty() ? view.pack().presentation().paper() : lab.paper();
  }

  public List<ExhibitBlock> blocks() {
    UsedSteps steps = new UsedSteps(view.assessment());
    List<ExhibitBlock> blocks = new ArrayList<>();
    blocks.add(new Paragraph(Style.TITLE, title()));
    blocks.add(identification());
    blocks.addAll(MethodSection.of(words, steps, openPoints.notes()));
    blocks.add(new Paragraph(Style.HEADING, "Results"));
    if (ResultsTable.compared(view.channels(), steps).size() > 1) {
      blocks.add(new Paragraph(Style.NOTE, DecisionColumns.legend(view.channels())));
    }
    blocks.add(ResultsTable.of(view, steps));
    List<Tabulation<PositionMatrix.Line>> matrix = PositionMatrix.of(view);
    if (!matrix.isEmpty()) {
      blocks.add(new Paragraph(Style.HEADING, PositionMatrix.HEADING));
      matrix.forEach(
          part -> blocks.add(TableFit.of(part, part.items().size() <= TableFit.LONG_ROWS)));
      blocks.add(new Paragraph(Style.NOTE, PositionMatrix.LEGEND));
    }
    blocks.addAll(OverlapSection.of(view, steps));
    blocks.addAll(ConclusionSection.of(view, words));
    blocks.add(signatures());
    blocks.add(
        new Paragraph(
            Style.CLOSING,
            "Prepared with sarcheck %s. SHA-256 of the input: %s; of the rules: %s."
                .formatted(Sarcheck.version(), inputHash, view.pack().sha256())));
    return blocks;
  }

  /** Two labels with their values in each row. A device that nothing else names has its id. */
  private Table identification() {
    Map<String, String> facts = new LinkedHashMap<>();
    if (Stream.of(words.text(ExhibitWords.IDENTIFIER), "product", "model")
            .allMatch(key -> detail(key).isEmpty())
        && !view.device().origin().source().equals("-")) {
      facts.put(ExhibitLayout.DEVICE, view.device().id());
    }
    detailKeys().forEach(key -> facts.put(Wording.detailLabel(key), detail(key)));
    facts.put(ExhibitLayout.LABORATORY, lab.name());
    facts.put(ExhibitLayout.POPULATION, ExhibitLayout.of(view.device().population()));
    List<Box> boxes = new ArrayList<>();
    facts.forEach(
        (label, value) ->
            boxes.addAll(List.of(new Box(Look.LABEL, label), new Box(Look.TEXT, value))));
    List<List<Box>> rows = new ArrayList<>();
    for (int at = 0; at < boxes.size(); at += 4) {
      rows.add(
          at + 4 <= boxes.size()
              ? boxes.subList(at, at + 4)
              : across(boxes.get(at), boxes.get(at + 1).text()));
    }
    rows.add(
        across(
            new Box(Look.LABEL, ExhibitLayout.GUIDANCE),
            Typeset.of(Wording.guidance(view.pack()))));
    return new Table(
        List.of(0.17, 0.33, 0.17, 0.33),
        ExhibitBlock.USUAL_POINTS,
        TableFit.OF_PROSE,
        List.of(),
        rows,
        true);
  }

  private static List<Box> across(Box label, Typeset value) {
    return List.of(label, new Box(Look.TEXT, value, 3));
  }

  private Table signatures() {
    return new Table(
        List.of(0.15, 0.23, 0.2, 0.28, 0.14),
        ExhibitBlock.USUAL_POINTS,
        TableFit.OF_PROSE,
        List.of(
            Stream.of(ExhibitLayout.ROLE, "Name", "Title", ExhibitLayout.SIGNATURE, "Date")
                .map(text -> new Box(Look.TEXT, text))
                .toList()),
        (lab.signatories().isEmpty() ? UNNAMED : lab.signatories())
            .stream()
                .map(
                    who ->
                        Stream.of(who.role(), who.name(), who.title(), "", "")
                            .map(text -> new Box(Look.SIGNING, text))
                            .toList())
                .toList(),
        true);
  }
}
