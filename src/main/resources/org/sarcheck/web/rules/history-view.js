// The saved versions of the rules, each with its changes and the way back.
import { get } from "../app/api.js";
import { Action } from "../app/controls.js";
import { ask } from "../app/dialog.js";
import { count, Later, level, toast, when } from "../app/parts.js";
import { go, ruleHref } from "../app/route.js";
import { h, useTitle } from "../app/view.js";
import { world } from "../app/world.js";
import { saveDraft } from "./draft-actions.js";
import * as drafts from "./drafts.js";
import { rulesTabs } from "./file-list.js";
import { workshop } from "./workshop.js";

export function HistoryView() {
  useTitle("History of the rules");
  return [
    rulesTabs("history"),
    h(
      "div.heading",
      h(
        "div",
        h("h1", "History of the rules"),
        h("p.sub", "Going back is tried and saved like any edit, so it can be undone too."),
      ),
    ),
    h(Later, {
      text: "Reading…",
      request: () => get("rules/history"),
      about: world.files,
      show: listing,
    }),
  ];
}

function listing({ versions, released }) {
  const entry = (title, changes, id, label) =>
    h(
      "section.card.version",
      h(
        "div.heading",
        h("h2", title),
        changes.length > 0 && h(Action, { work: () => restore(id) }, label),
      ),
      changes.map(fileChange),
    );
  return [
    entry(
      released.length > 0
        ? `${count(released.length, "file")} not as released`
        : "The shipped packs are as released.",
      released,
      "released",
      "Go back to the released packs",
    ),
    versions.map(({ id, time, changes }) =>
      entry(`Save ${id}, ${when(time)}`, changes, id, "Go back to before this save"),
    ),
    versions.length === 0 && h("p.muted.hint", "No edit has been saved here yet."),
  ];
}

function fileChange({ path, kind, lines, more }) {
  const changedLine = ({ line, added, text }) =>
    h(
      "pre",
      { class: added ? "added" : "removed" },
      `${added ? "+" : "−"} ${String(line).padStart(3)}  ${text}`,
    );
  return h(
    "details",
    { open: kind === "edited" && lines.length < 12 },
    h("summary", h("span.place", path), " ", level("note", kind)),
    lines.map(changedLine),
    more > 0 && h("p.muted", `and ${count(more, "more line")}`),
  );
}

async function restore(id) {
  const draft = await get("rules/version", { id });
  const [first] = [...draft.files, ...draft.removed];
  if (!first) return toast("The rules are already as they were then.");
  const lost = h(
    "p",
    `You have unsaved edits to ${count(drafts.count(), "file")}. Going back discards them.`,
  );
  if (drafts.count() > 0 && !(await ask("Discard your edits?", lost, "Discard"))) return;
  drafts.discard(...drafts.all().map(({ path }) => path));
  drafts.take(draft);
  await workshop.refresh();
  go(ruleHref(draft.files[0]?.path));
  await saveDraft();
}
