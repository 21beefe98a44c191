// The buttons above the editor, and the questions that they ask first.
import { Action, tick } from "../app/controls.js";
import { ask } from "../app/dialog.js";
import { count, toast } from "../app/parts.js";
import { adjust } from "../app/route.js";
import { h } from "../app/view.js";
import * as drafts from "./drafts.js";
import { trialSummary } from "./trial.js";
import { workshop } from "./workshop.js";

export function draftActions(path) {
  const none = drafts.count() === 0;
  const button = (label, off, work, more) =>
    h(Action, { ...more, "aria-disabled": off, work: () => !off && work() }, label);
  return h(
    "div.actions",
    button("Discard", none, () => discard(path)),
    button("Try draft", none, tryOut, { title: "Ctrl+Enter", "data-key": "Enter" }),
    button("Save", none || Boolean(workshop.listing.read_only), saveDraft, {
      class: "primary",
      title: "Ctrl+S",
      "data-key": "s",
    }),
  );
}

export function onShortcut(event) {
  const key = (event.ctrlKey || event.metaKey) && ["s", "Enter"].includes(event.key) && event.key;
  if (!key) return;
  event.preventDefault();
  // A cell that is being typed in takes the key first.
  const button = event.currentTarget.querySelector(`[data-key=${key}]`);
  setTimeout(() => button.click());
}

async function tryOut() {
  const trial = await workshop.tryOut();
  if (trial) adjust({ tab: "trial" });
  else if (workshop.problems.length > 0) toast("The draft has problems. Mend them first.");
  else toast("Something changed during the try, and nothing was saved. Try again.");
  return trial;
}

/** Nobody saves without having been told what the draft changes. */
export async function saveDraft() {
  const trial = (await workshop.freshTrial()) ?? (await tryOut());
  await Promise.allSettled([trial?.sweep]);
  if (!trial) return;
  const paths = drafts.all().map(({ path }) => (drafts.removes(path) ? `${path} (deleted)` : path));
  const body = [
    h(
      "p",
      "Every later verdict will use ",
      h("span.place", paths.join(", ")),
      " as edited. The version before is kept under History.",
    ),
    trialSummary(trial),
  ];
  if (await ask(`Save ${count(paths.length, "file")}?`, body, "Save", () => workshop.save()))
    toast("Saved. The edited rules are now in use.");
}

async function discard(path) {
  const own = drafts.of(path);
  const others = drafts.count() - (own ? 1 : 0);
  const body = own
    ? [
        h("p", "Your edits to ", h("span.place", path), " will be lost."),
        others > 0 &&
          tick(`Also those to ${count(others, "other file")}`, undefined, null, {
            name: "all",
          }),
      ]
    : h("p", `Your edits to ${count(others, "file")} will be lost.`);
  const answer = await ask("Discard your edits?", body, "Discard");
  if (answer)
    drafts.discard(...(own && !answer.all ? [path] : drafts.all().map((each) => each.path)));
}
