// The grid of a device's channels, with each one's verdict in every market.
import { useMemo, useRef, useState } from "preact/hooks";
import { select, tick, toggled } from "../app/controls.js";
import { ask } from "../app/dialog.js";
import { Grid } from "../app/grid.js";
import { count, notice, toast, verdict, VERDICT_SIGNS, words } from "../app/parts.js";
import { adjust, changed } from "../app/route.js";
import { h, redraw } from "../app/view.js";
import { addText } from "../devices/intake.js";
import { removeChannels, setCells } from "./channel-edits.js";
import {
  chooseUnit,
  columnsOf,
  FIELDS,
  UNIT_CHOICES,
  units,
  usedKeys,
  withUnit,
} from "./columns.js";
import { positionsOf, rowsOf, textOf } from "./device-data.js";

const MOST_PROBLEMS = 4;
const VERDICT_ORDER = Object.keys(VERDICT_SIGNS);

/** `device` has the results of exactly these values, or is null. `markets` are the last that were known. */
export function ChannelGrid({ editing, device, markets, problems }) {
  const { value } = editing;
  const handle = useRef();
  const [asked, setAsked] = useState([]);
  // As in a spreadsheet, a filtered row stays while it is mended, so that typing never lands in another.
  const [hidden, setHidden] = useState(null);
  const { all, positions, used } = useMemo(
    () => ({
      all: rowsOf(value).map((row, i) => ({ ...row, number: i + 1 })),
      positions: positionsOf(value),
      used: usedKeys(value),
    }),
    [value],
  );
  const rows = hidden ? all.filter(({ place }) => !hidden.has(place)) : all;
  const seen = useRef(new Set()).current;
  used.forEach((key) => seen.add(key));
  const fields = columnsOf(new Set([...seen, ...asked]), positions);
  const verdictsAt = (row) => (device && row ? verdictsOf(device, row, positions.length || 1) : []);
  const byIndex = useMemo(() => Map.groupBy(problems, ({ index }) => index), [problems]);
  const problemOf = (row) => byIndex.get(row.index)?.[0];
  const problemAt = ({ index }, { key }, text) =>
    [index, undefined]
      .flatMap((at) => byIndex.get(at) ?? [])
      .find((it) => it.key === key && it.isAbout(text));
  const fails = (row) => verdictsAt(row).some(({ brief }) => !brief.passes);

  const cell = (r, c) => {
    const [row, column] = [rows[r], fields[c]];
    if (!row) return { text: "" };
    if (!column) return verdictCell(verdictsAt(row)[c - fields.length]);
    const text = textOf(value, row, column);
    const problem = problemAt(row, column, text);
    if (problem) return { text, look: "wrong", note: problem.message };
    const shared = text && column.key !== "radio" && !(column.key in row.channel);
    return shared
      ? { text, look: "shared", note: "Set for its radio or for the device" }
      : { text };
  };
  const heading = (r) => {
    const row = rows[r];
    if (!row) return { text: "new" };
    return { text: String(row.number), look: problemOf(row) || fails(row) ? "flagged" : "" };
  };
  const nextPlace = (all.at(-1)?.place ?? -1) + 1;
  const inModel = ({ row, column, text }) => ({
    ...fields[column],
    place: rows[row]?.place ?? nextPlace + row - rows.length,
    text: withUnit(fields[column].key, text),
  });
  const onEdit = (cells) => editing.change((copy) => setCells(copy, cells.map(inModel)));
  const onTyping = (typed) => {
    const follows = typed && rows[typed.row] && fields[typed.column].key !== "radio";
    editing.tryOut(follows ? (copy) => setCells(copy, [inModel(typed)]) : null);
  };
  const onOpen = (r, c) => {
    const open = verdictsAt(rows[r])[c - fields.length];
    if (open) adjust({ pack: open.pack, row: open.address });
  };
  const remove = () => {
    const places = new Set(handle.current.selectedRows().map((r) => rows[r].place));
    editing.change((copy) => removeChannels(copy, places));
    toast(`${count(places.size, "row")} deleted.`);
  };
  const show = ({ index, key }) =>
    handle.current.select(
      rows.findIndex((row) => row.index === index),
      fields.findIndex((column) => column.key === key),
    );
  const filter = (on) =>
    setHidden(
      on
        ? new Set(all.filter((row) => !fails(row) && !problemOf(row)).map(({ place }) => place))
        : null,
    );

  return h(
    "section.channels",
    { "aria-label": "Channels" },
    h(
      "div.tools",
      editing.undo.buttons(),
      h("button", { onclick: remove }, "Delete rows"),
      moreColumns(seen, asked, setAsked),
      tick(
        hidden ? `Only what fails (${rows.length} of ${all.length})` : "Only what fails",
        Boolean(hidden),
        filter,
        {
          name: "failing",
          disabled: !hidden && !device && problems.length === 0,
        },
      ),
      bareUnits(),
    ),
    h(Grid, {
      label: "Channels",
      columns: [
        ...fields,
        ...markets.map(({ label }) => ({ title: label, width: 264, readOnly: true })),
      ],
      rows: rows.length,
      origin: editing.undo,
      ...{ cell, heading, onEdit, onTyping, onOpen, onPaste, handle },
    }),
    problemNotice(problems, rows, show),
    device && failingGroups(device),
  );
}

/** For each market, the channel at its worst position. */
function verdictsOf(device, { index }, positions) {
  const worse = (one, other) =>
    VERDICT_ORDER.indexOf(other.brief.verdict) - VERDICT_ORDER.indexOf(one.brief.verdict) ||
    (one.brief.margin ?? 0) - (other.brief.margin ?? 0);
  return device.markets.flatMap(({ pack }) => {
    const { decisions } = device.packs.find(({ id }) => id === pack);
    const addresses = Array.from({ length: positions }, (_, p) => `c${index * positions + p}`);
    const results = addresses.map((address) => ({ pack, address, brief: decisions[address] }));
    return results.every(({ brief }) => brief) ? [results.sort(worse)[0]] : [];
  });
}

/** A sum can fail while each of its rows passes. */
function failingGroups(device) {
  const items = device.markets.flatMap(({ label, pack }) => {
    const { groups, decisions } = device.packs.find(({ id }) => id === pack);
    const item = ({ row, name }) =>
      h(
        "li",
        verdict(decisions[row].verdict),
        ` ${label}: `,
        h("a", { href: changed({ pack, row }) }, name),
        " ",
        decisions[row].compared,
      );
    return groups.filter(({ row }) => !decisions[row].passes).map(item);
  });
  return (
    items.length > 0 && notice("warning", "Radios that fail together", h("ul.problems", items))
  );
}

function verdictCell(result) {
  if (!result) return { text: "–", look: "shared", note: "Not judged yet" };
  const { verdict: word, compared } = result.brief;
  return {
    text: `${VERDICT_SIGNS[word]} ${words(word)}${compared ? `, ${compared}` : ""}`,
    look: `verdict ${word}`,
    note: "Click or press Enter for the trace",
  };
}

/** Under our columns, a heading's own unit would be lost, and milliwatts be read as dBm. */
function onPaste([first, second], text) {
  const hasNumber = (row) => row.some((cell) => /^\s*[-+−<≤]?[\d.]/.test(cell));
  const named = first.some((cell) =>
    /freq|power|distance|gain|\((?:[kMG]Hz|dB[mi]|m?W|[mc]m)\)/i.test(cell),
  );
  if (!second || hasNumber(first) || !named) return false;
  const body = h(
    "p",
    "These cells begin with headings. They can be opened as a lab sheet, so that each heading and its unit counts. To paste them here, copy them without the headings.",
  );
  ask("Read these cells by their headings?", body, "Open as a sheet", () => addText(text));
  return true;
}

function moreColumns(used, asked, setAsked) {
  const choice = ([key, { label }]) =>
    tick(label, used.has(key) || asked.includes(key), (on) => setAsked(toggled(asked, key, on)), {
      name: `column-${key}`,
      disabled: used.has(key),
    });
  return [
    h("button.more-columns", { popovertarget: "more-columns" }, "More columns"),
    h(
      "div.menu",
      { id: "more-columns", popover: "auto" },
      Object.entries(FIELDS)
        .filter(([, { usual }]) => !usual)
        .map(choice),
    ),
  ];
}

function bareUnits() {
  const choice = ([quantity, symbols]) =>
    select(
      { "aria-label": `Unit of a bare ${quantity}` },
      symbols.map((it) => [it, it]),
      units[quantity],
      (unit) => {
        chooseUnit(quantity, unit);
        redraw();
      },
    );
  return h(
    "div.inline.units",
    "Numbers with no unit are in",
    Object.entries(UNIT_CHOICES).map(choice),
  );
}

function problemNotice(problems, rows, show) {
  const item = (problem) => {
    const row = rows.find(({ index }) => index === problem.index);
    return h(
      "li",
      row && h("button.link", { onclick: () => show(problem) }, `Row ${row.number}:`),
      " ",
      problem.message,
    );
  };
  const more = problems.length - MOST_PROBLEMS;
  return (
    problems.length > 0 &&
    notice(
      "error",
      "Not judged yet.",
      h(
        "ul.problems",
        problems.slice(0, MOST_PROBLEMS).map(item),
        more > 0 && h("li", `and ${more} more`),
      ),
    )
  );
}
