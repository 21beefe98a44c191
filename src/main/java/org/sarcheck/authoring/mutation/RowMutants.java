package org.sarcheck.authoring.mutation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import org.sarcheck.authoring.diff.WrittenRule;
import org.sarcheck.rulebook.syntax.TableText;

/** Makes every small slip that a row of a table allows: a number in a cell, or the row itself. */
final class RowMutants {
  private static final Set<String> WORDS =
      Set.of("name", "unit", "meaning", "clause", "source", "reading", "unconfirmed", "note");

  private RowMutants() {}

  static List<Mutant> of(WrittenRule row) {
    TableText table = TableText.of(row.file());
    int line = row.info().line();
    List<String> cells = table.cells(line);
    List<Mutant> mutants = new ArrayList<>();
    mutants.add(
        new Mutant(
            row.info(), line, Mutant.Kind.RULE, "the row is dropped", table.with(line, List.of())));
    for (int column = 0; column < cells.size(); column++) {
      String heading = table.headings().get(column);
      String cell = cells.get(column);
      // What follows a bracket is a cell's source.
      String numbers =
          WORDS.contains(heading.toLowerCase(Locale.ROOT)) ? "" : cell.replaceFirst("\\[.*", "");
      for (MatchResult number : Mutants.NUMBER.matcher(numbers).results().toList()) {
        for (String other : Mutants.nudged(number.group())) {
          List<String> edited = new ArrayList<>(cells);
          edited.set(
              column, cell.substring(0, number.start()) + other + cell.substring(number.end()));
          String change =
              number.group()
                  + " becomes "
                  + other
                  + " under "
                  + heading
                  + ": "
                  + edited.get(column);
          mutants.add(
              new Mutant(row.info(), line, Mutant.Kind.CELL, change, table.with(line, edited)));
        }
      }
    }
    return mutants;
  }
}
