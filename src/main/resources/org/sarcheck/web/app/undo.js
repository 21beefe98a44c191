// The steps that can be undone and done again. A step is a whole state, which is never changed.
import { h } from "./view.js";

const MOST_STEPS = 200;

export class Undo {
  #past = [];
  #future = [];
  #run;
  #now;
  #restore;

  /** now() gives the present state, and restore(state) goes to another. */
  constructor(now, restore) {
    this.#now = now;
    this.#restore = restore;
  }

  /** Call before a change. Changes that name the same run, as the keys of one field do, are one step. */
  mark(run) {
    if (!run || run !== this.#run) this.#past = [...this.#past.slice(-MOST_STEPS), this.#now()];
    this.#run = run;
    this.#future = [];
  }

  #step(from, to) {
    if (from.length === 0) return;
    this.#run = null;
    to.push(this.#now());
    this.#restore(from.pop());
  }

  /** A field that is being typed in has the browser's own undo. */
  onKey = (event) => {
    const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
    if ((key !== "z" && key !== "y") || event.target.matches("input:not([type]), textarea")) return;
    event.preventDefault();
    if (key === "z" && !event.shiftKey) this.#step(this.#past, this.#future);
    else this.#step(this.#future, this.#past);
  };

  buttons() {
    const button = (label, title, from, to) =>
      h(
        "button",
        { title, "aria-disabled": from.length === 0, onclick: () => this.#step(from, to) },
        label,
      );
    return h(
      "div.joined",
      button("Undo", "Ctrl+Z", this.#past, this.#future),
      button("Redo", "Ctrl+Y", this.#future, this.#past),
    );
  }
}
