// Takes in files and cells: chosen, dropped or pasted.
import { call } from "../app/api.js";
import { Action, field, FileButton } from "../app/controls.js";
import { ask } from "../app/dialog.js";
import { failure, toast } from "../app/parts.js";
import { current, go, href } from "../app/route.js";
import { h } from "../app/view.js";
import { poll } from "../app/world.js";

const PASTED = "pasted cells";
const ENDINGS = ".yaml,.yml,.json,.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.pdf,.docx,.md,.zip";

// The server's limit. It hangs up on more, which a browser reports only as a lost connection.
const MOST_MEGABYTES = 8;

export async function bytesOf(file) {
  const refuse = (message) => Promise.reject({ errors: [{ source: file.name, message }] });
  return file.size > MOST_MEGABYTES * 2 ** 20
    ? refuse(
        `The workbench takes up to ${MOST_MEGABYTES} MB at a time. Split the file, or judge it with “sarcheck evaluate”.`,
      )
    : file
        .arrayBuffer()
        .catch(() => refuse("This could not be opened. Drop files, and not a folder."));
}

export function fileHref({ source, name }) {
  return href(/\.zip$/i.test(name) ? "record" : "source", { source });
}

async function add(files) {
  const added = [];
  const errors = [];
  toast("Reading…");
  for (const file of files) {
    try {
      added.push(
        await call("POST", "source", { name: file.name, keep: true }, await bytesOf(file)),
      );
    } catch (error) {
      errors.push(...error.errors);
    }
  }
  await poll();
  toast(null);
  if (added.length > 0) go(added.length === 1 ? fileHref(added[0]) : href("home"));
  if (errors.length > 0) await ask("Not added", failure(null, { errors }));
}

export function addText(text) {
  return add([new File([text], PASTED)]);
}

export function newDeviceButton(look) {
  return h(
    "button",
    { class: look, onclick: () => go(href("device", { draft: crypto.randomUUID(), tab: "edit" })) },
    "New device",
  );
}

export function openFileButton(look) {
  return h(
    FileButton,
    { class: look, name: "file", multiple: true, accept: ENDINGS, onFiles: add },
    "Open a file",
  );
}

export function pasteButton() {
  const cells = h("textarea", {
    name: "cells",
    rows: 10,
    wrap: "off",
    required: true,
    spellcheck: false,
  });
  const body = field(
    "Cells",
    cells,
    "Copy the table in your spreadsheet with its headings, and paste it here.",
  );
  return h(
    "button",
    { onclick: () => ask("Paste cells", body, "Read them", (values) => addText(values.cells)) },
    "Paste cells",
  );
}

/** For an added file, or a fixture that was made here. */
export function removeButton(source) {
  const remove = async () => {
    await call("DELETE", "source", { source });
    go(href(source.startsWith("/fixture/") ? "fixtures" : "home"));
    await poll();
  };
  const work = () =>
    ask(
      "Remove this file?",
      h("p", "The workbench's copy is deleted, with your choices for it."),
      "Remove",
      remove,
    );
  return /^\/(added|fixture)\//.test(source) && h(Action, { work }, "Remove");
}

/** A file may be dropped on any view. Cells may be pasted straight onto the lists of work. */
export function acceptFiles() {
  const carriesFiles = (event) => event.dataTransfer?.types.includes("Files");
  const dropping = (on) => document.body.classList.toggle("dropping", on);
  addEventListener("dragover", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    dropping(true);
  });
  addEventListener("dragleave", (event) => event.relatedTarget || dropping(false));
  addEventListener("drop", (event) => {
    dropping(false);
    if (!carriesFiles(event)) return;
    event.preventDefault();
    add([...event.dataTransfer.files]);
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain");
    const typing = event.target.closest?.("input, textarea");
    if (["home", "devices"].includes(current().view) && !typing && text.trim()) addText(text);
  });
}
