// The Ace editor, with one session for each file so that each keeps its cursor and its undo.
import { h } from "../app/dom.js";
import { drlMode } from "./drl-mode.js";

export class Editor {
  element = h("div.editor");
  #sessions = new Map();
  #markers = [];
  #quiet = false;
  #ace;
  #drl;
  #onEdit;

  /** Calls onEdit(path, text) for the user's edits, and onMove() when the cursor moves. */
  constructor(helpers, { onEdit, onMove }) {
    ace.config.set("useStrictCSP", true);
    this.#drl = drlMode(helpers);
    this.#onEdit = onEdit;
    this.#ace = ace.edit(this.element, {
      showPrintMargin: false,
      enableKeyboardAccessibility: true,
      fontSize: 12,
    });
    this.#ace.renderer.setScrollMargin(6, 6);
    // These would load parts of Ace that are not needed here.
    this.#ace.commands.removeCommands(["showSettingsMenu", "openCommandPallete", "gotoline"]);
    this.#ace.on("changeSelection", onMove);
    new ResizeObserver(() => this.#ace.resize()).observe(this.element);
  }

  get line() {
    return this.#ace.getCursorPosition().row + 1;
  }

  show(path, text) {
    const session = this.#sessions.get(path) ?? this.#newSession(path, text);
    if (!sameText(session.getValue(), text)) {
      const cursor = session.selection.getCursor();
      this.#quiet = true;
      session.setValue(text);
      this.#quiet = false;
      session.selection.moveToPosition(cursor);
    }
    if (session !== this.#ace.session) this.#ace.setSession(session);
  }

  goTo(line) {
    this.#ace.resize(true);
    this.#ace.gotoLine(line, 0, false);
    this.#ace.scrollToRow(Math.max(0, line - 6));
    this.#ace.focus();
  }

  /** Puts each problem on its line, in whichever file it is. */
  mark(problems) {
    const { Range } = ace.require("ace/range");
    this.#markers.splice(0).forEach((remove) => remove());
    for (const [path, session] of this.#sessions) {
      const notes = problems
        .filter(({ source }) => source === path)
        .map(({ line, message }) => ({ row: Math.max(0, line - 1), text: message, type: "error" }));
      session.setAnnotations(notes);
      for (const { row } of notes) {
        const marker = session.addMarker(
          new Range(row, 0, row, Infinity),
          "error-line",
          "fullLine",
        );
        this.#markers.push(() => session.removeMarker(marker));
      }
    }
  }

  #newSession(path, text) {
    const isRules = path.toLowerCase().endsWith(".drl");
    const session = ace.createEditSession(text);
    session.setOptions({
      useWorker: false,
      tabSize: isRules ? 4 : 2,
      useSoftTabs: true,
      wrap: true,
      foldStyle: "manual",
    });
    session.setMode(isRules ? this.#drl : `ace/mode/${/\.csv$/i.test(path) ? "text" : "yaml"}`);
    session.on("change", () => this.#quiet || this.#onEdit(path, session.getValue()));
    this.#sessions.set(path, session);
    return session;
  }
}

/** Ace gives every line the same ending. */
function sameText(one, other) {
  return one.replaceAll(/\r\n?/g, "\n") === other.replaceAll(/\r\n?/g, "\n");
}
