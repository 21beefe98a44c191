// What a draft would change: fixtures, verdicts and figures.
import { h } from "../app/view.js";
import {
  count,
  empty,
  Later,
  level,
  notice,
  problemList,
  ruleLink,
  verdict,
} from "../app/parts.js";
import { deviceHref, ruleHref } from "../app/route.js";

const DIRECTIONS = {
  "newly-passes": {
    tone: "error",
    title: "Would newly pass",
    note: "The dangerous direction: check each against the guidance.",
  },
  "newly-fails": { tone: "warning", title: "Would no longer pass" },
  "verdicts-move": { tone: "note", title: "Would change another verdict" },
  "figures-move": { tone: "note", title: "Would change only in figures" },
};

export function trialSummary({ fixtures, failed, directions, compared, sweep, milliseconds }) {
  const moved = Object.entries(directions).filter(([, devices]) => devices > 0);
  const line = (tone, number, text) => h("li", level(tone, number), text);
  const swept = ({ problems, warnings }) => [
    h(
      "ul.summary",
      line(problems.length ? "error" : "good", problems.length, "gaps or overlaps between rules"),
      warnings.length > 0 && line("warning", warnings.length, "to look at, though the rules run"),
    ),
    problemList([...problems, ...warnings], ({ source, line: at }) => ruleLink(source, at)),
  ];
  const counts = h(
    "ul.summary",
    failed.length > 0
      ? line("error", failed.length, `of ${count(fixtures, "fixture")} would fail`)
      : line(
          fixtures ? "good" : "warning",
          fixtures,
          fixtures
            ? "fixtures hold, and none fails"
            : "fixtures: no device here has an expect block",
        ),
    moved.map(([name, devices]) =>
      line(
        DIRECTIONS[name].tone,
        devices,
        `of ${count(compared, "device")} ${DIRECTIONS[name].title.toLowerCase()}`,
      ),
    ),
    moved.length === 0 && line("good", 0, `of ${count(compared, "device")} would change`),
  );
  return h(
    "div.tallies",
    counts,
    h(Later, {
      text: "Sweeping for gaps and overlaps…",
      request: () => sweep,
      about: milliseconds,
      show: swept,
    }),
  );
}

/** Outdated means that the draft, the rules or the devices have changed since. */
export function trialReport(trial, outdated) {
  if (!trial)
    return empty(
      "Nothing tried yet",
      "Edit a rule, then press Try draft to see the fixtures and verdicts that it would change. Nothing is saved.",
    );
  return h(
    "div.trial",
    outdated && notice("warning", "Out of date.", "Something has changed since this try."),
    trialSummary(trial),
    h("p.muted", `Tried in ${(trial.milliseconds / 1000).toFixed(1)} s. Nothing was saved.`),
    Object.entries(DIRECTIONS).map(([name, wording]) => direction(trial, name, wording)),
    trial.failed.length > 0 &&
      part("Fixtures that would fail", trial.failed.length, true, trial.failed.map(failedFixture)),
    trial.rules.length > 0 &&
      part("Rules edited", trial.rules.length, true, trial.rules.map(editedRule)),
  );
}

function part(title, number, open, ...content) {
  return h("details", { open }, h("summary", title, h("span.badge", number)), content);
}

function direction(trial, name, { title, note }) {
  const total = trial.directions[name];
  const changes = trial.changes.filter((change) => change.direction === name);
  return (
    total > 0 &&
    part(
      title,
      total,
      name !== "figures-move",
      note && h("p.muted", note),
      changes.map(({ link, shifts, more }) =>
        h(
          "article",
          deviceLink(link),
          shifts.map(shift),
          more > 0 && h("p.muted", `and ${more} more`),
        ),
      ),
      total > changes.length &&
        h(
          "p.muted",
          `${total - changes.length} more are left out. “sarcheck rules diff” lists them all.`,
        ),
    )
  );
}

function deviceLink(link) {
  return h("h3", h("a", { href: deviceHref(link) }, link.device));
}

function shift({ guidance, subject, moves, causes }) {
  const value = (what, text) => (what === "verdict" && !text.includes(" ") ? verdict(text) : text);
  const move = ({ what, before, after }) =>
    h("li", what !== "verdict" && `${what} `, value(what, before), " → ", value(what, after));
  return h(
    "div.shift",
    h(
      "p.muted",
      `${subject} · ${guidance}`,
      causes.map((rule) => [" · ", ruleLink(rule.file, rule.line, rule.clause)]),
    ),
    h("ul", moves.map(move)),
  );
}

function failedFixture({ link, problems }) {
  return h("article", deviceLink(link), problemList(problems.map(({ message }) => ({ message }))));
}

function editedRule({ kind, rule, removed, added }) {
  return h(
    "article",
    h("h3", h("a", { href: ruleHref(rule.file, rule.line) }, rule.name), " ", level("note", kind)),
    removed.map((line) => h("pre.removed", `− ${line.trim()}`)),
    added.map((line) => h("pre.added", `+ ${line.trim()}`)),
  );
}
