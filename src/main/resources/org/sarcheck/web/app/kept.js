// A text that the server keeps for us, so that it outlasts this tab and a restart.
import { call, get, keep } from "./api.js";
import { notice } from "./parts.js";
import { h, redraw } from "./view.js";

const SEND_AFTER_MS = 250;

class Kept {
  /** What the server has; null for nothing. */
  text = null;
  base = null;
  /** Counts the texts that came from the server, and not from this tab. */
  arrivals = 0;
  /** Why the pending text could not be kept. */
  trouble = null;
  #address;
  #pending;
  #sending = Promise.resolve();
  #timer;

  constructor(address) {
    this.#address = address;
    this.refresh();
  }

  get loaded() {
    return this.arrivals > 0;
  }

  get exists() {
    return this.#pending ? this.#pending.make !== null : this.text !== null;
  }

  /** The text with what is not sent yet. */
  get latest() {
    return this.#pending ? (this.#pending.make?.() ?? null) : this.text;
  }

  get settled() {
    return this.loaded && !this.#pending;
  }

  /** Takes a function that makes the text, since a large one is worth making only once. Null removes it. */
  set(make) {
    this.#pending = { make };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), SEND_AFTER_MS);
    redraw();
  }

  flush() {
    return (this.#sending = this.#sending.then(() => this.#send()));
  }

  async #send() {
    const sent = this.#pending;
    if (!sent || this.trouble?.status === 409) return;
    try {
      const text = sent.make?.() ?? null;
      if (text !== this.text) {
        const address = { ...this.#address, base: this.base };
        this.base = (await call(text === null ? "DELETE" : "PUT", "kept", address, text)).base;
        this.text = text;
      }
      if (this.#pending === sent) this.#pending = null;
      this.trouble = null;
    } catch (error) {
      this.trouble = error;
    }
    redraw();
  }

  /** Takes up what another tab wrote, unless this one has something of its own to send. */
  refresh() {
    return (this.#sending = this.#sending.then(async () => {
      const theirs = await get("kept", this.#address).catch(() => null);
      if (!theirs || this.#pending || (this.loaded && theirs.base === this.base)) return;
      Object.assign(this, theirs);
      this.arrivals++;
      redraw();
    }));
  }

  async #keepMine() {
    Object.assign(this, await get("kept", this.#address), { trouble: null });
    await this.flush();
  }

  #takeTheirs() {
    this.#pending = this.trouble = null;
    this.base = "unknown";
    this.refresh();
  }

  alert() {
    if (this.trouble?.status === 409) {
      return notice(
        "error",
        "This work was changed in another tab too.",
        h("button", { onclick: () => this.#keepMine() }, "Keep this tab's version"),
        h("button", { onclick: () => this.#takeTheirs() }, "Use the other version"),
      );
    }
    const copy = () => keep("sarcheck-draft.txt", new Blob([readable(this.#pending.make?.())]));
    return (
      this.trouble &&
      notice(
        "error",
        "Your last change is not kept yet.",
        this.trouble.status > 0 && this.trouble.message,
        h("button", { onclick: copy }, "Download a copy"),
      )
    );
  }
}

/** A draft is JSON around the texts that the user would want back. */
function readable(text = "") {
  const draft = text.startsWith("{") ? JSON.parse(text) : { text };
  return (
    draft.text ?? draft.files?.map((file) => `${file.path}\n\n${file.text}`).join("\n\n") ?? text
  );
}

const all = new Map();

/** The address is {draft: KEY} or {name: FILE}. */
export function kept(address) {
  const key = JSON.stringify(address);
  if (!all.has(key)) all.set(key, new Kept(address));
  return all.get(key);
}

export function refreshKept(changed) {
  for (const each of all.values()) {
    if (each.trouble) each.flush();
    else if (changed || !each.loaded) each.refresh();
  }
}

export function keptAlerts() {
  return [...all.values()].map((each) => each.alert());
}

addEventListener("beforeunload", (event) => {
  const unsent = [...all.values()].filter((each) => each.loaded && !each.settled);
  unsent.forEach((each) => each.flush());
  if (unsent.length > 0) event.preventDefault();
});
