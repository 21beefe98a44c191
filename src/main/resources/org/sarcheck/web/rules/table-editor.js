// A pack's CSV file as a table. The rows that are not edited keep their text.
import { useImperativeHandle, useMemo, useRef } from "preact/hooks";
import { Grid } from "../app/grid.js";
import { Undo } from "../app/undo.js";
import { h } from "../app/view.js";
import { letters } from "../sheet/cells.js";

const SPARE_COLUMNS = 1;

// For the life of the page, by path.
const histories = new Map();

/** Rows of cells, each with its `raw` text and its `line`. The separator is found as the engine finds it. */
function parse(text) {
  const first = text.match(/^.*\S.*$/m)?.[0] ?? "";
  const delimiter =
    first.match(/^"?sep=(.)/i)?.[1] ?? [..."\t;|"].find((each) => first.includes(each)) ?? ",";
  const rows = [];
  let [start, line] = [0, 1];
  const step = ({ data, meta }) => {
    const raw = text.slice(start, meta.cursor);
    if (raw) rows.push({ cells: data, raw: raw.replace(/\r?\n$/, ""), line });
    [start, line] = [meta.cursor, line + raw.split("\n").length - 1];
  };
  Papa.parse(text, { delimiter, step });
  return { rows, delimiter, newline: text.includes("\r\n") ? "\r\n" : "\n" };
}

export function TableEditor({ path, text, problems, onEdit, onLine, handle }) {
  const grid = useRef();
  const { rows, delimiter, newline } = useMemo(() => parse(text), [text]);
  const width = Math.max(1, ...rows.map(({ cells }) => cells.length));
  if (!histories.has(path)) {
    const own = {};
    histories.set(
      path,
      Object.assign(own, {
        undo: new Undo(
          () => own.text,
          (older) => own.onEdit(older),
        ),
      }),
    );
  }
  const { undo } = Object.assign(histories.get(path), { text, onEdit });
  useImperativeHandle(handle, () => ({
    goTo: (line) =>
      grid.current.select(
        rows.findLastIndex((row) => row.line <= line),
        0,
      ),
  }));
  const write = (others) => {
    const lines = others.map(
      ({ raw, cells }) =>
        raw ?? Papa.unparse([Array.from(cells, (cell) => cell ?? "")], { delimiter }),
    );
    undo.mark();
    onEdit(lines.map((line) => line + newline).join(""));
  };
  const blank = () => ({ cells: Array(width).fill("") });
  const edit = (edits) => {
    const others = [...rows];
    for (const { row, column, text: typed } of edits) {
      if ((others[row]?.cells[column] ?? "") === typed.trim()) continue;
      while (others.length <= row) others.push(blank());
      others[row] = { cells: Object.assign([...others[row].cells], { [column]: typed.trim() }) };
    }
    if (others.some((row, r) => row !== rows[r])) write(others);
  };
  const problemAt = (r) => problems.find(({ line }) => line === rows[r]?.line)?.message;
  const columnWidth = (c) =>
    Math.min(260, Math.max(76, ...rows.map(({ cells }) => 22 + 7.2 * (cells[c]?.length ?? 0))));
  const remove = () => {
    const chosen = grid.current.selectedRows();
    write(rows.filter((_, r) => !chosen.includes(r)));
  };
  const insert = () =>
    write(rows.toSpliced((grid.current.selectedRows().at(-1) ?? rows.length) + 1, 0, blank()));
  return h(
    "div.table-editor",
    { onkeydown: undo.onKey },
    h(
      "div.tools",
      undo.buttons(),
      h("button", { onclick: insert }, "Insert a row below"),
      h("button", { onclick: remove }, "Delete rows"),
    ),
    h(Grid, {
      label: path,
      columns: Array.from({ length: width + SPARE_COLUMNS }, (_, c) => ({
        title: letters(c),
        width: columnWidth(c),
      })),
      rows: rows.length,
      origin: text,
      cell: (r, c) => ({
        text: rows[r]?.cells[c] ?? "",
        look: problemAt(r) ? "wrong" : r === 0 ? "head" : "",
        note: problemAt(r),
      }),
      heading: (r) => ({ text: String(rows[r]?.line ?? "new"), look: problemAt(r) && "flagged" }),
      onEdit: edit,
      onMove: (r) => onLine(rows[r]?.line ?? 1),
      handle: grid,
    }),
  );
}
