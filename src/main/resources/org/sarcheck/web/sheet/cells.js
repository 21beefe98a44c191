// A file's tables and paragraphs as they stand, with every number coloured by its use.
import { useEffect, useRef, useState } from "preact/hooks";
import { capital, notice } from "../app/parts.js";
import { h } from "../app/view.js";
import { columnChoice } from "./choices.js";

const PAGE = 150;
const KINDS = {
  input: "input",
  printed: "printed result",
  checked: "cross-check",
  aside: "set aside",
  unread: "not read",
};

/** `place` names the cell or row to bring into sight. */
export function Cells({ reading, place }) {
  const { tables, whole, questions } = reading.file;
  const root = useRef();
  const [shown, setShown] = useState(PAGE);
  useEffect(() => {
    const target = root.current.querySelector(".pointed");
    target?.scrollIntoView({ block: "center", inline: "center" });
    target?.focus({ preventScroll: true });
  }, [place]);
  const faults = new Map(
    questions
      .filter((it) => it.place && ["error", "refused"].includes(it.level))
      .map((it) => [it.place, it.message]),
  );
  const marks = (own) => ({
    pointed: own.includes(place),
    fault: own.map((each) => faults.get(each)).find(Boolean),
  });
  const legend = Object.entries(KINDS).map(([kind, label]) =>
    h("span.use", { class: kind }, label),
  );
  return h(
    "section.cells",
    { ref: root, "aria-label": "The file" },
    tables.length > 0 &&
      h("p.tags.legend", "Numbers:", legend, h("span.use.faulty", "has a finding")),
    tables.map((part, t) =>
      part.is_table
        ? sheetTable(part, t, { reading, marks, shown, more: () => setShown(shown + 4 * PAGE) })
        : part.rows.map((row) => paragraph(row, marks(placesOf(row)))),
    ),
    !whole &&
      notice(
        "warning",
        null,
        "The file has more cells than are shown here. All of them were read.",
      ),
  );
}

/** A row of a text file is called a line too. */
function placesOf(row) {
  return [row.place, `line ${row.number}`];
}

function marked({ pointed, fault }) {
  return {
    class: [pointed && "pointed", fault && "faulty"].filter(Boolean).join(" "),
    tabindex: pointed ? -1 : null,
    title: fault,
  };
}

/** The list of findings may be far above the cell that it led to. */
function explained({ pointed, fault }) {
  return pointed && fault && h("small.mistake", fault);
}

function paragraph(row, marks) {
  return h("p.paragraph", marked(marks), row.cells.map(coloured), explained(marks));
}

function sheetTable({ title, hidden, rows }, t, { reading, marks, shown, more }) {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const isPointed = (row) =>
    marks([...placesOf(row), ...row.cells.map((cell) => cell.place)]).pointed;
  const pointed = rows.findIndex(isPointed);
  const visible = rows.filter((row, r) => r < shown || (pointed >= 0 && Math.abs(r - pointed) < 5));
  const line = (row) =>
    h(
      "tr",
      { class: row.cells.some((cell) => cell.heads) && "heads" },
      h(
        "th",
        { scope: "row", ...marked(marks(placesOf(row))) },
        row.place.match(/(?:row|line) (\d+)$/)?.[1] ?? row.number,
      ),
      Array.from({ length: width }, (_, c) => {
        const cell = row.cells[c];
        return cell
          ? h(
              "td",
              marked(marks([cell.place])),
              cell.heads && columnChoice(cell.heads, reading),
              coloured(cell),
              explained(marks([cell.place])),
            )
          : h("td");
      }),
    );
  const name = title ?? `Table ${t + 1}`;
  return [
    title && h("h2", title, hidden && h("span.muted", " · hidden")),
    h(
      "div.scrolls",
      { tabindex: 0, role: "group", "aria-label": name },
      h(
        "table.stands",
        h(
          "thead",
          h(
            "tr",
            h("td"),
            Array.from({ length: width }, (_, c) => h("th", { scope: "col" }, letters(c))),
          ),
        ),
        h("tbody", visible.map(line)),
      ),
    ),
    rows.length > shown &&
      h("button.more", { onclick: more }, `Show more (${rows.length - shown} rows left)`),
  ];
}

export function letters(column) {
  return (
    (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) +
    String.fromCharCode(65 + (column % 26))
  );
}

/** A use that names a part of the text colours that part, and any other the whole of it. */
function coloured({ text = "", uses = [] }) {
  const mark = (content, { kind, use }) =>
    h("span.use", { class: kind, title: capital(use) }, content, h("span.unseen", ` (${use})`));
  const parts = [];
  let [rest, whole] = [text, null];
  const byPlace = (one, other) => text.indexOf(one.text) - text.indexOf(other.text);
  for (const use of uses.toSorted(byPlace)) {
    const at = use.text && use.text !== text ? rest.indexOf(use.text) : -1;
    if (at < 0) {
      if (whole?.kind !== "unread") whole = use;
      continue;
    }
    parts.push(rest.slice(0, at), mark(use.text, use));
    rest = rest.slice(at + use.text.length);
  }
  return whole ? mark([parts, rest], whole) : [parts, rest];
}
