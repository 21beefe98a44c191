// Small pieces that every view uses.
import { fill, h } from "./dom.js";
import { ruleHref } from "./route.js";

// A sign and a word, so that colour is never the only cue.
const VERDICT_SIGNS = {
  exempt: "✓",
  compliant: "✓",
  "evaluation-required": "!",
  "inquiry-required": "!",
  undecided: "?",
  "exceeds-limit": "✕",
  refused: "✕",
};

export function words(code) {
  return capital(code.replaceAll(/[-_]/g, " "));
}

/** Leaves a first word such as "mW" alone. */
export function capital(text) {
  return /^\p{Ll}\p{Lu}/u.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1);
}

export function sentence(text) {
  return capital(text) + (/[.?]$/.test(text) ? "" : ".");
}

export function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

export function verdict(word) {
  return h(
    "span.verdict",
    { class: word },
    h("span.sign", { "aria-hidden": true }, VERDICT_SIGNS[word]),
    words(word),
  );
}

export function level(word, text = word) {
  return h("span.level", { class: word }, text);
}

/** The share of the limit that is left, beside a bar of the share that is used. */
export function margin(brief) {
  if (brief?.margin === null || brief?.margin === undefined) return null;
  const used = h("span");
  used.style.width = `${Math.max(2, Math.min(100, 100 * (1 - brief.margin)))}%`;
  return h(
    "span.margin",
    { class: brief.margin < 0 ? "over" : null },
    brief.margin_text.replace("-", "−"),
    h("span.meter", { "aria-hidden": true }, used),
  );
}

export function ruleLink(file, line, text = `${file}:${line}`) {
  return h("a.place", { href: ruleHref(file, line) }, text);
}

export function place({ source, line }) {
  return source && line ? `${source}:${line}` : (source ?? "");
}

export function problemList(problems, placeOf = (problem) => h("span.place", place(problem))) {
  return h(
    "ul.problems",
    problems.map((problem) =>
      h(
        "li",
        problem.source && [placeOf(problem), " "],
        problem.message,
        problem.excerpt && h("pre", problem.excerpt.trim()),
      ),
    ),
  );
}

/** Tone is "error", "warning", "good" or "info". */
export function notice(tone, title, ...body) {
  return h("div.notice", { class: tone }, title && h("strong", title), title && " ", body);
}

export function failure(title, error) {
  const box = notice("error", title, problemList(error.errors ?? [{ message: String(error) }]));
  box.setAttribute("role", "alert");
  return box;
}

export function busy(text) {
  return h("p.state.busy", { role: "status" }, h("span.spinner"), text);
}

export function empty(title, ...body) {
  return h("div.state", h("strong", title), h("p", body));
}

export function table(className, headings, rows) {
  const head = headings.map((heading) =>
    heading instanceof Node ? heading : h("th", { scope: "col" }, heading),
  );
  return h(
    "div.sheet",
    h("table", { class: className }, h("thead", h("tr", head)), h("tbody", rows)),
  );
}

/** Options are [value, label] pairs. */
export function select(attributes, options, chosen) {
  return h(
    "select",
    attributes,
    options.map(([value, label]) => {
      const option = h("option", { selected: value === (chosen ?? "") }, label);
      option.value = value;
      return option;
    }),
  );
}

export function field(label, control, hint) {
  return h("label.field", h("span", label), control, hint && h("small", hint));
}

/** A slot that is busy until the work ends, and then shows its result or why it failed. */
export function later(text, work, title = "This could not be shown.") {
  const slot = h("div", busy(text));
  work.then(
    (content) => fill(slot, content),
    (error) => fill(slot, failure(title, error)),
  );
  return slot;
}

/** Marks a button as busy while its work runs. It stays enabled, so that it keeps the focus. */
export async function whileBusy(button, work) {
  if (button.hasAttribute("aria-busy")) return;
  button.setAttribute("aria-busy", "true");
  try {
    await work();
  } finally {
    button.removeAttribute("aria-busy");
  }
}

let toastTimer;

export function toast(text) {
  const box = fill(document.getElementById("toast"), h("span", text));
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => fill(box), 5000);
}
