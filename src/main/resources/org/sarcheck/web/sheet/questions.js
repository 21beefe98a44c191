// What a reading asks and what its audit found. Each point leads to its cell, and offers its answers.
import { count, level, notice } from "../app/parts.js";
import { changed } from "../app/route.js";
import { h } from "../app/view.js";
import { withColumn } from "./choices.js";

const MOST_SHOWN = 200;

export function questionList({ file, options, choose }) {
  const button = ({ label, option, value }) => {
    const answer = (now) => ({
      [option]:
        option === "column"
          ? withColumn(now.column, value, file)
          : option === "simultaneous"
            ? [value]
            : value,
    });
    const toField = () => document.querySelector(`.supplied [name="${option}"]`)?.focus();
    return h(
      "button",
      { onclick: value === null ? toField : () => choose(answer) },
      value === null ? `${label}…` : label,
    );
  };
  const item = ({ level: word, subject, message, place, answers }) =>
    h(
      "li",
      word === "refused" ? level("error", "to settle") : level(word),
      h(
        "div",
        place && [h("a", { href: changed({ cell: place }) }, place), ": "],
        subject && h("strong", `${subject}. `),
        message,
        answers.length > 0 && h("div.actions", answers.map(button)),
      ),
    );
  const more = file.questions.length - MOST_SHOWN;
  return [
    file.choices_from &&
      notice(
        "info",
        `Your choices for ${file.choices_from} were applied.`,
        `This file has the same headings. ${count(options.column.length, "choice")}, marked in blue.`,
        h("button", { onclick: () => choose(() => ({ column: [] })) }, "Forget these choices"),
      ),
    file.audits.map((audit) => auditLine(audit, file)),
    file.questions.length > 0 &&
      h(
        "ul.card.questions",
        { tabindex: 0, "aria-label": "Questions and findings" },
        file.questions.slice(0, MOST_SHOWN).map(item),
        more > 0 && h("li", `and ${more} more`),
      ),
  ];
}

function auditLine({ device, printed, differing, unchecked, clean }, file) {
  const title = file.audits.length > 1 ? `Audit of ${device}:` : "Audit:";
  if (printed === 0 && clean)
    return (
      file.audits.length === 1 && notice("info", title, "no printed result was found to check.")
    );
  const faults = [
    differing > 0 && `${differing} ${differing === 1 ? "differs" : "differ"}`,
    unchecked > 0 && `${unchecked} not checked`,
  ];
  const outcome = clean
    ? "all agree"
    : faults.filter(Boolean).join(", ") || "but the file has faults";
  return notice(
    clean && file.errors.length === 0 ? "good" : "error",
    title,
    `${count(printed, "printed result")}, ${outcome}.`,
  );
}
