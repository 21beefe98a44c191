// A device's verdict under each pack, and the tabs beneath.
import { h } from "../app/dom.js";
import { count, notice, problemList, sentence, verdict } from "../app/parts.js";
import { adjust, changing } from "../app/route.js";
import { chartTab } from "./chart.js";
import { decisionPanel } from "./decision-panel.js";
import { decisionTable } from "./decision-table.js";
import { findingsTab, findingTally } from "./findings.js";
import { headroomTab } from "./headroom.js";
import { isWhatIf } from "./judged.js";

const TABS = {
  channels: { label: "Channels", content: decisionTable },
  chart: { label: "Chart", content: chartTab },
  findings: { label: "Findings", content: findingsTab },
  headroom: { label: "Headroom", content: headroomTab },
};

/** Options: editable, and mistyped, the problems of what-if values that could not be read. */
export function results(device, params, options) {
  const tab = Object.hasOwn(TABS, params.tab ?? "") && !options.mistyped ? params.tab : "channels";
  // A green card must not be taken for the result where another market fails.
  const split = !device.passes_every_market && device.passed_by.length > 0;
  const opened = device.packs.find(({ id }) => id === params.pack);
  return h(
    "div.results",
    { class: options.mistyped && "outdated" },
    whatIfNotice(device, params, options.mistyped),
    device.cautions.length > 0 && notice("warning", null, device.cautions.join(" ")),
    split && notice("error", null, device.conclusion),
    device.unmet?.length > 0 &&
      notice("error", "This fixture does not get what it expects.", problemList(device.unmet)),
    h("div.packs", device.packs.map(packCard)),
    opened && params.row === "device" && h("div.card", decisionPanel(device, opened, params)),
    h(
      "nav.tabs",
      { "aria-label": "Results" },
      Object.keys(TABS).map((name) => tabLink(name, tab, device)),
      !split && h("span.conclusion", device.conclusion),
    ),
    TABS[tab].content(device, params, options),
  );
}

function tabLink(name, chosen, device) {
  const findings =
    name === "findings" &&
    device.packs.filter((pack) => pack.decides).flatMap((pack) => pack.findings);
  return h(
    "a",
    {
      ...changing({ tab: name, row: null, pack: null, why: null }),
      "aria-current": name === chosen ? "page" : null,
      "data-key": `tab-${name}`,
    },
    TABS[name].label,
    findings && h("span.badge", findings.length),
  );
}

function whatIfNotice(device, params, mistyped) {
  const names = Object.keys(params).filter(isWhatIf);
  if (names.length === 0) return null;
  const undo = h(
    "button",
    {
      "data-key": "undo",
      onclick: () => adjust(Object.fromEntries(names.map((name) => [name, null]))),
    },
    "Back to declared values",
  );
  const box = mistyped
    ? notice(
        "error",
        "No result for these values.",
        mistyped.map(({ message }) => message).join(" "),
        undo,
      )
    : notice(
        "info",
        `What if: ${count(names.length, "value")} changed.`,
        "The file is untouched, and its claims are not audited. Downloads hold the new values, and say so.",
        device.measured_sar_dropped &&
          " A measured SAR is set aside where its power or distance changed.",
        undo,
      );
  box.classList.add("what-if");
  box.setAttribute("role", "status");
  return box;
}

function packCard(pack) {
  const { summary } = pack;
  const open = (row) => changing({ tab: null, pack: pack.id, row, why: null });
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
      h(
        "a.opens",
        { ...open("device"), title: "Open the trace", "data-key": `${pack.id}-device` },
        verdict(summary.verdict),
      ),
      before && h("span.muted", "as declared: ", verdict(before)),
      !pack.decides && h("span.level.note", "for comparison only"),
      findingTally(pack.findings),
    ),
    h(
      "p.worst",
      h("span.muted", "Worst: "),
      h("a", { ...open(summary.worst_row), "data-key": `${pack.id}-worst` }, summary.worst_name),
      worst.compared && `: ${worst.figure} ${worst.compared}`,
      worst.clause && [" ", h("span.cited", `under ${worst.clause}`)],
    ),
    !worst.passes &&
      (pack.decides || !worst.compared) &&
      h("p.worst.muted", sentence(worst.reason)),
  );
}
