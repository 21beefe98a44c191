package org.sarcheck.render.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.headroom.ThresholdFinder;
import org.sarcheck.render.chart.Drawing.Anchor;
import org.sarcheck.view.Wording;

/**
 * A device's channels against the greatest power that passes, which is found by running the rules.
 * Channels share a panel only where they share a threshold, so a pass is never above its curve and
 * a failure never below it.
 */
public final class ThresholdChart {
  private static final int WIDTH = 672;
  private static final int LEGEND_HEIGHT = 16;
  private static final int MOST_PANELS = 4;

  private final List<Panel> panels = new ArrayList<>();
  private final String caption;

  private ThresholdChart(Sarcheck rules, Assessment assessment) {
    ThresholdFinder finder = new ThresholdFinder(rules, assessment);
    List<Dot> dots = dots(finder, assessment);
    List<Curve> curves = new ArrayList<>();
    boolean whole = true;
    for (Dot dot : dots.stream().sorted(Comparator.comparingDouble(Dot::spareDb)).toList()) {
      whole &= Double.isFinite(dot.levelDbm()) && place(dot, curves, finder);
    }
    curves.forEach(curve -> panels.add(Panel.of(curve)));
    if (!whole) {
      panels.add(Panel.relative(dots));
    }
    caption = caption(assessment, dots, whole);
  }

  public static ThresholdChart of(Sarcheck rules, Assessment assessment) {
    return new ThresholdChart(rules, assessment);
  }

  /** True when no channel has a power threshold. The caption then says why. */
  public boolean isEmpty() {
    return panels.isEmpty();
  }

  /** How to read the chart, and what it leaves out. */
  public String caption() {
    return caption;
  }

  /** One {@code svg} element with no script, style or link. It takes its container's width. */
  public String svg() {
    return Svg.of(drawing(), caption);
  }

  public Drawing drawing() {
    Canvas canvas = new Canvas();
    if (isEmpty()) {
      canvas.label(0, LEGEND_HEIGHT, "No channel has a power threshold.", Anchor.START);
      return canvas.finish(WIDTH, 2 * LEGEND_HEIGHT);
    }
    legend(canvas);
    int top = LEGEND_HEIGHT;
    for (int next = 0; next < panels.size(); top += Panel.HEIGHT) {
      int across = next + 1 < panels.size() && !panels.get(next + 1).relative() ? 2 : 1;
      double width = (double) WIDTH / across;
      for (int column = 0; column < across; column++) {
        panels.get(next++).draw(canvas, column * width, top, width);
      }
    }
    return canvas.finish(WIDTH, top);
  }

  List<Panel> panels() {
    return panels;
  }

  private static List<Dot> dots(ThresholdFinder finder, Assessment assessment) {
    List<Dot> dots = new ArrayList<>();
    double lastDbm = 0;
    for (ChannelResult result : assessment.channels()) {
      if (finder.powerDecides(result)) {
        double levelDbm = Dot.levelDbm(result, powerFigure(assessment));
        double spareDb = finder.spareDb(result, result.frequencyMhz(), lastDbm - levelDbm);
        dots.add(new Dot(result, levelDbm, spareDb));
        lastDbm = levelDbm + spareDb;
      }
    }
    return dots;
  }

  private static String powerFigure(Assessment assessment) {
    return assessment.guidance().presentation().power().figure();
  }

  private static boolean place(Dot dot, List<Curve> curves, ThresholdFinder finder) {
    for (Curve curve : curves) {
      if (curve.take(dot)) {
        return true;
      }
    }
    return curves.size() < MOST_PANELS && curves.add(new Curve(finder, dot));
  }

  private static void legend(Canvas canvas) {
    canvas.line(Canvas.CURVE, 0, 8.5, 18, 8.5);
    canvas.label(24, 12, "greatest passing power", Anchor.START);
    canvas.marker(new Drawing.Point(162, 8.5), true, "");
    canvas.label(170, 12, "passes", Anchor.START);
    canvas.marker(new Drawing.Point(230, 9.5), false, "");
    canvas.label(239, 12, "does not pass", Anchor.START);
  }

  private static String caption(Assessment assessment, List<Dot> dots, boolean whole) {
    List<String> sentences = new ArrayList<>();
    if (!dots.isEmpty()) {
      FigureKind power = assessment.guidance().figures().get(powerFigure(assessment));
      boolean applied =
          dots.stream().allMatch(dot -> Dot.hasAppliedPower(dot.result(), powerFigure(assessment)));
      sentences.add(
          "Each channel's %s against the greatest at which it passes on its own, found by running the rules."
              .formatted(power != null && applied ? power.label() : "power"));
    }
    if (!whole) {
      sentences.add("Curves are drawn for the worst cases; the last panel holds every channel.");
    }
    if (dots.stream().anyMatch(dot -> !dot.result().channel().frequencyMhz().value().isSingle())) {
      sentences.add("A band is shown at its worst point.");
    }
    if (dots.stream().anyMatch(dot -> dot.spareDb() == Double.NEGATIVE_INFINITY)) {
      sentences.add(
          "Where there is no curve, no power passes"
              + (whole ? "." : "; the last panel has such channels on its top edge."));
    }
    int leftOut = assessment.channels().size() - dots.size();
    if (leftOut > 0) {
      sentences.add(
          "Not plotted: %s decided by something other than power, such as a measurement."
              .formatted(Wording.count(leftOut, "result")));
    }
    if (assessment.groups().stream().anyMatch(group -> !group.decision().verdict().passes())) {
      sentences.add("Transmitters that overlap do not pass together, which no curve shows.");
    }
    return String.join(" ", sentences);
  }
}
