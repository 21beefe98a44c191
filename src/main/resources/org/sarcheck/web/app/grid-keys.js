// The habits of a spreadsheet that Tabulator lacks: typing opens a cell, Enter and Tab move on, and a paste adds rows.
import { toast } from "./parts.js";

const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const PAGES = { PageUp: -15, PageDown: 15 };

export class GridKeys {
  #sheet;
  #listening = new AbortController();
  /** Whether the open cell was opened by typing into it, so that an arrow leaves it. */
  #typing = false;
  /** The row and column where a run of Tabs began. Enter goes on below it. */
  #runStart = null;
  #leaving = false;

  constructor(sheet) {
    this.#sheet = sheet;
    const options = { capture: true, signal: this.#listening.signal };
    sheet.element.addEventListener("keydown", (event) => this.#onKey(event), options);
    // These go to wherever the page's text is selected, and not to the focused grid.
    for (const type of ["copy", "cut", "paste"])
      document.addEventListener(
        type,
        (event) => sheet.hasFocus() && this.#onClipboard(event),
        options,
      );
  }

  stop() {
    this.#listening.abort();
  }

  editor(cell, onRendered, _, close) {
    const { props } = this.#sheet;
    const place = { row: cell.getData().row, column: Number(cell.getField()) };
    const input = document.createElement("input");
    const before = props.cell(place.row, place.column).text;
    input.value = this.#typing ? "" : before;
    input.setAttribute("aria-label", props.columns[place.column].title);
    input.oninput = () => this.#sheet.props.onTyping?.({ ...place, text: input.value });
    this.end = (keep) => {
      const [text, next] = [input.value, document.activeElement];
      this.end = input.onblur = null;
      this.#typing = false;
      close();
      if (next !== input && next !== document.body) next.focus();
      // In this order, the old values are not judged once more in between.
      if (keep && text !== before) this.#sheet.props.onEdit([{ ...place, text }]);
      this.#sheet.props.onTyping?.(null);
    };
    // Another window may be where the rest of the value is read from.
    input.onblur = ({ relatedTarget }) => {
      if (!document.hasFocus()) return;
      this.end(true);
      relatedTarget?.focus();
    };
    onRendered(() => input.focus({ preventScroll: true }));
    return input;
  }

  #onKey(event) {
    const leaving = this.#leaving;
    if (event.key !== "Shift") this.#leaving = event.key === "Escape" && !this.end;
    if (event.isComposing || (event.key === "Tab" && leaving)) return event.stopPropagation();
    const handled = this.end ? this.#whileOpen(event) : this.#whileClosed(event);
    if (handled) event.preventDefault();
    if (handled || this.end) event.stopPropagation();
  }

  #whileOpen(event) {
    const { key } = event;
    // The page's own shortcuts, such as that of Save, must find the value in its cell.
    if (["s", "Enter"].includes(key) && (event.ctrlKey || event.metaKey)) return this.end(true);
    if (!["Escape", "Enter", "Tab"].includes(key) && !(this.#typing && ARROWS[key])) return false;
    this.end(key !== "Escape");
    if (key !== "Escape") this.#move(event);
    return true;
  }

  #whileClosed(event) {
    const sheet = this.#sheet;
    const { key } = event;
    const { row, column } = sheet.active();
    const { readOnly } = sheet.props.columns[column];
    const command = (event.ctrlKey && !event.altKey) || event.metaKey;
    if (key === "Enter" && command) return false;
    if (readOnly && (key === "Enter" || key === " ")) sheet.props.onOpen(row, column);
    else if (key === "Enter" || key === "Tab") this.#move(event);
    else if (key === "Delete" || key === "Backspace") this.#fill(() => "");
    else if (command && key === "d") this.#fill((_, at) => sheet.props.cell(row, at).text);
    else if (command && key === "a") this.#selectAll();
    else if (PAGES[key]) sheet.select(row + PAGES[key], column);
    else if (key === "Home") sheet.select(command ? 0 : row, 0);
    else if (key === "End") sheet.select(command ? Infinity : row, command ? 0 : Infinity);
    else if (!readOnly && (key === "F2" || (!command && /^(.|Dead|Process)$/u.test(key)))) {
      this.#typing = key !== "F2";
      sheet.cellAt(row, column).edit();
      // The key itself now goes into the open cell.
      return false;
    } else return false;
    return true;
  }

  #selectAll() {
    const { props, table } = this.#sheet;
    const last = this.#sheet.cellAt(Math.max(0, props.rows - 1), props.columns.length - 1);
    table.getRanges()[0].setBounds(this.#sheet.cellAt(0, 0), last);
  }

  #move({ key, shiftKey }) {
    const { row, column } = this.#sheet.active();
    const step = shiftKey ? -1 : 1;
    const run =
      this.#runStart?.row === row && this.#runStart.next === column
        ? this.#runStart.column
        : column;
    this.#runStart = key === "Tab" ? { row, column: run, next: column + step } : null;
    if (key === "Enter") return this.#sheet.select(row + step, run);
    const [down, right] = ARROWS[key] ?? [0, step];
    const wraps = key === "Tab" && column + step === this.#sheet.props.columns.length;
    this.#sheet.select(wraps ? row + 1 : row + down, wraps ? 0 : column + right);
  }

  #cells({ top, bottom, left, right }) {
    const span = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
    return span(top, bottom).map((row) => span(left, right).map((column) => ({ row, column })));
  }

  /** A selected column ends in the spare row, which is not meant. */
  #selected() {
    const range = this.#sheet.range();
    const bottom = Math.max(range.top, Math.min(range.bottom, this.#sheet.props.rows - 1));
    return { ...range, bottom };
  }

  #fill(textAt, range = this.#selected()) {
    const { props } = this.#sheet;
    props.onEdit(
      this.#cells(range)
        .flat()
        .filter(({ column }) => !props.columns[column].readOnly)
        .map(({ row, column }) => ({ row, column, text: textAt(row, column) })),
    );
  }

  #onClipboard(event) {
    const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
    if (this.end && !(event.type === "paste" && /[\t\n]/.test(text))) return;
    event.preventDefault();
    event.stopPropagation();
    this.end?.(false);
    if (event.type === "paste") return text && this.#paste(text);
    const { cell } = this.#sheet.props;
    const rows = this.#cells(this.#selected()).map((row) =>
      row.map((at) => cell(at.row, at.column).text),
    );
    // A name such as =A1 must stay text in the spreadsheet that it is pasted into.
    const escapeFormulae = /^(?:[=@]|[-+](?![\d.]+[\d.±/ a-zµ%+-]*$))/i;
    event.clipboardData.setData(
      "text/plain",
      Papa.unparse(rows, { delimiter: "\t", escapeFormulae }),
    );
    if (event.type === "cut") this.#fill(() => "");
  }

  #paste(text) {
    const { props } = this.#sheet;
    const parsed = Papa.parse(text, { delimiter: "\t" });
    const rows = parsed.errors.length
      ? text.split(/\r?\n/).map((line) => line.split("\t"))
      : parsed.data;
    if (props.onPaste?.(rows, text)) return;
    const textAt = (row, column) => (rows[row][column] ?? "").replace(/^'(?=[-+=@])/, "");
    const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 1);
    if (rows.length === 1 && width === 1) return this.#fill(() => textAt(0, 0));
    const { top, left } = this.#sheet.range();
    if (left + width > props.columns.length)
      return toast(
        `Nothing was pasted: these cells are ${width} columns wide, and do not fit here.`,
      );
    const range = { top, left, bottom: top + rows.length - 1, right: left + width - 1 };
    if (props.columns[range.right].readOnly)
      toast("The cells that fell on the verdicts were left out.");
    this.#fill((row, column) => textAt(row - top, column - left), range);
  }
}
