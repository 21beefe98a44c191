// The rule files by folder, marked where they are edited or have problems.
import { ask } from "../app/dialog.js";
import { h } from "../app/dom.js";
import { field, level } from "../app/parts.js";
import { go, ruleHref } from "../app/route.js";
import * as drafts from "./drafts.js";

export function fileList(paths, chosen, problems) {
  const folderOf = (path) => path.slice(0, path.indexOf("/") + 1);
  const link = (path) => {
    const errors = problems.filter(({ source }) => source === path).length;
    return h(
      "a",
      { href: ruleHref(path), "aria-current": path === chosen ? "page" : null, "data-key": path },
      h("span", path.slice(folderOf(path).length)),
      errors > 0 ? level("error", errors) : drafts.of(path) && h("span.unsaved", "edited"),
    );
  };
  return [
    [...new Set(paths.map(folderOf))].map((folder) => [
      h("h2", folder.slice(0, -1)),
      paths.filter((path) => folderOf(path) === folder).map(link),
    ]),
    h("button", { "data-key": "new", onclick: () => newFile(paths, folderOf(chosen)) }, "New file"),
  ];
}

async function newFile(paths, folder) {
  const input = h("input", {
    name: "path",
    value: folder,
    required: true,
    pattern: "[^\\/]+\\/[^\\/]+\\.(drl|csv|yaml)",
    autocomplete: "off",
  });
  input.setSelectionRange(folder.length, folder.length);
  const body = field(
    "Folder and name",
    input,
    "FOLDER/NAME.drl for rules, FOLDER/NAME.csv for a table. A new pack begins with FOLDER/pack.yaml.",
  );
  if (!(await ask("New file", body, "Add to the draft"))) return;
  const path = input.value.trim();
  if (!paths.includes(path)) drafts.edit(path, "");
  go(ruleHref(path, 1));
}
