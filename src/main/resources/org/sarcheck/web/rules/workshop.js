// The state of the rule editor, and what can be done to a draft: check it, try it, save it.
import { get, post } from "../app/api.js";
import * as drafts from "./drafts.js";

export class Workshop {
  /** The stored files and the rules in use, as the server lists them. */
  listing;
  /** The rules of the last draft that passed the check. */
  rules = [];
  problems = [];
  checking = false;
  trial = null;
  #tried;
  #devices;

  async refresh() {
    const [listing, state] = await Promise.all([get("rules"), get("state")]);
    this.#devices = state.devices;
    this.#adopt(listing);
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
    const answer = await this.#send("rules/check");
    if (answer) this.rules = answer.rules;
  }

  /** The trial of this very draft, if there is one. */
  freshTrial() {
    return this.trialIsOutdated() ? null : this.trial;
  }

  /** Resolves to the trial, or to null if the draft is broken or was edited meanwhile. */
  async tryOut() {
    const [state, start] = [this.#state(), performance.now()];
    const answer = await this.#send("rules/try");
    if (answer) this.problems = answer.errors;
    if (!answer || answer.errors.length > 0) return null;
    this.#tried = state;
    const milliseconds = performance.now() - start;
    this.trial = { ...answer, milliseconds, sweep: post("rules/sweep", { files: drafts.all() }) };
    return this.trial;
  }

  async save() {
    const files = drafts.all();
    const listing = await post("rules/save", { files });
    drafts.saved(files, listing.files);
    this.trial = null;
    this.#adopt(listing);
  }

  #adopt(listing) {
    this.listing = listing;
    if (drafts.all().length === 0 || this.rules.length === 0)
      this.rules = listing.rules.map(({ rule }) => rule);
    if (drafts.all().length === 0) this.problems = listing.errors;
  }

  #state() {
    return JSON.stringify([
      drafts.all(),
      this.#devices,
      this.listing.files.map(({ base }) => base),
    ]);
  }

  /** An answer about a draft that has since been edited is dropped. */
  async #send(route) {
    const state = this.#state();
    const outcome = await post(route, { files: drafts.all() }).then(
      (answer) => ({ answer, problems: [] }),
      (error) => ({ answer: null, problems: error.errors }),
    );
    if (state !== this.#state()) return null;
    this.checking = false;
    this.problems = outcome.problems;
    return outcome.answer;
  }
}
