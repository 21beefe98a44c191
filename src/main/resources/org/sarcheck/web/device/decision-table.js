// Channels and groups, with each pack's decision side by side. A decision opens in place.
import { h } from "../app/view.js";
import { tick } from "../app/controls.js";
import { margin, verdict } from "../app/parts.js";
import { adjust } from "../app/route.js";
import { DecisionPanel } from "./decision-panel.js";
import { INPUT_LABELS } from "./labels.js";
import { whatIfInput } from "./what-if.js";

const PAGE = 200;

export function decisionTable(device, params, options) {
  const lines = device.sections.flatMap((section) => section.channels);
  const inputs = Object.keys(INPUT_LABELS).filter((key) =>
    lines.some((line) => key in line.inputs),
  );
  const layout = {
    device,
    params,
    options,
    inputs,
    packs: device.packs.filter((pack) => pack.summary),
  };
  const most = Number(params.show) || PAGE;
  const wanted = ({ row }) =>
    !params.only || device.packs.some((pack) => pack.decides && !pack.decisions[row].passes);
  const left = lines.filter(wanted).length - most;
  let seen = 0;
  const sections = device.sections.map((section) => {
    const numbered = section.channels.map((line, index) => ({ line, index }));
    const shown = numbered.filter(
      ({ line }) => (wanted(line) && seen++ < most) || line.row === params.row,
    );
    return shown.length > 0 && channelSection(section, shown, layout);
  });
  return [
    lines.length > 1 &&
      h(
        "p.tools",
        tick("Only what fails", Boolean(params.only), (on) =>
          adjust({ only: on ? "failing" : null }),
        ),
      ),
    h("div.sheet", h("table.decisions", head(layout), sections, groupSection(layout, wanted))),
    left > 0 &&
      h(
        "button.more",
        { onclick: () => adjust({ show: most + PAGE }) },
        `Show more (${left} left)`,
      ),
    h(
      "p.muted.hint",
      "Open a verdict to see its trace.",
      options.editable && " Type over a power or a distance to see what would happen.",
    ),
  ];
}

function head({ inputs, packs }) {
  const column = (text, selector = "th") => h(selector, { scope: "col" }, text);
  return h(
    "thead",
    h(
      "tr",
      column("Channel"),
      column("Frequency"),
      inputs.map((key) => column(INPUT_LABELS[key])),
      packs.map((pack) => [
        column(pack.label, "th.first"),
        column("Against the limit", "th.number"),
      ]),
    ),
  );
}

function channelSection(section, shown, layout) {
  const { inputs, packs, options } = layout;
  const several = options.editable && section.channels.length > 1;
  const declares = (key) => section.channels.some((line) => key in line.inputs);
  const title = h(
    "tr.section",
    h(
      "th",
      { scope: "rowgroup", colspan: 2 },
      section.transmitter,
      section.position && h("span.muted", ` · ${section.position}`),
    ),
    inputs.map((key) =>
      h("td", several && declares(key) && whatIfInput(key, section, null, layout)),
    ),
    packs.map(() => h("td.first", { colspan: 2 })),
  );
  const row = ({ line, index }) => {
    const input = (key) =>
      options.editable ? whatIfInput(key, section, index, layout) : line.inputs[key];
    return decisionRow(line.row, `${section.transmitter} ${line.name}`, layout, [
      h(
        "th.name",
        { scope: "row" },
        line.name,
        line.exposure === "extremity" && h("small", line.exposure),
      ),
      h("td.tight", line.frequency),
      inputs.map((key) => h("td.tight", key in line.inputs && input(key))),
    ]);
  };
  return h(
    "tbody",
    { key: `${section.transmitter_index} ${section.position_index}` },
    title,
    shown.map(row),
  );
}

function groupSection(layout, wanted) {
  const { inputs, packs } = layout;
  const groups = packs[0].groups.filter(wanted);
  const heading = [...new Set(packs.map((pack) => pack.groups_heading))].join(" · ");
  const colspan = 2 + inputs.length;
  return (
    groups.length > 0 &&
    h(
      "tbody.groups",
      h(
        "tr.section",
        h("th", { scope: "rowgroup", colspan }, heading),
        packs.map(() => h("td.first", { colspan: 2 })),
      ),
      groups.map(({ row, name }) =>
        decisionRow(row, name, layout, h("th.name", { scope: "row", colspan }, name)),
      ),
    )
  );
}

function decisionRow(row, name, { device, params, options, inputs, packs }, cells) {
  const opened =
    !options.mistyped && row === params.row && packs.find(({ id }) => id === params.pack);
  const colspan = 2 + inputs.length + 2 * packs.length;
  return [
    h(
      "tr",
      { "data-row": row, class: opened && "opened" },
      cells,
      packs.map((pack) => decisionCells(row, name, pack, pack === opened)),
    ),
    opened &&
      h("tr.detail", h("td", { colspan }, h(DecisionPanel, { device, pack: opened, params }))),
  ];
}

function decisionCells(row, name, pack, open) {
  const brief = pack.decisions[row];
  const onclick = () => adjust({ pack: open ? null : pack.id, row: open ? null : row, why: null });
  return [
    h(
      "td.first.tight",
      { class: open && "chosen" },
      h(
        "button.opens",
        {
          "aria-expanded": open,
          title: `Trace of ${name} under ${pack.id}`,
          onclick,
        },
        verdict(brief.verdict),
        h("small", brief.clause ?? "no clause"),
      ),
    ),
    h(
      "td.number.compared",
      { class: open && "chosen", title: brief.figure },
      h("span", brief.compared),
      h("small", margin(brief)),
    ),
  ];
}
