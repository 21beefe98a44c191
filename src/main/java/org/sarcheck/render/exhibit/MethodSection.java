package org.sarcheck.render.exhibit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.RuleInfo;
import org.sarcheck.decision.Step;
import org.sarcheck.decision.Term;
import org.sarcheck.input.exhibit.ExhibitLayout;
import org.sarcheck.render.exhibit.ExhibitBlock.Box;
import org.sarcheck.render.exhibit.ExhibitBlock.Look;
import org.sarcheck.render.exhibit.ExhibitBlock.Paragraph;
import org.sarcheck.render.exhibit.ExhibitBlock.Style;
import org.sarcheck.render.exhibit.ExhibitBlock.Table;
import org.sarcheck.rulebook.model.ExhibitWords;
import org.sarcheck.rulebook.syntax.SyntaxCache;
import org.sarcheck.view.Wording;

/**
 * The method: each rule that the results rest on, with its citation, its sentence and its formula.
 */
final class MethodSection {
  private static final int MOST_CELLS = 8;

  private record Entry(
      String clause, String sentence, String topic, Set<Term> terms, Set<String> cells) {}

  private final ExhibitWords words;
  private final UsedSteps steps;
  private final Typesetter typesetter;
  private final Map<List<String>, Entry> entries = new HashMap<>();
  private final List<Entry> inOrder = new ArrayList<>();

  private MethodSection(ExhibitWords words, UsedSteps steps) {
    this.words = words;
    this.steps = steps;
    this.typesetter = new Typesetter(words.symbols(), steps);
  }

  static List<ExhibitBlock> of(ExhibitWords words, UsedSteps steps, List<String> notes) {
    MethodSection method = new MethodSection(words, steps);
    steps.ofChannels().forEach(trace -> method.add(trace, 0));
    int ofChannels = method.inOrder.size();
    steps.ofGroups().forEach(trace -> method.add(trace, ofChannels));
    List<ExhibitBlock> blocks = new ArrayList<>();
    blocks.add(new Paragraph(Style.HEADING, ExhibitLayout.METHOD));
    if (!words.text(ExhibitWords.METHOD).isEmpty()) {
      blocks.add(new Paragraph(Style.BODY, words.text(ExhibitWords.METHOD)));
    }
    if (!method.inOrder.isEmpty()) {
      blocks.add(method.table());
    }
    method.typesetter.legend().ifPresent(legend -> blocks.add(new Paragraph(Style.NOTE, legend)));
    notes.forEach(note -> blocks.add(new Paragraph(Style.NOTE, note)));
    return blocks;
  }

  /**
   * A new step goes after the others on its topic, or else before the step that needs it. Those
   * that only sort a channel come first.
   */
  private void add(List<Step> trace, int earliest) {
    List<Step> shown =
        trace.stream()
            .filter(step -> !steps.isRepeat(step))
            .sorted(Comparator.comparing(step -> !topic(step, trace).isEmpty()))
            .toList();
    int before = inOrder.size();
    Entry[] own = new Entry[shown.size()];
    for (int i = shown.size() - 1; i >= 0; i--) {
      own[i] = entry(shown.get(i), trace, Math.max(before, earliest));
      before = Math.min(before, inOrder.indexOf(own[i]));
    }
    for (int i = 0; i < own.length; i++) {
      own[i].terms().addAll(shown.get(i).terms());
      shown.get(i).inputs().stream()
          .filter(input -> input.key().equals("cell"))
          .map(Step.Input::text)
          .forEach(own[i].cells()::add);
    }
  }

  /** The step's entry. A new one on a new topic goes to the place that is given. */
  private Entry entry(Step step, List<Step> trace, int place) {
    return entries.computeIfAbsent(
        List.of(words.cite(step.rule().clause()), sentence(step)),
        key -> {
          Entry entry =
              new Entry(
                  key.get(0),
                  key.get(1),
                  topic(step, trace),
                  new LinkedHashSet<>(),
                  new LinkedHashSet<>());
          int alike = inOrder.stream().map(Entry::topic).toList().lastIndexOf(entry.topic());
          inOrder.add(alike < 0 ? place : alike + 1, entry);
          return entry;
        });
  }

  /** The figure that a step gives or decides on; empty for a step that only sorts a channel. */
  private static String topic(Step step, List<Step> trace) {
    FigureKind figure = UsedSteps.figureOf(step);
    if (figure != null) {
      return figure.name();
    }
    return step.equals(trace.get(trace.size() - 1))
        ? "verdict on " + step.terms().stream().map(test -> test.parts().get(0).figure()).toList()
        : "";
  }

  /** The sentence of a table's row holds its formula as typed, so only the row's range is kept. */
  private static String sentence(Step step) {
    RuleInfo rule = step.rule();
    FigureKind figure = UsedSteps.figureOf(step);
    int range = rule.name().indexOf(" (");
    if (figure != null && (SyntaxCache.isTable(rule.file()) || rule.sentence().isBlank())) {
      return Wording.sentence(
          figure.label()
              + (range < 0 || rule.sentence().isBlank()
                  ? ""
                  : rule.name().substring(range).replaceFirst("(?<=\\d) below", " to below")));
    }
    return rule.sentence();
  }

  private Table table() {
    List<List<Box>> rows = new ArrayList<>();
    for (Entry entry : inOrder) {
      String cells =
          entry.cells().isEmpty() || entry.cells().size() > MOST_CELLS
              ? ""
              : " Cells used: " + String.join("; ", entry.cells()) + ".";
      rows.add(
          List.of(
              new Box(Look.TEXT, entry.clause().isEmpty() ? ExhibitLayout.NONE : entry.clause()),
              new Box(Look.TEXT, entry.sentence() + cells),
              new Box(
                  Look.FORMULA,
                  Typeset.lines(entry.terms().stream().map(typesetter::of).distinct().toList()),
                  1)));
    }
    return new Table(
        List.of(0.215, 0.475, 0.31),
        ExhibitBlock.USUAL_POINTS,
        TableFit.OF_PROSE,
        List.of(
            Stream.of(ExhibitLayout.CLAUSE, "Step", "Formula")
                .map(text -> new Box(Look.TEXT, text))
                .toList()),
        rows,
        false);
  }
}
