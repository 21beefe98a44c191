// One device while it is edited: its values, its undo, its draft on the server, and its saving.
import { get, post } from "../app/api.js";
import { field } from "../app/controls.js";
import { ask } from "../app/dialog.js";
import { kept } from "../app/kept.js";
import { toast } from "../app/parts.js";
import { current, href, replace } from "../app/route.js";
import { Undo } from "../app/undo.js";
import { h, useAnswer } from "../app/view.js";
import { poll, world } from "../app/world.js";
import { same, YamlText } from "../app/yaml-text.js";
import { changed, KEYS, placed } from "./device-data.js";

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
  undo;
  #key;
  #address;
  #kept;
  #arrivals = 0;
  #parsed;
  #storedValue;

  constructor(key, address) {
    this.#key = key;
    this.#address = address;
    this.#kept = kept({ draft: key });
  }

  /** Begins again from a draft that another tab wrote, or from a file that changed while there was none. */
  following(stored) {
    const draft = this.#kept;
    this.stored = stored;
    if (!draft.loaded) return this;
    if (draft.arrivals !== this.#arrivals) {
      const { text, file, ...rest } = JSON.parse(draft.text ?? "{}");
      this.#begin(draft.text ? { ...rest, file: { ...file, text } } : null, false);
      this.#arrivals = draft.arrivals;
    }
    const now = stored.fresh && stored.value;
    if (
      !draft.exists &&
      now &&
      (now.file.text !== this.opened?.file.text || now.file.base !== this.opened.file.base)
    )
      this.#begin(now, true);
    return this;
  }

  #begin(opened, isStored) {
    this.opened = opened;
    this.#parsed = { isStored };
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
    return this.#kept.exists;
  }

  /** Whether the server has what the page shows, so that its verdict is about that. */
  get settled() {
    return this.#kept.settled;
  }

  get revision() {
    return this.#kept.base;
  }

  /** The text that was judged, to which the lines of its problems refer. */
  get judgedText() {
    return this.#kept.text ? JSON.parse(this.#kept.text).text : this.opened.file.text;
  }

  /** How the routes find it; null for a new device that is still empty. */
  get address() {
    const { source, device } = this.#address;
    return this.unsaved ? { source: `/draft/${this.#key}` } : source ? { source, device } : null;
  }

  get changedOnDisk() {
    const { fresh, value } = this.stored;
    return Boolean(
      this.unsaved && this.opened?.file.path && fresh && value?.file.base !== this.opened.file.base,
    );
  }

  /** `run` names a field whose keys are one step of undo. */
  change(change, run) {
    const value = changed(this.value, change);
    if (same(value, this.value)) return;
    this.undo.mark(run);
    this.#set(value);
  }

  /** Judges and keeps a half-typed value, without a step of undo. Null ends that. */
  tryOut(change) {
    this.#keep(change ? changed(this.value, change) : this.value);
  }

  #set(value) {
    this.#parsed.value = value;
    this.#keep(value);
  }

  #keep(value) {
    const [{ yaml }, { file, name, converted, warnings }] = [this.#yaml, this.opened];
    const about = {
      title: String(value.id ?? name),
      view: "device",
      params: { ...this.#address, tab: "edit" },
    };
    const draft = () =>
      JSON.stringify({
        about,
        name,
        converted,
        warnings,
        file: { ...file, text: undefined },
        text: yaml.write(value),
      });
    this.#kept.set(value === this.#storedValue ? null : draft);
  }

  async discard() {
    if (
      !(await ask(
        "Discard your edits?",
        h("p", "What you changed since the last save will be lost."),
        "Discard",
      ))
    )
      return;
    this.opened = null;
    this.#kept.set(null);
    if (!this.#address.source) replace(href("home"));
  }

  /** A device with no file of its own is asked for a name. */
  async save(asCopy = false) {
    const { file } = this.opened;
    if (file.path && !asCopy) return this.#saveAs(file);
    const stem = String(this.value.id ?? this.opened.name.replace(/\.\w+$/, ""));
    const input = h("input", {
      name: "name",
      defaultValue: `${stem.replace(/[\\/:*?"<>|]+|^\./g, "-").slice(0, 70)}.yaml`,
      required: true,
      autocomplete: "off",
    });
    await ask("Save in your folder", field("File name", input), "Save", ({ name }) =>
      this.#saveAs({
        path: name.trim().replace(/(\.ya?ml)?$/i, (end) => end || ".yaml"),
        base: null,
        before: "",
        after: "",
      }),
    );
  }

  async #saveAs(target) {
    const { value } = this;
    const file = { ...target, text: this.#yaml.yaml.write(value) };
    const { source, device, base } = await post("device/save", file);
    await poll();
    const stays = source === this.#address.source && device === this.#address.device;
    if (stays) {
      this.opened = { ...this.opened, file: { ...file, base } };
      this.#storedValue = value;
    }
    // What was typed while it saved stays a draft.
    if (stays || this.value !== value) this.#keep(this.value);
    else this.#kept.set(null);
    await this.#kept.flush();
    toast(`Saved as ${source}.`);
    if (stays) return;
    editings.delete(this.#key);
    replace(href("device", { source, device, tab: current().params.tab }));
  }
}
