// The rule files by folder, marked where they are edited or have problems, and the ways to add more.
import { get } from "../app/api.js";
import { field, select } from "../app/controls.js";
import { ask } from "../app/dialog.js";
import { level, tabs } from "../app/parts.js";
import { go, href, ruleHref } from "../app/route.js";
import { h } from "../app/view.js";
import * as drafts from "./drafts.js";

export function rulesTabs(shown) {
  const views = { rules: "Rule files", fixtures: "Fixtures", history: "History" };
  return tabs(
    "Rules",
    Object.entries(views).map(([view, label]) => [label, href(view), view === shown]),
  );
}

/** A narrow window shows the list in place of the links. */
export function fileList(paths, chosen, problems) {
  const folderOf = (path) => path.slice(0, path.indexOf("/") + 1);
  const state = (path) => drafts.of(path) && (drafts.removes(path) ? "deleted" : "edited");
  const link = (path) => {
    const errors = problems.filter(({ source }) => source === path).length;
    return h(
      "a",
      {
        href: ruleHref(path),
        "aria-current": path === chosen && "page",
        ref: path === chosen ? reveal : null,
      },
      h("span", path.slice(folderOf(path).length)),
      errors > 0 ? level("error", errors) : state(path) && h("span.unsaved", state(path)),
    );
  };
  const options = paths.map((path) => [path, state(path) ? `${path} (${state(path)})` : path]);
  return h(
    "nav.files",
    { "aria-label": "Rule files" },
    select({ "aria-label": "Rule file" }, options, chosen, (path) => go(ruleHref(path))),
    h(
      "div.actions",
      h("button", { onclick: newPack }, "New pack"),
      h("button", { onclick: () => newFile(paths, folderOf(chosen)) }, "New file"),
    ),
    h(
      "div.folders",
      [...new Set(paths.map(folderOf))].map((folder) => [
        h("h2", folder.slice(0, -1)),
        paths.filter((path) => folderOf(path) === folder).map(link),
      ]),
    ),
  );
}

function reveal(link) {
  link?.scrollIntoView({ block: "nearest" });
}

function input(name, more) {
  return h("input", { name, required: true, autocomplete: "off", ...more });
}

async function newFile(paths, folder) {
  const body = field(
    "Folder and name",
    input("path", { defaultValue: folder, pattern: "[^\\/]+\\/[^\\/]+\\.(drl|csv|yaml)" }),
    "FOLDER/NAME.drl for rules, FOLDER/NAME.csv for a table.",
  );
  const path = (await ask("New file", body, "Add to the draft"))?.path.trim();
  if (!path) return;
  if (!paths.includes(path)) drafts.edit(path, "");
  go(ruleHref(path, 1));
}

function newPack() {
  const body = [
    h(
      "p",
      "It starts with a table of power limits and a sum, which hold example figures. It judges only the devices that tick its market.",
    ),
    field("Title", input("title"), "As results will show it"),
    field(
      "Id",
      input("id", { pattern: "[a-z][a-z0-9\\-]*" }),
      "Small letters, digits and dashes. It names the pack's market too",
    ),
  ];
  return ask("New pack", body, "Add to the draft", async ({ id, title }) => {
    const pack = await get("rules/template", { id, title });
    drafts.take(pack);
    go(ruleHref(pack.files[0].path));
  });
}
