// Unsaved edits. They outlast a change of view and a reload, and leaving the page warns of them.

const STORE = "sarcheck-drafts";
const drafts = new Map(
  JSON.parse(sessionStorage.getItem(STORE) ?? "[]").map((draft) => [draft.path, draft]),
);

function changed() {
  document.getElementById("unsaved").hidden = drafts.size === 0;
  try {
    sessionStorage.setItem(STORE, JSON.stringify(all()));
  } catch {
    // Too much to store, so an older draft must not come back after a reload.
    sessionStorage.removeItem(STORE);
  }
}

/** Each has a path, a text, and the base that names the stored text it began from. */
export function all() {
  return [...drafts.values()];
}

export function of(path) {
  return drafts.get(path);
}

/** Stored is the file as it is on disk; undefined for a new one. */
export function edit(path, text, stored) {
  const base = drafts.has(path) ? drafts.get(path).base : (stored?.base ?? null);
  if (text === stored?.text) drafts.delete(path);
  else drafts.set(path, { path, text, base });
  changed();
}

export function discard(path) {
  drafts.delete(path);
  changed();
}

/** Forgets what was saved. An edit made while saving stays, and now begins from the saved text. */
export function saved(sent, files) {
  for (const { path, text } of sent) {
    const draft = drafts.get(path);
    if (draft?.text === text) drafts.delete(path);
    else if (draft)
      drafts.set(path, { ...draft, base: files.find((file) => file.path === path)?.base });
  }
  changed();
}

addEventListener("beforeunload", (event) => {
  if (drafts.size > 0) event.preventDefault();
});
changed();
