// The table of devices, with its filters.
import { get } from "../app/api.js";
import { field, select, Typed } from "../app/controls.js";
import { busy, count, empty, failure, notice, place, words } from "../app/parts.js";
import { adjust, href } from "../app/route.js";
import { h, useAnswer, useTitle } from "../app/view.js";
import { world } from "../app/world.js";
import { deviceTable, sorted, verdictOf } from "./device-table.js";
import { newDeviceButton, openFileButton, pasteButton } from "./intake.js";

const PAGE = 300;
const NOT_PASSING = "not-passing";

export function DevicesView({ params }) {
  const { last: set, error } = useAnswer(() => get("devices"), world.files);
  useTitle("Devices");
  if (error) return failure("The devices could not be listed.", error);
  if (!set) return busy("Judging…");
  const rows = sorted(
    set.devices.filter((row) => matches(row, params)),
    params,
    set.verdicts,
  );
  const search = h(Typed, {
    type: "search",
    name: "q",
    placeholder: "Device or file",
    live: true,
    value: params.q,
    onCommit: (q) => adjust({ q, show: null }),
  });
  return [
    heading(set),
    refused(set.refused),
    set.devices.length > 0 &&
      h(
        "div.filters",
        { role: "search" },
        field("Search", search),
        filterChoices(set, params, rows.length),
      ),
    listing(set, rows, params),
  ];
}

function heading({ devices, location }) {
  const passing = devices.filter((row) => row.packs[0]?.passes).length;
  const unmet = devices.filter((row) => row.unmet?.length).length;
  return h(
    "div.heading",
    h(
      "div",
      h("h1", "Devices"),
      h(
        "p.sub",
        h("span.place", location),
        devices.length > 0 && ` · ${count(devices.length, "device")} · ${passing} passing`,
        unmet > 0 && [
          " · ",
          h(
            "a",
            { href: href("devices", { sort: "expected" }) },
            `${count(unmet, "fixture")} failing`,
          ),
        ],
      ),
    ),
    h("div.actions", newDeviceButton(), pasteButton(), openFileButton("primary")),
  );
}

function refused(files) {
  if (files.length === 0) return null;
  const item = ({ source, errors }) =>
    h(
      "li",
      h("a.place", { href: href("source", { source }) }, place(errors[0])),
      " ",
      errors[0].message,
      errors.length > 1 && ` (and ${errors.length - 1} more)`,
    );
  return notice(
    "error",
    `${count(files.length, "file")} could not be read in full.`,
    h("ul.problems", files.map(item)),
  );
}

function matches(row, { q, verdict, clause, finding }) {
  return (
    (!q || `${row.device}\n${row.file}`.toLowerCase().includes(q.trim().toLowerCase())) &&
    (!verdict || (verdict === NOT_PASSING ? !row.packs[0]?.passes : verdictOf(row) === verdict)) &&
    (!clause || row.clauses.includes(clause)) &&
    (!finding || row.findings.some(({ code }) => code === finding))
  );
}

/** Each value that occurs, with the number of devices that have it. */
function tally(devices, valuesOf) {
  const counts = new Map();
  devices.flatMap(valuesOf).forEach((value) => counts.set(value, (counts.get(value) ?? 0) + 1));
  return [...counts].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
}

function filterChoices({ devices }, params, shown) {
  const choice = (name, label, first, counts, wording = (value) => value) => {
    const options = [...first, ...counts.map(([value, n]) => [value, `${wording(value)} (${n})`])];
    if (params[name] && !options.some(([value]) => value === params[name])) {
      options.push([params[name], `${params[name]} (0)`]);
    }
    return field(
      label,
      select({ name }, options, params[name], (value) => adjust({ [name]: value, show: null })),
    );
  };
  const any = ["", "Any"];
  const filtered = params.q || params.verdict || params.clause || params.finding;
  return [
    choice(
      "verdict",
      "Verdict",
      [any, [NOT_PASSING, "Any that does not pass"]],
      tally(devices, verdictOf),
      words,
    ),
    choice(
      "clause",
      "Clause that fired",
      [any],
      tally(devices, (row) => row.clauses),
    ),
    choice(
      "finding",
      "Finding",
      [any],
      tally(devices, (row) => row.findings.map(({ code }) => code)),
    ),
    h(
      "p.shown",
      { role: "status" },
      filtered && [
        `${shown} of ${count(devices.length, "device")} · `,
        h("a", { href: href("devices") }, "Clear filters"),
      ],
    ),
  ];
}

function listing(set, rows, params) {
  if (set.devices.length === 0) {
    return empty(
      "No devices yet",
      "Start a new device, drop a file on this page, paste cells from a spreadsheet, or ",
      h("a", { href: href("channel") }, "judge one channel"),
      " with no file at all.",
    );
  }
  if (rows.length === 0)
    return empty("No device matches these filters", "Loosen one, or clear them all.");
  const most = Number(params.show) || PAGE;
  return [
    deviceTable(rows.slice(0, most), params),
    rows.length > most &&
      h(
        "button.more",
        { onclick: () => adjust({ show: most + PAGE }) },
        `Show more (${rows.length - most} left)`,
      ),
  ];
}
