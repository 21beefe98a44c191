// A grid that is typed and pasted into as a spreadsheet is. Tabulator scrolls, selects and opens
// cells. It holds no values: each is asked for when it is drawn, and each change is only reported.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { TabulatorFull } from "tabulator";
import { GridKeys } from "./grid-keys.js";
import { toast } from "./parts.js";
import { h, plain } from "./view.js";

const ROW_PIXELS = 27;

/**
 * - columns: each with a title and a width; readOnly ones stand last
 * - rows: how many there are. One more is shown, to add a row
 * - cell(row, column) gives {text, look, note}, and heading(row) the same for a row's number
 * - onEdit takes a list of {row, column, text}; onTyping one of them, or null when typing ends
 * - onPaste(rows) may return true to take the cells itself; onOpen(row, column) is for readOnly cells
 * - origin changes when rows come from elsewhere, so that an open cell may stand for another
 * - onMove(row) is told where the selection is
 * - handle.current gets selectedRows() and select(row, column)
 */
export function Grid(props) {
  const holder = useRef();
  const sheet = useRef();
  const [active, setActive] = useState(null);
  useLayoutEffect(() => {
    sheet.current = props.handle.current = new Sheet(holder.current, props, setActive);
    return () => sheet.current.destroy();
  }, []);
  useLayoutEffect(() => sheet.current.update(props));
  const column = active && props.columns[active.column];
  const cell = column && props.cell(active.row, active.column);
  return h(
    "div.grid",
    { style: { "--rows": props.rows } },
    h("div", { ref: holder }),
    h(
      "p.grid-status",
      h(
        "span",
        { role: "status" },
        cell &&
          `Row ${props.heading(active.row).text}, ${column.title}: ${cell.text || "empty"}. ${cell.note ?? ""}`,
      ),
      h("span", "Esc, then Tab leaves the grid"),
    ),
  );
}

class Sheet {
  /** The element of each cell that was drawn, with its place. A row's number is in column -1. */
  #drawn = new Map();
  #built = false;
  #count = 0;
  #keys;
  #wanted;
  #titles;

  constructor(holder, props, onActive) {
    this.props = props;
    this.element = holder.appendChild(document.createElement("div"));
    this.#keys = new GridKeys(this);
    this.#count = props.rows + 1;
    const formatter = (cell) => this.#format(cell);
    this.table = new TabulatorFull(this.element, {
      height: "100%",
      rowHeight: ROW_PIXELS,
      data: numbered(0, this.#count),
      index: "row",
      selectableRange: 1,
      selectableRangeColumns: true,
      selectableRangeRows: true,
      selectableRangeAutoFocus: false,
      editTriggerEvent: "dblclick",
      columnDefaults: { headerSort: false, resizable: "header" },
      rowHeader: {
        field: "-1",
        frozen: true,
        width: 58,
        resizable: false,
        formatter,
        titleFormatter: () => label("Row"),
      },
      columns: this.#definitions(),
      // The grid is one stop for Tab, and not one for each cell.
      rowFormatter: (row) =>
        row.getCells().forEach((cell) => cell.getElement().removeAttribute("tabindex")),
    });
    const moved = () => {
      if (!this.hasFocus()) return;
      onActive(this.active());
      this.props.onMove?.(this.active().row);
    };
    this.table.on("rangeChanged", moved);
    this.table.on("tableBuilt", () => {
      this.#built = true;
      this.#mendRoles();
      this.body.addEventListener("focus", moved);
      this.update(this.props);
      if (this.#wanted) this.select(...this.#wanted);
    });
  }

  #definitions() {
    this.#titles = titlesOf(this.props);
    return this.props.columns.map(({ title, width, readOnly }, column) => ({
      field: String(column),
      width,
      formatter: (cell) => this.#format(cell),
      titleFormatter: () => label(title),
      editor: readOnly ? undefined : (...args) => this.#keys.editor(...args),
      cellClick: (_, cell) => readOnly && this.props.onOpen(cell.getData().row, column),
    }));
  }

  get body() {
    return this.element.querySelector(".tabulator-tableholder");
  }

  hasFocus() {
    return this.#built && this.element.contains(document.activeElement);
  }

  /** Tabulator nests groups of rows, which a screen reader does not accept. */
  #mendRoles() {
    const part = (name) => this.element.querySelector(`.tabulator-${name}`);
    this.element.setAttribute("aria-label", this.props.label);
    part("header").removeAttribute("tabindex");
    ["header-contents", "table"].forEach((name) => part(name).removeAttribute("role"));
    this.body.setAttribute("role", "rowgroup");
  }

  #format(cell) {
    const place = { row: cell.getData().row, column: Number(cell.getField()) };
    const span = document.createElement("span");
    this.#drawn.set(`${place.row} ${place.column}`, { span, ...place });
    this.#paint({ span, ...place });
    return span;
  }

  #paint({ span, row, column }) {
    if (column >= this.props.columns.length) return;
    const {
      text,
      look = "",
      note = "",
    } = column < 0 ? this.props.heading(row) : this.props.cell(row, column);
    if (span.textContent !== plain(text)) span.textContent = plain(text);
    if (span.className !== look) span.className = look;
    if (span.title !== (note || text)) span.title = note || text;
  }

  update(props) {
    const overtaken = props.origin !== this.props.origin;
    this.props = props;
    if (overtaken) this.#dropOpenCell("The rows were changed elsewhere while you typed.");
    if (!this.#built) return;
    const count = props.rows + 1;
    // New columns would close the cell that is being typed in, so they wait.
    const newColumns = this.#titles !== titlesOf(props) && !this.#keys.end;
    if (count === this.#count + 1 && !newColumns) this.table.addData(numbered(this.#count, count));
    else if (count !== this.#count || newColumns) this.#rebuild(count, newColumns);
    this.#count = count;
    this.#drawn.forEach((cell) => this.#paint(cell));
  }

  /** Its row may no longer be the one that was meant. */
  #dropOpenCell(why) {
    if (!this.#keys.end) return;
    this.#keys.end(false);
    toast(`${why} Type that value again.`);
  }

  #rebuild(count, newColumns) {
    const [{ row, column }, focused] = [this.active(), this.hasFocus()];
    this.#drawn.clear();
    if (newColumns) this.table.setColumns(this.#definitions());
    if (count !== this.#count) this.table.replaceData(numbered(0, count));
    this.#count = count;
    this.select(row, column, focused);
  }

  /** The selected cells: top, bottom, left and right, each counted from 0. */
  range() {
    const [range] = this.table.getRanges();
    return {
      top: range.getTopEdge(),
      bottom: range.getBottomEdge(),
      left: Math.max(0, range.getLeftEdge() - 1),
      right: Math.max(0, range.getRightEdge() - 1),
    };
  }

  active() {
    const { top, left } = this.range();
    return { row: top, column: left };
  }

  selectedRows() {
    const { top, bottom } = this.range();
    return numbered(top, Math.min(bottom + 1, this.props.rows)).map(({ row }) => row);
  }

  cellAt(row, column) {
    return this.table.getRow(row).getCell(String(column));
  }

  select(row, column, focus = true) {
    this.#wanted = [row, column];
    if (!this.#built) return;
    const within = (value, count) => Math.max(0, Math.min(value, count - 1));
    const line = this.table.getRow(within(row, this.#count));
    line.scrollTo("nearest", false).catch(() => {});
    const cell = line.getCell(String(within(column, this.props.columns.length)));
    this.table.getRanges()[0].setBounds(cell, cell);
    if (!focus) return;
    cell.getElement().scrollIntoView({ block: "nearest", inline: "nearest" });
    this.body.focus({ preventScroll: true });
  }

  destroy() {
    this.#dropOpenCell("The grid was closed while you typed.");
    this.#keys.stop();
    this.table.destroy();
    this.element.remove();
  }
}

function titlesOf({ columns }) {
  return JSON.stringify(columns.map(({ title }) => title));
}

function numbered(from, to) {
  return Array.from({ length: Math.max(0, to - from) }, (_, i) => ({ row: from + i }));
}

function label(text) {
  return Object.assign(document.createElement("span"), { textContent: plain(text) });
}
