package org.sarcheck.cli;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.decision.FigureKind;
import org.sarcheck.decision.Guidance;
import org.sarcheck.problem.Nearest;
import org.sarcheck.problem.Problem;

/** What a user asked to tabulate. Whatever is left empty comes from the pack's own tables. */
record TableRequest(
    @Nullable String figure, List<Double> frequenciesMhz, List<Double> distancesMm) {
  List<Guidance.Table> tablesOf(Guidance pack) {
    if (figure == null && frequenciesMhz.isEmpty() && distancesMm.isEmpty()) {
      return pack.tables();
    }
    // A pack's titles speak of its own rows and columns, so there is one table for each figure.
    Stream<FigureKind> figures =
        figure == null
            ? pack.tables().stream().map(Guidance.Table::figure).distinct()
            : Stream.ofNullable(pack.figures().get(figure));
    return figures
        .map(
            kind ->
                new Guidance.Table(
                    kind.label(),
                    kind,
                    axis(frequenciesMhz, pack, kind, Guidance.Table::frequenciesMhz),
                    axis(distancesMm, pack, kind, Guidance.Table::distancesMm)))
        .filter(table -> !table.frequenciesMhz().isEmpty() && !table.distancesMm().isEmpty())
        .toList();
  }

  /** Why these packs gave no table at all. */
  Problem whyNone(List<Guidance> packs) {
    List<String> names =
        packs.stream().flatMap(pack -> pack.figures().keySet().stream()).distinct().toList();
    if (figure != null && !names.contains(figure)) {
      return new Problem(
          "--figure", 0, "There is no figure \"" + figure + "\". " + Nearest.hint(figure, names));
    }
    return new Problem(
        packs.stream().map(Guidance::id).collect(Collectors.joining(", ")),
        0,
        "pack.yaml lists no tables. Add one there, or give --figure, --frequency and --distance.");
  }

  private static List<Double> axis(
      List<Double> given,
      Guidance pack,
      FigureKind kind,
      Function<Guidance.Table, List<Double>> ofTable) {
    if (!given.isEmpty()) {
      return given;
    }
    List<Guidance.Table> own =
        pack.tables().stream().filter(table -> table.figure().equals(kind)).toList();
    return (own.isEmpty() ? pack.tables() : own)
        .stream().flatMap(table -> ofTable.apply(table).stream()).distinct().sorted().toList();
  }
}
