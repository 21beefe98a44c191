// The Ace editor, with one session for each file so that each keeps its cursor and its undo.
import { useImperativeHandle, useLayoutEffect, useRef } from "preact/hooks";
import { h } from "../app/view.js";
import { drlMode } from "./drl-mode.js";

// One for the life of the page, so that undo outlasts a look at a device.
let editor;

export function TextEditor(props) {
  const holder = useRef();
  editor ??= new Editor(props.helpers);
  editor.props = props;
  useImperativeHandle(props.handle, () => editor);
  useLayoutEffect(() => void holder.current.append(editor.element), []);
  useLayoutEffect(() => editor.show(props.path, props.text), [props.path, props.text]);
  useLayoutEffect(() => editor.mark(props.problems), [props.path, JSON.stringify(props.problems)]);
  return [
    h("div.text-editor", { ref: holder }),
    h("p.grid-status", h("span"), h("span", "Esc, then Tab leaves the editor")),
  ];
}

class Editor {
  element = Object.assign(document.createElement("div"), { className: "editor" });
  /** Has onEdit(text) for the user's edits, and onLine(line) for the cursor. */
  props;
  #sessions = new Map();
  #markers = [];
  #quiet = false;
  #ace;
  #drl;

  constructor(helpers) {
    ace.config.set("useStrictCSP", true);
    this.#drl = drlMode(helpers);
    this.#ace = ace.edit(this.element, {
      showPrintMargin: false,
      enableKeyboardAccessibility: true,
      fontSize: 12,
    });
    this.#ace.renderer.setScrollMargin(6, 6);
    this.#ace.textInput.getElement().setAttribute("aria-label", "Rule text");
    // These would load parts of Ace that are not needed here.
    this.#ace.commands.removeCommands(["showSettingsMenu", "openCommandPallete", "gotoline"]);
    this.#ace.on("changeSelection", () => this.props.onLine(this.#ace.getCursorPosition().row + 1));
    new ResizeObserver(() => this.#ace.resize()).observe(this.element);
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

  /** Puts each problem of the shown file on its line. */
  mark(problems) {
    const { Range } = ace.require("ace/range");
    const { session } = this.#ace;
    this.#markers.splice(0).forEach((remove) => remove());
    const notes = problems.map(({ line, message }) => ({
      row: Math.max(0, line - 1),
      text: message,
      type: "error",
    }));
    session.setAnnotations(notes);
    for (const { row } of notes) {
      const marker = session.addMarker(new Range(row, 0, row, Infinity), "error-line", "fullLine");
      this.#markers.push(() => session.removeMarker(marker));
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
    // Ace reports a replacement as two changes, and must not be disturbed between them.
    session.on(
      "change",
      () => this.#quiet || queueMicrotask(() => this.props.onEdit(session.getValue())),
    );
    this.#sessions.set(path, session);
    return session;
  }
}

/** Ace gives every line the same ending. */
function sameText(one, other) {
  return one.replaceAll(/\r\n?/g, "\n") === other.replaceAll(/\r\n?/g, "\n");
}
