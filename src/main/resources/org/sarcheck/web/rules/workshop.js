// The state of the rule editor, and what can be done to a draft: check it, try it, save it.
import { get, post } from "../app/api.js";
import { redraw } from "../app/view.js";
import { poll, world } from "../app/world.js";
import * as drafts from "./drafts.js";

const TRIES = 3;
const CHANGED_SINCE_THE_TRY =
  "A file has changed since the try, so nothing was saved. Press Cancel, then Save, to try again.";

class Workshop {
  /** The stored files and the rules in use, as the server lists them. */
  listing;
  /** The rules of the last draft that passed the check. */
  rules = [];
  trial = null;
  #checked = {};
  #tried;

  async refresh() {
    this.#adopt(await get("rules"));
    // A tab that was closed during its save leaves a draft of what is now stored.
    const done = drafts
      .all()
      .filter(
        ({ path, text }) => this.stored(path)?.text === (drafts.removes(path) ? undefined : text),
      );
    if (done.length > 0) drafts.discard(...done.map(({ path }) => path));
    return this.listing;
  }

  get checking() {
    return drafts.count() > 0 && this.#checked.state !== this.#state();
  }

  get problems() {
    if (drafts.count() === 0) return this.listing.errors;
    return this.#checked.problems ?? [];
  }

  stored(path) {
    return this.listing.files.find((file) => file.path === path);
  }

  paths() {
    return [...new Set([...this.listing.files, ...drafts.all()].map(({ path }) => path))].sort();
  }

  text(path) {
    return (drafts.of(path) ?? this.stored(path)).text;
  }

  /** Drafts of files that someone else has changed on disk. */
  conflicts() {
    return drafts.all().filter(({ path, base }) => base !== (this.stored(path)?.base ?? null));
  }

  trialIsOutdated() {
    return this.#tried !== this.#state();
  }

  async check() {
    const answer =
      drafts.count() > 0
        ? await this.#send("rules/check")
        : { rules: this.listing.rules.map(({ rule }) => rule) };
    if (answer) this.rules = answer.rules;
    redraw();
  }

  /** The trial of this very draft, on the folder as it is now, if there is one. */
  async freshTrial() {
    await poll();
    return this.trialIsOutdated() ? null : this.trial;
  }

  /**
   * Resolves to the trial, or to null if the draft is broken or was edited meanwhile. It is tried
   * again if the folder changes meanwhile.
   */
  async tryOut(triesLeft = TRIES) {
    await poll();
    const [state, files, start] = [this.#state(), world.files, performance.now()];
    const answer = await this.#send("rules/try");
    if (files !== world.files && triesLeft > 1) return this.tryOut(triesLeft - 1);
    const sound = answer?.errors.length === 0;
    if (answer) this.#checked = { state, problems: answer.errors };
    if (sound) {
      this.#tried = state;
      const milliseconds = performance.now() - start;
      this.trial = { ...answer, milliseconds, sweep: post("rules/sweep", drafts.body()) };
    }
    redraw();
    return sound ? this.trial : null;
  }

  async save() {
    if (!(await this.freshTrial())) throw { errors: [{ message: CHANGED_SINCE_THE_TRY }] };
    const sent = drafts.body();
    this.#adopt(await post("rules/save", sent));
    this.trial = null;
    drafts.saved(sent, this.listing.files);
    await poll();
  }

  #adopt(listing) {
    this.listing = listing;
    if (drafts.count() === 0 || this.rules.length === 0)
      this.rules = listing.rules.map(({ rule }) => rule);
  }

  #state() {
    return JSON.stringify([drafts.body(), world.files]);
  }

  /** An answer about a draft that has since been edited is dropped. */
  async #send(route) {
    const state = this.#state();
    const outcome = await post(route, drafts.body()).then(
      (answer) => ({ answer, problems: [] }),
      (error) => ({ answer: null, problems: error.errors }),
    );
    if (state !== this.#state()) return null;
    this.#checked = { state, problems: outcome.problems };
    return outcome.answer;
  }
}

// One for the life of the page, so that the last trial outlasts a look at a device.
export const workshop = new Workshop();
