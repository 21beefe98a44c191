// One verdict for each market. None is shown for values that have changed since it was given.
import { notice, verdict } from "../app/parts.js";
import { changed } from "../app/route.js";
import { h } from "../app/view.js";
import { findingTally } from "./findings.js";

export function marketVerdicts({ fresh, value, last }, asked) {
  const device = fresh && value;
  const waiting = !asked
    ? "Type or paste your first channel below."
    : fresh
      ? "Not judged yet"
      : "Judging…";
  const card = ({ id, label, pack: packId }) => {
    const pack = device && device.packs.find((each) => each.id === packId);
    const { worst, worst_name: name, worst_row: row } = pack ? pack.summary : {};
    return h(
      "div.card.market",
      { "data-market": id },
      h("p", h("strong", label), pack && h("span.muted", ` · ${pack.label}`)),
      h(
        "p.outcome",
        pack
          ? [h("span.opens", verdict(pack.summary.verdict)), findingTally(pack.findings)]
          : h("span.muted", waiting),
      ),
      h(
        "p.worst",
        pack && [
          "Worst: ",
          h("a", { href: changed({ pack: pack.id, row }) }, name),
          worst.compared && `, ${worst.compared}`,
        ],
      ),
    );
  };
  return [
    h(
      "div.markets",
      { "aria-live": "polite" },
      (last?.markets ?? [{ label: "Verdict" }]).map(card),
    ),
    last?.cautions.length > 0 && notice("warning", null, last.cautions.join(" ")),
  ];
}
