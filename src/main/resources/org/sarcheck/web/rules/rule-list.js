// The rules of one file. The one under the cursor lists the fixtures that fire it.
import { h } from "../app/view.js";
import { count, empty, level } from "../app/parts.js";
import { deviceHref } from "../app/route.js";

/** The rule that holds this line. Its comment stands above it, and counts as part of it. */
export function ruleAt(rules, text, line) {
  const lines = text.split("\n");
  while (lines[line - 1]?.trimStart().startsWith("//")) line++;
  return rules.findLast((rule) => rule.line <= line) ?? rules[0];
}

/** Coverage is that of the saved rules. Choosing a rule calls goTo(line). */
export function ruleList(rules, chosen, coverage, goTo) {
  if (rules.length === 0)
    return empty(
      "No rules in this file",
      "Each rule of a .drl file, and each row of a table, is listed here, with the fixtures that fire it.",
    );
  const item = (rule) => {
    const covered = coverage.find(
      (each) => each.rule.file === rule.file && each.rule.name === rule.name,
    );
    const tally = !covered
      ? level("note", "not saved")
      : covered.fired
        ? h("span.muted", count(covered.fired, "fixture"))
        : level("warning", "no fixture");
    return h(
      "li",
      { class: rule === chosen && "chosen" },
      h(
        "button",
        { "aria-expanded": rule === chosen, onclick: () => goTo(rule.line) },
        h("strong", rule.name),
        h("span.cited", rule.clause),
        tally,
      ),
      rule === chosen && details(rule, covered),
    );
  };
  return h("ul.rules", rules.map(item));
}

function details(rule, covered) {
  return h(
    "div",
    h("p", rule.sentence),
    rule.sources.length > 0 && h("p.muted", `Cites ${rule.sources.join(", ")}`),
    rule.reading && h("p", level("note", "reading"), " ", rule.reading),
    rule.unconfirmed && h("p", level("warning", "unconfirmed"), " ", rule.unconfirmed),
    covered?.fired > 0 && [
      h("h3", `Fired by ${count(covered.fired, "fixture")}`),
      h(
        "ul.fixtures",
        covered.fixtures.map((link) => h("li", h("a", { href: deviceHref(link) }, link.device))),
      ),
      covered.fired > covered.fixtures.length &&
        h("p.muted", `and ${covered.fired - covered.fixtures.length} more`),
    ],
  );
}
