// One decision in full: its trace, its figures, its headroom, and the way to any clause's why-not.
import { useEffect, useRef } from "preact/hooks";
import { capital, Later, level, ruleLink, sentence, verdict } from "../app/parts.js";
import { adjust } from "../app/route.js";
import { h } from "../app/view.js";
import { whyNot } from "./why-not.js";

export function closeTrace() {
  adjust({ pack: null, row: null, why: null });
}

export function DecisionPanel({ device, pack, params: { row, why } }) {
  const address = { pack: pack.id, row };
  const later = (route, text, show, more) =>
    h(Later, {
      text,
      show,
      request: () => device.detail(route, { ...address, ...more }),
      about: [device.address, address, more],
    });
  const opener = useRef(document.activeElement);
  const close = () => {
    closeTrace();
    opener.current.focus({ preventScroll: true });
  };
  useEffect(() => {
    const onKey = ({ key, target }) => key === "Escape" && !target.closest("dialog") && close();
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  const parts = {
    why,
    close,
    headroom:
      row.startsWith("c") &&
      later("headroom", "Searching…", ({ channels }) => h("p", sentence(channels[0].text))),
    answer:
      why &&
      later(
        "why-not",
        `Asking ${why}…`,
        (answer) => h("div", { ref: reveal }, whyNot(answer, why)),
        { clause: why },
      ),
  };
  return h(
    "div.panel",
    later("decision", "Tracing…", (decision) =>
      h("div", { ref: reveal }, content(decision, pack, parts)),
    ),
  );
}

/** Brings a part into sight, but never at the cost of the row that it belongs to. */
function reveal(part) {
  if (!part || document.activeElement.matches("input")) return;
  requestAnimationFrame(() => {
    part.scrollIntoView({ block: "nearest" });
    if (!part.closest(".why-not"))
      part.closest("tr")?.previousElementSibling.scrollIntoView({ block: "nearest" });
  });
}

function content(
  { subject, decision, trace, workings, figures, fired, not_fired: notFired },
  pack,
  parts,
) {
  const chip = (clause) =>
    h(
      "button.clause",
      {
        value: clause,
        "aria-pressed": clause === parts.why,
        onclick: () => adjust({ why: clause === parts.why ? null : clause }),
      },
      clause,
    );
  const own = trace.at(-1)?.subject;
  const seenInputs = new Set();
  return [
    h(
      "div.lead",
      verdict(decision.verdict),
      h("span", h("strong", subject), ` under ${pack.label}. `, sentence(decision.reason)),
      h(
        "button.close",
        { "aria-label": "Close the trace", title: "Esc", onclick: parts.close },
        "✕",
      ),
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
        h("div.why-not", { "aria-live": "polite" }, parts.answer),
      ),
      h(
        "div.beside",
        parts.headroom && [h("h3", "Headroom"), parts.headroom],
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
