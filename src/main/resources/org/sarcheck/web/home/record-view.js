// A record, judged again and compared with what it holds.
import { call, get } from "../app/api.js";
import { Action } from "../app/controls.js";
import {
  busy,
  count,
  failure,
  level,
  notice,
  problemList,
  table,
  tabs,
  verdict,
} from "../app/parts.js";
import { changed, go, href } from "../app/route.js";
import { h, useAnswer, useTitle } from "../app/view.js";
import { poll, world } from "../app/world.js";
import { removeButton } from "../devices/intake.js";

export function RecordView({ params: { source, rules } }) {
  const { fresh, value, error, last } = useAnswer(
    () => get("record", { source, rules }),
    rules,
    world.state.rules,
  );
  useTitle(last?.name ?? "Record");
  return [
    h(
      "div.heading",
      h("div", h("h1", h("a.crumb", { href: href("home") }, "Start"), last?.name ?? "Record")),
      removeButton(source),
    ),
    tabs("Rules of the replay", [
      ["Replay with its own rules", changed({ rules: null }), !rules],
      ["Replay with the rules in use", changed({ rules: "current" }), Boolean(rules)],
    ]),
    !fresh
      ? busy("Replaying…")
      : error
        ? failure("This record was refused.", error)
        : replayed(value, source),
  ];
}

function replayed(record, source) {
  const line = ({ name, verdict: word, changes }) =>
    h(
      "tr",
      h("th.name", { scope: "row" }, name),
      h("td", word ? verdict(word) : "Now not judged"),
      h(
        "td",
        changes.length
          ? [
              level("error", "differs"),
              h(
                "ul",
                changes.map((it) => h("li", it)),
              ),
            ]
          : level("good", "same"),
      ),
    );
  const open = (name, input) => {
    const work = async () => {
      const added = await call("POST", "record/input", { source, input });
      await poll();
      go(href("source", added));
    };
    return h("li", h(Action, { class: "link", work }, name));
  };
  const summary =
    record.total === 0
      ? "No device was judged, then or now."
      : record.same
        ? `Every decision is the same (${count(record.total, "result")}).`
        : `Decisions differ in ${record.differing} of ${count(record.total, "result")}.`;
  return [
    notice(record.same ? "good" : "error", summary),
    record.read_differently.map((name) =>
      notice("warning", null, `Cause: ${name} is now read differently. Its bytes are as recorded.`),
    ),
    record.errors.length > 0 &&
      notice("warning", "Refused in this replay.", problemList(record.errors)),
    table("replayed", ["Device", "Verdict now", "Against the record"], record.results.map(line)),
    record.total > record.results.length &&
      h("p.muted", `and ${record.total - record.results.length} more`),
    h(
      "section.card.form",
      h("h2", "The record"),
      h("p", `It is intact, and was written by sarcheck ${record.version}.`),
      h("p", "Seal: ", h("span.place", record.seal)),
      h("h3", "Open one of its inputs"),
      h("ul", record.inputs.map(open)),
    ),
  ];
}
