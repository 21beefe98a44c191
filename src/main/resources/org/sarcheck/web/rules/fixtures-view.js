// The fixture set after a run under the rules in use, with the rules that no fixture fires.
import { useState } from "preact/hooks";
import { get } from "../app/api.js";
import { field, Typed } from "../app/controls.js";
import { count, Later, level, notice, problemList, ruleLink, table } from "../app/parts.js";
import { adjust, deviceHref, href } from "../app/route.js";
import { h, useTitle } from "../app/view.js";
import { world } from "../app/world.js";
import * as drafts from "./drafts.js";
import { rulesTabs } from "./file-list.js";

const PAGE = 100;

export function FixturesView({ params }) {
  const [runs, setRuns] = useState(0);
  useTitle("Fixtures");
  return [
    rulesTabs("fixtures"),
    h(
      "div.heading",
      h(
        "div",
        h("h1", "Fixtures"),
        h(
          "p.sub",
          "Devices that say what the rules should give. To add one, open a device's results and press “Make this a fixture”.",
        ),
      ),
      h("button", { onclick: () => setRuns(runs + 1) }, "Run again"),
    ),
    drafts.count() > 0 &&
      notice(
        "info",
        null,
        "This run is under the saved rules. “Try draft” runs the fixtures under your edits.",
      ),
    h(Later, {
      text: "Running the fixtures…",
      request: () => get("fixtures"),
      about: [world.files, runs],
      show: (run) => report(run, params),
    }),
  ];
}

function report({ fixtures, rules, never_fired: never, errors }, { q = "", show }) {
  const failing = fixtures.filter(({ holds }) => !holds).length;
  const found = fixtures.filter(({ link }) =>
    `${link.device} ${link.source}`.toLowerCase().includes(q.toLowerCase()),
  );
  const most = Number(show) || PAGE;
  const unfired = (rule) =>
    h("li", ruleLink(rule.file, rule.line), ` ${rule.clause} · ${rule.name}`);
  return [
    notice(
      failing > 0 || fixtures.length === 0 ? "error" : "good",
      failing > 0
        ? `${failing} of ${count(fixtures.length, "fixture")} fail.`
        : `${count(fixtures.length, "fixture")} hold.`,
    ),
    errors.length > 0 &&
      notice(
        "error",
        "These files could not be read, so no fixture in them ran.",
        problemList(errors),
      ),
    notice(
      never.length > 0 ? "warning" : "good",
      `Coverage: ${rules - never.length} of ${count(rules, "rule")} fired.`,
      never.length > 0 &&
        h(
          "details",
          { open: never.length < 15 },
          h("summary", "Never fired"),
          h("ul.points", never.map(unfired)),
        ),
    ),
    h(
      "div.filters",
      field(
        "Search",
        h(Typed, { type: "search", live: true, value: q, onCommit: (text) => adjust({ q: text }) }),
      ),
    ),
    table("fixture-run", ["Fixture", "File", "Result"], found.slice(0, most).map(line)),
    found.length > most &&
      h(
        "button.more",
        { onclick: () => adjust({ show: most + PAGE }) },
        `Show more (${found.length - most} left)`,
      ),
  ];
}

function line({ link, own, holds, checks, problems }) {
  return h(
    "tr",
    h(
      "th.name",
      { scope: "row" },
      h("a", { href: deviceHref(link) }, link.device),
      own && [" ", level("note", "yours")],
    ),
    h(
      "td",
      h(
        "a.quiet",
        { href: href("source", { source: link.source }) },
        link.source.replace(/^\/\w+\//, ""),
      ),
    ),
    h(
      "td",
      holds
        ? `${count(checks, "check")} hold`
        : [level("error", "fails"), problemList(problems.map(({ message }) => ({ message })))],
    ),
  );
}
