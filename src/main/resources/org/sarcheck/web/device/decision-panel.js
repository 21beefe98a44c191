// One decision in full: its trace, its figures, its headroom, and the way to any clause's why-not.
import { fill, focusKey, h } from "../app/dom.js";
import { capital, later, level, ruleLink, sentence, verdict } from "../app/parts.js";
import { adjust } from "../app/route.js";
import { whyNot } from "./why-not.js";

export function decisionPanel(device, pack, { row, why }) {
  const address = { pack: pack.id, row };
  const key = `${pack.id} ${row}`;
  const panel = device.once(key, () => {
    const state = { answer: h("div.why-not", { "aria-live": "polite" }), why };
    state.headroom =
      row.startsWith("c") &&
      later(
        "Searching…",
        device
          .detail("headroom", address)
          .then(({ channels }) => h("p", sentence(channels[0].text))),
      );
    const loaded = device
      .detail("decision", address)
      .then((decision) => content(decision, pack, row, state));
    state.element = h("div.panel", later("Tracing…", loaded));
    loaded.then(
      () => requestAnimationFrame(() => reveal(state.element)),
      () => {},
    );
    return state;
  });
  panel.why = why;
  fill(panel.answer, why && device.once(`${key} ${why}`, () => whyNot(device, address, why)));
  panel.element
    .querySelectorAll(".clause")
    .forEach((chip) => chip.setAttribute("aria-pressed", chip.value === why));
  return panel.element;
}

/** Brings the panel into sight, but never at the cost of the row that it belongs to. */
function reveal(panel) {
  if (document.activeElement.matches("input")) return;
  panel.scrollIntoView({ block: "nearest" });
  panel.closest("tr")?.previousElementSibling.scrollIntoView({ block: "nearest" });
}

function content(
  { subject, decision, trace, workings, figures, fired, not_fired: notFired },
  pack,
  row,
  state,
) {
  const chip = (clause) =>
    h(
      "button.clause",
      {
        value: clause,
        "data-key": `why-${clause}`,
        "aria-pressed": clause === state.why,
        onclick: () => adjust({ why: clause === state.why ? null : clause }),
      },
      clause,
    );
  const close = () => {
    focusKey(document, `${pack.id}-${row}`);
    adjust({ pack: null, row: null, why: null });
  };
  const own = trace.at(-1)?.subject;
  const seenInputs = new Set();
  return [
    h(
      "div.lead",
      verdict(decision.verdict),
      h("span", h("strong", subject), ` under ${pack.label}. `, sentence(decision.reason)),
      h("button.close", { "aria-label": "Close the trace", onclick: close }, "✕"),
    ),
    h(
      "div.columns",
      h(
        "div",
        steps("trace", trace, own, seenInputs),
        workings.length > 0 &&
          h(
            "details",
            h("summary", "How its other figures were worked"),
            steps("workings", workings, own, seenInputs),
          ),
        state.answer,
      ),
      h(
        "aside",
        state.headroom && [h("h3", "Headroom"), state.headroom],
        figures.length > 0 && [
          h("h3", "Figures"),
          h(
            "dl",
            figures.map(({ label, text }) => [h("dt", capital(label)), h("dd", text)]),
          ),
        ],
        h("h3", "Why not another clause?"),
        h("div.tags", notFired.map(chip)),
        h("details", h("summary", "Clauses that fired"), h("div.tags", fired.map(chip))),
      ),
    ),
  ];
}

function steps(className, list, ownSubject, seenInputs) {
  const input = ({ key, text, place }) => {
    const line = `${key} ${text}, from ${place}`;
    return !seenInputs.has(line) && seenInputs.add(line) && h("small", line);
  };
  const step = ({ rule, subject, text, inputs }) =>
    h(
      "li",
      h("span.cited", rule.clause),
      h(
        "div",
        subject !== ownSubject && !text.includes(subject) && h("span.muted", `${subject}: `),
        text,
        rule.unconfirmed && h("small", level("warning", "unconfirmed"), " ", rule.unconfirmed),
        inputs.map(input),
      ),
      h("span", { title: `${rule.name}\n${rule.sentence}` }, ruleLink(rule.file, rule.line)),
    );
  return h("ol.steps", { class: className }, list.map(step));
}
