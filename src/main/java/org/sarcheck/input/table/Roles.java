package org.sarcheck.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sarcheck.device.Statement;
import org.sarcheck.input.grid.Row;
import org.sarcheck.input.notation.Notation;
import org.sarcheck.input.notation.Spelling;
import org.sarcheck.input.notation.Unit;

/** Settles what the headings alone leave open, by the columns beside them and the first rows. */
final class Roles {
  private static final Pattern SIGNED = Pattern.compile("(±|\\+ ?/? ?-|\\+[^/]*/).*");
  private static final Pattern SMALL = Pattern.compile("\\+?[0-3]([.,]\\d+)?( ?db)?");

  private final List<Column> columns;
  private final List<Row> sample;
  private final boolean distanceGiven;
  private final Map<Integer, Column> tolerances = new HashMap<>();
  private final List<String> doubts = new ArrayList<>();

  Roles(List<Column> headed, List<Row> sample, boolean distanceGiven) {
    this.columns = new ArrayList<>(headed);
    this.sample = sample;
    this.distanceGiven = distanceGiven;
    revise(this::byContent);
    attachTolerances();
    revise(this::yieldToChosen);
    revise(this::byNeighbours);
    revise(this::claimedOnce);
    columns.replaceAll(this::toleranceInUse);
  }

  List<Column> columns() {
    return columns;
  }

  @Nullable Column toleranceOf(Column column) {
    return tolerances.get(column.index());
  }

  /** Questions that only the user can answer. */
  List<String> doubts() {
    return doubts;
  }

  Stream<String> cells(Column column) {
    return sample.stream()
        .map(row -> row.cell(column.index()))
        .filter(cell -> !Cells.isVacant(cell));
  }

  private void revise(UnaryOperator<Column> rule) {
    List<Column> revised =
        columns.stream()
            .map(column -> column.heading().chosen() ? column : rule.apply(column))
            .toList();
    Collections.copy(columns, revised);
  }

  private Column byContent(Column column) {
    Heading heading = column.heading();
    boolean filled = cells(column).findAny().isPresent();
    boolean signed =
        filled && cells(column).allMatch(cell -> SIGNED.matcher(Spelling.fold(cell)).matches());
    if (signed && !heading.has("uncertain", "gain", "freq toler", "frequency toler", "stabil")) {
      boolean ofPower =
          heading.dimension() == null || heading.unit() == Unit.DB || heading.unit() == Unit.DBM;
      return ofPower ? column.as(Field.TOLERANCE) : column;
    }
    boolean spread = cells(column).anyMatch(Notation::isSpread);
    if (column.field() == Field.TOLERANCE && spread) {
      return column.as(Field.POWER);
    }
    if (column.field() == Field.TOLERANCE
        && heading.dimension() == Unit.Dimension.POWER
        && filled) {
      boolean small = cells(column).allMatch(cell -> SMALL.matcher(Spelling.fold(cell)).matches());
      if (!heading.has("±") && !(small && has(Field.TARGET))) {
        doubts.add(
            "Column "
                + column.describe()
                + " could be a power or a tolerance. Say which: "
                + column.flag("power")
                + " or "
                + column.flag("tolerance")
                + ".");
      }
    }
    boolean unknown =
        column.field() == Field.IGNORE
            && heading.unit() == null
            && !heading.has("limit", "threshold");
    if (unknown && cells(column).map(Notation::unitOf).anyMatch(Roles::isPower)) {
      return column.as(Field.OTHER_POWER);
    }
    return column;
  }

  private static boolean isPower(@Nullable Unit unit) {
    return unit != null && unit.dimension() == Unit.Dimension.POWER;
  }

  /**
   * A tolerance goes to every target, or else to the nearest power that does not hold it already.
   */
  private void attachTolerances() {
    for (Column tolerance : of(Field.TOLERANCE)) {
      Comparator<Column> nearestOnTheLeft =
          Comparator.comparing((Column other) -> other.index() > tolerance.index())
              .thenComparing(other -> Math.abs(other.index() - tolerance.index()));
      List<Column> owners =
          has(Field.TARGET)
              ? of(Field.TARGET)
              : of(Field.POWER, Field.MEASURED, Field.EIRP, Field.ERP);
      Column nearest = owners.stream().min(nearestOnTheLeft).orElse(null);
      if (nearest != null && nearest.field() == Field.MEASURED && has(Field.POWER)) {
        nearest =
            of(Field.POWER).stream()
                .filter(power -> power.index() < tolerance.index())
                .min(nearestOnTheLeft)
                .orElse(null);
      }
      if (nearest == null || (includesTolerance(nearest) && !tolerance.heading().chosen())) {
        continue;
      }
      for (Column owner : owners) {
        if (owner.heading().words().equals(nearest.heading().words())
            && (owner.equals(nearest)
                || !Objects.equals(owner.heading().unit(), nearest.heading().unit()))
            && tolerances.putIfAbsent(owner.index(), tolerance) != null
            && owner.equals(nearest)) {
          doubts.add(
              "Column "
                  + owner.describe()
                  + " has two tolerances. Keep the upward one, and leave out the other, as in "
                  + tolerance.flag("ignore")
                  + ".");
        }
      }
    }
  }

  private static boolean includesTolerance(Column column) {
    Heading heading = column.heading();
    return column.field() != Field.TARGET
        && ((heading.has("tune") && heading.has("max", "limit"))
            || heading.has("incl", "with ", "toleran"));
  }

  private Column toleranceInUse(Column column) {
    boolean used =
        tolerances.entrySet().stream()
            .anyMatch(
                entry ->
                    entry.getValue().equals(column)
                        && columns.get(entry.getKey()).field().isRead());
    return column.field() == Field.TOLERANCE && !used ? column.as(Field.IGNORE) : column;
  }

  private Column yieldToChosen(Column column) {
    Field field =
        column.field() == Field.TARGET || column.field() == Field.OTHER_POWER
            ? Field.POWER
            : column.field();
    boolean displaced =
        of(field).stream()
            .anyMatch(
                other ->
                    other.heading().chosen()
                        && other.heading().figure().equals(column.heading().figure()));
    return displaced && field != Field.UNIT ? column.as(Field.IGNORE) : column;
  }

  private Column byNeighbours(Column column) {
    Heading heading = column.heading();
    List<Column> same = of(column.field());
    return switch (column.field()) {
      case DEVICE, TRANSMITTER, BAND, CHANNEL, EXPOSURE, SHORT_ANTENNA -> {
        Column best =
            Collections.min(same, Comparator.comparing(other -> Vocabulary.rank(other.heading())));
        boolean spare = column.field() == Field.BAND && has(Field.TRANSMITTER);
        yield !best.equals(column)
            ? column.as(Field.IGNORE)
            : spare ? column.as(Field.MODE) : column;
      }
      case FREQUENCY -> {
        boolean outranked =
            isBand(heading) && same.stream().anyMatch(other -> !isBand(other.heading()));
        boolean names = heading.has("band") && !has(Field.BAND) && !has(Field.TRANSMITTER);
        yield outranked ? column.as(names ? Field.BAND : Field.IGNORE) : column;
      }
      case POWER, MEASURED, EIRP, ERP -> {
        boolean averaged = heading.has("time av", "frame av", "time bas", "source bas", "duty");
        yield averaged && has(Field.DUTY) ? column.as(Field.OTHER_POWER) : column;
      }
      case DISTANCE -> distance(column, same);
      case FIELD_DISTANCE -> has(Field.FIELD) ? column : column.as(Field.IGNORE);
      case CLAIMED -> claim(column);
      default -> column;
    };
  }

  private static boolean isBand(Heading heading) {
    return heading.has("band", "range");
  }

  /** Beside a field strength, metres are likely the test site's, which would flatter the device. */
  private Column distance(Column column, List<Column> distances) {
    boolean metres =
        column.heading().unit() == Unit.M
            || cells(column).anyMatch(cell -> Notation.unitOf(cell) == Unit.M);
    if (!metres
        || !has(Field.FIELD)
        || has(Field.FIELD_DISTANCE)
        || column.heading().has("separation")) {
      return column;
    }
    if (distances.size() == 1 && !distanceGiven) {
      doubts.add(
          "Column "
              + column.describe()
              + " could be the distance to the body, or the one at which the field was measured."
              + " Give the former with --distance, or say "
              + column.flag("distance")
              + ".");
      return column;
    }
    return column.as(Field.FIELD_DISTANCE);
  }

  private Column claim(Column column) {
    Heading heading = column.heading();
    boolean densities = claims(Vocabulary.DENSITY) || claims(Vocabulary.DENSITY_LIMIT);
    if (heading.figure().equals(Vocabulary.EXCLUSION_VALUE)) {
      if (cells(column).findAny().isPresent() && cells(column).noneMatch(Cells::isNumeric)) {
        return column.claiming(Statement.VERDICT);
      }
      return densities ? column.claiming(Vocabulary.DENSITY) : column;
    }
    if (heading.words().equals("limit") && heading.unit() == null) {
      return densities
          ? column.claiming(Vocabulary.DENSITY_LIMIT)
          : claims(Vocabulary.EXCLUSION_VALUE) ? column : column.as(Field.IGNORE);
    }
    return column;
  }

  /** Of "1-g limit" and "10-g limit", the sheet does not say which applies. */
  private Column claimedOnce(Column column) {
    if (column.field() != Field.CLAIMED) {
      return column;
    }
    List<Column> same =
        of(Field.CLAIMED).stream()
            .filter(other -> other.heading().figure().equals(column.heading().figure()))
            .toList();
    boolean kept =
        same.size() == 1
            || (same.get(0).equals(column) && !column.heading().figure().equals(Statement.LIMIT));
    return kept ? column : column.as(Field.IGNORE);
  }

  private boolean claims(String figure) {
    return columns.stream().anyMatch(column -> column.heading().figure().equals(figure));
  }

  private boolean has(Field field) {
    return !of(field).isEmpty();
  }

  List<Column> of(Field... fields) {
    return columns.stream().filter(column -> List.of(fields).contains(column.field())).toList();
  }
}
