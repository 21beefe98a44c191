// For each rule of a clause, the condition that stopped it.
import { h } from "../app/view.js";
import { ruleLink, sentence } from "../app/parts.js";

export function whyNot({ own, total, answers, gathered }, clause) {
  const reason = ({ rule, line, text }, depth) =>
    h("li", h("span", depth > 0 ? `because ${text}` : sentence(text)), ruleLink(rule.file, line));
  const cause = ({ rules, reasons }, subjects) =>
    h(
      "li",
      rules.map((rule) =>
        h(
          "div",
          h(
            "span.level",
            { class: reasons.length ? "note" : "good" },
            reasons.length ? "did not fire" : "fired",
          ),
          " ",
          h("strong", rule.name),
          !own && ` for ${subjects.join("; ")}`,
        ),
      ),
      h(
        "ul",
        reasons.length
          ? reasons.map(reason)
          : rules.map((rule) => h("li", h("span", rule.sentence), ruleLink(rule.file, rule.line))),
      ),
    );
  const item = ({ subjects, causes }) => causes.map((each) => cause(each, subjects));
  return [
    h("h3", `The rules of ${clause}`),
    total === 0 &&
      h(
        "p.muted",
        "None of them is about this decision. They concern groups, of which it has none, or the audit of a lab's figures.",
      ),
    h("ul.answers", gathered.map(item)),
    total > answers.length &&
      h(
        "p.muted",
        `${total - answers.length} more are left out. Open one channel to ask about it alone.`,
      ),
  ];
}
