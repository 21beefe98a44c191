// A device's verdict under each pack, and the tabs beneath.
import { notice, problemList, sentence, tabs, verdict } from "../app/parts.js";
import { changed } from "../app/route.js";
import { h } from "../app/view.js";
import { chartTab } from "./chart.js";
import { DecisionPanel } from "./decision-panel.js";
import { decisionTable } from "./decision-table.js";
import { findingsTab, findingTally } from "./findings.js";
import { headroomTab } from "./headroom.js";

export const TABS = {
  channels: { label: "Results", content: decisionTable },
  chart: { label: "Chart", content: chartTab },
  findings: { label: "Findings", content: findingsTab },
  headroom: { label: "Headroom", content: headroomTab },
};

/** `before` and `after` hold the labels of further tabs. */
export function resultTabs(shown, device, { before, after } = {}) {
  const findings = device?.packs.filter((pack) => pack.decides).flatMap((pack) => pack.findings);
  const own = Object.entries(TABS).map(([name, { label }]) => [
    name,
    [label, name === "findings" && findings && h("span.badge", findings.length)],
  ]);
  const link = ([tab, label]) => [
    label,
    changed({ tab, row: null, pack: null, why: null }),
    tab === shown,
  ];
  return tabs(
    "The device",
    Object.entries({ ...before, ...Object.fromEntries(own), ...after }).map(link),
  );
}

/**
 * Options: the tab; editable; mistyped, the problems of what-if values that could not be read;
 * outdated, while the results are for other values; and the source whose cells findings lead to.
 */
export function results(device, params, options) {
  // A green card must not be taken for the result where another market fails.
  const split = !device.passes_every_market && device.passed_by.length > 0;
  const opened = device.packs.find(({ id }) => id === params.pack);
  return h(
    "div.results",
    { class: options.outdated && "outdated" },
    device.cautions.length > 0 && notice("warning", null, device.cautions.join(" ")),
    split && notice("error", null, device.conclusion),
    device.unmet?.length > 0 &&
      notice("error", "This fixture does not get what it expects.", problemList(device.unmet)),
    h("div.packs", device.packs.map(packCard)),
    !split && h("p.conclusion", device.conclusion),
    opened &&
      params.row === "device" &&
      h("div.card", h(DecisionPanel, { device, pack: opened, params })),
    TABS[options.tab].content(device, params, options),
  );
}

function packCard(pack) {
  const { summary } = pack;
  const open = (row) => ({ href: changed({ tab: "channels", pack: pack.id, row, why: null }) });
  const title = h(
    "div.title",
    h("h2", pack.label),
    h("span.muted", { title: pack.title }, `${pack.edition} · ${pack.title}`),
  );
  if (!summary) return h("section.card.pack.aside", title, problemList(pack.errors));
  const { worst } = summary;
  const before = pack.declared_verdict !== summary.verdict && pack.declared_verdict;
  return h(
    "section.card.pack",
    { class: !pack.decides && "aside", "data-pack": pack.id },
    title,
    h(
      "p.outcome",
      h("a.opens", { ...open("device"), title: "Open the trace" }, verdict(summary.verdict)),
      before && h("span.muted", "as declared: ", verdict(before)),
      !pack.decides && h("span.level.note", "for comparison only"),
      findingTally(pack.findings),
    ),
    h(
      "p.worst",
      h("span.muted", "Worst: "),
      h("a", open(summary.worst_row), summary.worst_name),
      worst.compared && `: ${worst.figure} ${worst.compared}`,
      worst.clause && [" ", h("span.cited", `under ${worst.clause}`)],
    ),
    !worst.passes &&
      (pack.decides || !worst.compared) &&
      h("p.worst.muted", sentence(worst.reason)),
  );
}
