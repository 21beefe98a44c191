// What is asked before a device is saved, discarded or edited as text.
import { field, requiredTick } from "../app/controls.js";
import { ask } from "../app/dialog.js";
import { notice, problemList } from "../app/parts.js";
import { h } from "../app/view.js";

const LONGEST_STEM = 70;

export function save(editing) {
  const { file } = editing.opened;
  return file.path ? editing.saveAs(file) : saveCopy(editing);
}

export function saveCopy(editing) {
  const stem = String(editing.value?.id ?? editing.opened.name.replace(/\.\w+$/, ""));
  const defaultValue = `${stem.replace(/[\\/:*?"<>|]+|^\./g, "-").slice(0, LONGEST_STEM)}.yaml`;
  const warnings = editing.droppedWarnings.map((message) => ({ message }));
  const body = [
    field(
      "File name",
      h("input", {
        name: "name",
        defaultValue,
        onfocus: ({ target }) => target.select(),
        required: true,
        autocomplete: "off",
      }),
    ),
    warnings.length > 0 && [
      notice(
        "warning",
        "These points will no longer make its exhibit a draft.",
        problemList(warnings),
      ),
      requiredTick("I have checked each of them, and the values are right."),
    ],
  ];
  return ask("Save in your folder", body, "Save", ({ name }) => {
    const path = name.trim().replace(/(\.ya?ml)?$/i, (end) => end || ".yaml");
    return editing.saveAs({ path, base: null, before: "", after: "" });
  });
}

export async function discard(editing) {
  const loss = h("p", "What you changed since the last save will be lost.");
  if (await ask("Discard your edits?", loss, "Discard")) editing.discard();
}

/** The way out for a fault that has no cell, such as a mistyped key. */
export function editText(editing) {
  const before = editing.text;
  const box = h("textarea", {
    name: "text",
    rows: 20,
    wrap: "off",
    spellcheck: false,
    defaultValue: before,
  });
  return ask("Edit as text", field("The device file", box), "Use this text", ({ text }) => {
    editing.text = `${text.trimEnd()}\n`.replace(/\r?\n/g, before.includes("\r\n") ? "\r\n" : "\n");
  });
}
