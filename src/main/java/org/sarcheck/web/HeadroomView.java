package org.sarcheck.web;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Assessment;
import org.sarcheck.decision.ChannelResult;
import org.sarcheck.decision.Headroom;
import org.sarcheck.headroom.HeadroomFinder;
import org.sarcheck.view.ResultRow;
import org.sarcheck.view.ResultView;

/** The headroom of a run of channel results under one pack. The search is slow, so it is paged. */
record HeadroomView(int total, List<Line> channels, List<String> cautions) {
  static final int PAGE = 100;

  /** {@code power} and {@code distance} are null where nothing passes or a measurement decides. */
  record Line(
      String row,
      String subject,
      boolean remedy,
      @Nullable String power,
      @Nullable String distance,
      String text) {}

  static HeadroomView of(Sarcheck rules, Assessment assessment, int from, int most) {
    List<ChannelResult> all = assessment.channels();
    Set<ChannelResult> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
    chosen.addAll(all.subList(from, Math.min(all.size(), from + most)));
    List<Line> lines = new ArrayList<>();
    ResultView view =
        ResultView.of(assessment, new HeadroomFinder(rules).find(assessment, chosen::contains));
    for (ResultRow row : view.channels()) {
      Headroom it = row.headroom();
      if (it != null) {
        lines.add(
            new Line(
                row.address(),
                row.subject(),
                it.remedy(),
                it.power() == null ? null : it.power().show(),
                it.distance() == null ? null : it.distance().show(),
                it.sentence()));
      }
    }
    return new HeadroomView(all.size(), lines, view.cautions());
  }
}
