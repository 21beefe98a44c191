// Unsaved edits of the rules. The server keeps them, so they outlast this tab and a restart.
import { kept } from "../app/kept.js";

const ABOUT = { title: "Edits to the rules", view: "rules", params: {} };

const store = kept({ draft: "rules" });
let arrivals = 0;
let draft = { files: [], removed: [] };

/** As the routes take it. Each file has a path, a text, and the base that names the stored text it began from. */
export function body() {
  if (store.arrivals !== arrivals) {
    const { files = [], removed = [] } = JSON.parse(store.text ?? "{}");
    [draft, arrivals] = [{ files, removed }, store.arrivals];
  }
  return draft;
}

function set(next) {
  draft = next;
  store.set(count() > 0 ? () => JSON.stringify({ about: ABOUT, ...next }) : null);
}

function without(...paths) {
  const others = (list) => list.filter(({ path }) => !paths.includes(path));
  return { files: others(body().files), removed: others(body().removed) };
}

export function loaded() {
  return store.loaded;
}

export function all() {
  return [...body().files, ...body().removed];
}

export function count() {
  return all().length;
}

export function of(path) {
  return all().find((each) => each.path === path);
}

export function removes(path) {
  return body().removed.some((each) => each.path === path);
}

/** Stored is the file as it is on disk; undefined for a new one. */
export function edit(path, text, stored) {
  const base = of(path) ? of(path).base : (stored?.base ?? null);
  const { files, removed } = without(path);
  set({ files: text === stored?.text ? files : [...files, { path, text, base }], removed });
}

/** Takes a draft that the server made, in place of any edits to the same files. */
export function take(other) {
  const { files, removed } = without(...[...other.files, ...other.removed].map(({ path }) => path));
  set({ files: [...files, ...other.files], removed: [...removed, ...other.removed] });
}

export function discard(...paths) {
  set(without(...paths));
}

/** Forgets what was saved. An edit made while saving stays, and now begins from the saved text. */
export function saved(sent, stored) {
  const later = body().files.filter((file) => !sent.files.includes(file));
  const rebased = (file) =>
    sent.files.some(({ path }) => path === file.path)
      ? { ...file, base: stored.find(({ path }) => path === file.path)?.base }
      : file;
  set({
    files: later.map(rebased),
    removed: body().removed.filter((file) => !sent.removed.includes(file)),
  });
}
