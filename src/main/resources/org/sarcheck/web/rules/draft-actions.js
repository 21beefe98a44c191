// The buttons above the editor, and the questions that they ask first.
import { keep } from "../app/api.js";
import { ask } from "../app/dialog.js";
import { h } from "../app/dom.js";
import { count, failure, toast, whileBusy } from "../app/parts.js";
import * as drafts from "./drafts.js";
import { trialSummary } from "./trial.js";

export class DraftActions {
  /** Why the last save was refused. */
  refusal = null;
  #discard = h("button", { onclick: () => this.#discardFile() }, "Discard");
  #try = h(
    "button",
    { title: "Ctrl+Enter", onclick: () => whileBusy(this.#try, () => this.#tryOut()) },
    "Try draft",
  );
  #save = h(
    "button.primary",
    { title: "Ctrl+S", onclick: () => whileBusy(this.#save, () => this.#saveAll()) },
    "Save",
  );
  element = h("div.actions", this.#discard, this.#try, this.#save);
  #workshop;
  #view;

  /** The view gives its path(), and can draw(), showTrial() and recheck(). */
  constructor(workshop, view) {
    this.#workshop = workshop;
    this.#view = view;
  }

  update() {
    const none = drafts.all().length === 0;
    this.#discard.disabled = !drafts.of(this.#view.path());
    this.#try.disabled = none;
    this.#save.disabled = none || Boolean(this.#workshop.listing.read_only);
  }

  onKey(event) {
    const button =
      (event.ctrlKey || event.metaKey) && { s: this.#save, Enter: this.#try }[event.key];
    if (!button) return;
    event.preventDefault();
    button.click();
  }

  async #tryOut() {
    this.refusal = null;
    const trial = await this.#workshop.tryOut();
    if (trial) this.#view.showTrial();
    else if (this.#workshop.problems.length > 0) toast("The draft has problems. Mend them first.");
    this.#view.draw();
    return trial;
  }

  /** Nobody saves without having been told what the draft changes. */
  async #saveAll() {
    const trial = this.#workshop.freshTrial() ?? (await this.#tryOut());
    await Promise.allSettled([trial?.sweep]);
    if (!trial) return;
    if (this.#workshop.trialIsOutdated())
      return toast("Not saved: something changed meanwhile. Save again.");
    const paths = drafts.all().map(({ path }) => path);
    const body = [
      h("p", "Every later run will use ", h("span.place", paths.join(", ")), " as edited."),
      trialSummary(trial),
    ];
    if (!(await ask(`Save ${count(paths.length, "file")}?`, body, "Save"))) return;
    try {
      await this.#workshop.save();
      this.refusal = null;
      toast("Saved. The edited rules are now in use.");
    } catch (error) {
      this.refusal = failure("Nothing was saved.", error);
    }
    this.#view.draw();
  }

  async #discardFile() {
    const path = this.#view.path();
    if (
      !(await ask(
        "Discard your edits?",
        h("p", "Your edits to ", h("span.place", path), " will be lost."),
        "Discard",
      ))
    )
      return;
    drafts.discard(path);
    this.refusal = null;
    this.#view.recheck();
  }
}

export function keepCopyButton({ path, text }) {
  return h(
    "button",
    { onclick: () => keep(path.split("/").pop(), new Blob([text])) },
    "Keep a copy of my draft",
  );
}
