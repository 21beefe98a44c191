// The first screen: a new device, a file to open, and recent work.
import { get } from "../app/api.js";
import { busy, count, failure, level, notice, table, verdict, when } from "../app/parts.js";
import { deviceHref, href } from "../app/route.js";
import { h, useAnswer, useTitle } from "../app/view.js";
import { world } from "../app/world.js";
import { verdictOf } from "../devices/device-table.js";
import { fileHref, newDeviceButton, openFileButton, pasteButton } from "../devices/intake.js";

export function HomeView() {
  const { last: recent, error } = useAnswer(() => get("recent"), world.files, world.state.kept);
  useTitle("Start");
  const way = (title, text, ...buttons) =>
    h("section.card.way", h("h2", title), h("p.muted", text), h("div.actions", buttons));
  return [
    h(
      "div.heading",
      h("div", h("h1", "Start"), h("p.sub", "Your folder: ", h("span.place", recent?.location))),
    ),
    !world.lists.lasting &&
      notice(
        "warning",
        "Nothing is kept after this workbench stops.",
        "To work in a folder of your own, start it with “sarcheck open”.",
      ),
    h(
      "div.ways",
      way(
        "A new product",
        "Type or paste its channels, see its verdict in each market, and write its exhibit.",
        newDeviceButton("primary"),
      ),
      way(
        "A file that you have",
        "A lab's sheet, a filed exhibit as PDF or Word, a device file or a record. You can also drop it on this page.",
        openFileButton("primary"),
        pasteButton(),
      ),
    ),
    error
      ? failure("Your recent work could not be listed.", error)
      : recent
        ? recentWork(recent)
        : busy("Looking for recent work…"),
  ];
}

function recentWork({ drafts, files, total }) {
  const line = (name, state, modified) =>
    h(
      "tr",
      h("th.name", { scope: "row" }, name),
      h("td", state),
      h("td.tight.muted", modified > 0 && when(modified)),
    );
  const draft = ({ about, modified }) =>
    line(
      h("a", { href: href(about.view, about.params) }, about.title),
      h("span.unsaved", "draft, not saved"),
      modified,
    );
  const file = (each) => {
    const [only] = each.total === 1 && each.errors === 0 ? each.devices : [];
    return line(
      h("a", { href: only ? deviceHref(only) : fileHref(each) }, each.name),
      stateOf(each),
      each.modified,
    );
  };
  return h(
    "section",
    h("h2", "Recent work"),
    drafts.length + files.length === 0
      ? h("p.card.muted", "Nothing yet. What you begin here is kept, also after a restart.")
      : table("recent", ["Name", "State", "Changed"], [...drafts.map(draft), ...files.map(file)]),
    total > files.length &&
      h("p.hint", h("a", { href: href("devices") }, `All ${count(total, "file")}`)),
  );
}

function stateOf({ is_record: isRecord, errors, total, devices }) {
  if (isRecord) return level("note", "record");
  if (errors > 0) return level("error", `${count(errors, "point")} to settle`);
  if (total !== 1) return count(total, "device");
  const [row] = devices;
  const tag = ({ level: word, code }) => word === "error" && level(word, code);
  return h(
    "span.tags",
    verdict(verdictOf(row)),
    row.what_if && level("warning", "what-if"),
    row.packs.some((pack) => pack.rules_modified) && level("warning", "modified rules"),
    row.findings.map(tag),
  );
}
