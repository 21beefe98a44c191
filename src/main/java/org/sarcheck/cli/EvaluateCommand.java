package org.sarcheck.cli;

import java.util.List;
import org.sarcheck.Sarcheck;
import org.sarcheck.decision.Evaluation;
import picocli.CommandLine.Command;

/** Judges devices. */
@Command(
    name = "evaluate",
    description = "Judge device files, lab sheets, or folders of them.",
    footer = {
      "  sarcheck evaluate fixtures/exhibits",
      "  sarcheck evaluate powers.xlsx --distance '5 mm' --format csv"
    })
final class EvaluateCommand extends JudgingCommand {
  @Override
  Judge judge(Sarcheck rules, List<String> guidanceIds) {
    return new Judge(device -> rules.evaluate(device, guidanceIds), Evaluation::passes);
  }
}
