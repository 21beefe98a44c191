package org.sarcheck.web;

import org.sarcheck.view.ResultRow;
import org.sarcheck.view.ResultView;
import org.sarcheck.view.Wording;

/**
 * A device's verdict under one pack, and its worst case.
 *
 * @param worstRow as the decision route takes it
 */
record PackSummary(
    String guidance,
    String verdict,
    boolean passes,
    String worstName,
    String worstRow,
    Brief worst,
    boolean rulesModified,
    String label,
    String market) {
  static PackSummary of(ResultView view) {
    ResultRow worst = view.worst();
    return new PackSummary(
        view.pack().id(),
        view.whole().decision().verdict().word(),
        view.passes(),
        worst.subject(),
        worst.address(),
        Brief.of(worst.decision()),
        view.pack().modified(),
        Wording.pack(view.pack()),
        view.pack().market().id());
  }
}
