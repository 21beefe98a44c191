// One device while it is edited: its values, its undo, its draft on the server, and its saving.
import { get, post } from "../app/api.js";
import { kept } from "../app/kept.js";
import { toast } from "../app/parts.js";
import { current, href, replace } from "../app/route.js";
import { Undo } from "../app/undo.js";
import { useAnswer } from "../app/view.js";
import { poll, world } from "../app/world.js";
import { same, YamlText } from "../app/yaml-text.js";
import { changed, KEYS, placed, put } from "./device-data.js";
import { remind } from "./reminders.js";

const NEW_DEVICE = {
  name: "New device.yaml",
  converted: false,
  warnings: [],
  file: { path: null, base: null, before: "", text: "format: 1\ntransmitters: []\n", after: "" },
};

// They last as long as the page, so that undo outlasts a look at the rules.
const editings = new Map();

export function useEditing({ source, device, draft }) {
  const key = JSON.stringify([source, device, draft]);
  if (!editings.has(key)) editings.set(key, new Editing(key, { source, device, draft }));
  const stored = useAnswer(
    async () => (source ? get("device/text", { source, device }) : NEW_DEVICE),
    key,
    world.files,
  );
  return editings.get(key).following(stored);
}

class Editing {
  /** What is being edited, as `GET device/text` gives it. Null until that is known. */
  opened = null;
  /** The same, as it is on disk now. */
  stored = {};
  /** The details that were typed for a sheet's exhibit, while it is no device file. */
  beside;
  undo;
  #key;
  #address;
  #kept;
  /** The device with a half-typed value. It is only judged, and no tab ever opens it. */
  #trial;
  #saving = false;
  #besideSeen;
  #arrivals = 0;
  #parsed;
  #storedValue;

  constructor(key, address) {
    this.#key = key;
    this.#address = address;
    this.#kept = kept({ draft: key });
    this.#trial = { kept: kept({ draft: `${key} typing` }), on: false };
    this.beside = kept({ draft: `${key} details` });
  }

  /** Begins again from a draft that another tab wrote, or from a file that changed while there was none. */
  following(stored) {
    const draft = this.#kept;
    this.stored = stored;
    if (!draft.loaded || !this.beside.loaded) return this;
    if (draft.arrivals !== this.#arrivals) {
      const { text, file, ...rest } = JSON.parse(draft.text ?? "{}");
      this.#begin(draft.text ? { ...rest, file: { ...file, text } } : null, false);
      this.#arrivals = draft.arrivals;
    }
    const now = stored.fresh && stored.value;
    const isOther = () =>
      !this.opened || now.basis !== this.opened.basis || this.#besideSeen !== this.beside.latest;
    if (!draft.exists && now && !this.#saving && isOther()) this.#begin(now, true);
    return this;
  }

  #begin(opened, isStored) {
    this.tryOut(null);
    this.opened = opened;
    this.#parsed = { isStored };
    this.#besideSeen = this.beside.latest;
    this.undo = new Undo(
      () => this.value,
      (value) => this.#set(value),
    );
  }

  /** Parsed only when it is needed, since most visits are to the results. */
  get #yaml() {
    const parsed = this.#parsed;
    if (!parsed.yaml && !parsed.fault) {
      try {
        parsed.yaml = new YamlText(this.opened.file.text, [
          ...KEYS,
          ...Object.keys(world.lists.details),
        ]);
        parsed.value = placed(parsed.yaml.value);
        if (parsed.isStored && this.opened.converted) {
          const details = Object.entries({
            ...parsed.value.details,
            ...JSON.parse(this.#besideSeen),
          });
          put(parsed.value, "details", Object.fromEntries(details.filter(([, text]) => text)));
        }
        this.#storedValue = parsed.isStored ? parsed.value : null;
      } catch (fault) {
        parsed.fault = fault.message;
      }
    }
    return parsed;
  }

  get value() {
    return this.#yaml.value;
  }

  /** Why the text cannot be shown as a grid. */
  get fault() {
    return this.#yaml.fault;
  }

  get unsaved() {
    return this.#arrivals > 0 && this.#kept.exists;
  }

  get #judged() {
    return this.#trial.on ? this.#trial.kept : this.#kept;
  }

  /** Whether the server has what the page shows, so that its verdict is about that. */
  get settled() {
    const isCurrent = this.unsaved || this.stored.fresh;
    return this.#arrivals > 0 && isCurrent && this.#judged.settled && !this.#saving;
  }

  get revision() {
    return this.#judged.base;
  }

  /** The text that was judged, on the lines to which its problems refer. */
  get judgedText() {
    const { before, text } = this.opened.file;
    return this.#judged.text
      ? JSON.parse(this.#judged.text).text
      : before.replace(/[^\n]/g, "") + text;
  }

  /** How the routes find it; null for a new device that is still empty. */
  get address() {
    const { source, device } = this.#address;
    if (this.#trial.on) return { source: `/draft/${this.#key} typing` };
    return this.unsaved ? { source: `/draft/${this.#key}` } : source ? { source, device } : null;
  }

  /** The warnings of a sheet's reading, which this device no longer has. */
  get droppedWarnings() {
    return this.opened?.converted ? this.opened.warnings : [];
  }

  /** Whether the file, or the way in which it is read, has changed since these edits began. */
  get outdated() {
    const { fresh, value } = this.stored;
    return this.unsaved && fresh && value?.basis !== this.opened.basis;
  }

  /** `run` names a field whose keys are one step of undo. */
  change(change, run) {
    const value = changed(this.value, change);
    if (same(value, this.value)) return;
    remind(this.value, value);
    this.undo.mark(run);
    this.#set(value);
  }

  /** Judges a half-typed value, and keeps nothing of it. Null ends that. */
  tryOut(change) {
    const text = () => this.#yaml.yaml.write(changed(this.value, change));
    if (!change && !this.#trial.on) return;
    this.#trial.on = Boolean(change);
    this.#trial.kept.set(
      change && (() => JSON.stringify({ name: this.opened.name, text: text() })),
    );
  }

  #set(value) {
    this.#parsed.value = value;
    this.#keep();
  }

  /** Gives the function that writes the text as it is now. */
  #writer() {
    const [{ yaml, value }, { text }] = [this.#yaml, this.opened.file];
    return () => (value ? yaml.write(value) : text);
  }

  #keep() {
    const [{ value }, { file, name, converted, warnings, basis }, write] = [
      this.#yaml,
      this.opened,
      this.#writer(),
    ];
    const params = { ...this.#address, tab: "edit" };
    const about = { title: String(value?.id ?? name), view: "device", params };
    const rest = { about, name, converted, warnings, basis, file: { ...file, text: undefined } };
    const isStored = value && value === this.#storedValue;
    this.#kept.set(isStored ? null : () => JSON.stringify({ ...rest, text: write() }));
  }

  get text() {
    return this.#writer()();
  }

  set text(text) {
    this.#begin({ ...this.opened, file: { ...this.opened.file, text } }, false);
    this.#keep();
  }

  discard() {
    this.opened = null;
    this.#kept.set(null);
    if (!this.#address.source) replace(href("home"));
  }

  /** The target has the file's path and base, and what stands before and after this device. */
  async saveAs(target) {
    const { value } = this;
    const file = { ...target, text: this.text };
    const { source, device, base } = await post("device/save", file);
    // Until the draft is gone, the old file must neither be taken up nor judged.
    this.#saving = true;
    await poll();
    const stays = source === this.#address.source && device === this.#address.device;
    if (stays) {
      this.opened = { ...this.opened, basis: base, file: { ...file, base } };
      this.#storedValue = value;
    }
    // What was typed while it saved stays a draft.
    if (stays || this.value !== value) this.#keep();
    else this.#kept.set(null);
    await this.#kept.flush();
    this.#saving = !stays;
    toast(`Saved as ${source}.`);
    if (stays) return;
    editings.delete(this.#key);
    replace(href("device", { source, device, tab: current().params.tab }));
  }
}
