// Small pieces that every view uses.
import { useState } from "preact/hooks";
import { ruleHref } from "./route.js";
import { h, redraw, useAnswer } from "./view.js";

// A sign and a word, so that colour is never the only cue.
export const VERDICT_SIGNS = {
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

export function when(milliseconds) {
  return new Date(milliseconds).toLocaleString("en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
  });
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
  const width = `${Math.max(2, Math.min(100, 100 * (1 - brief.margin)))}%`;
  return h(
    "span.margin",
    { class: brief.margin < 0 ? "over" : null },
    brief.margin_text.replace("-", "−"),
    h("span.meter", { "aria-hidden": true }, h("span", { style: { width } })),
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
    { tabindex: problems.length > 2 ? 0 : null },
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
  const problems = error.errors ?? [{ message: String(error) }];
  return h("div", { role: "alert" }, notice("error", title, problemList(problems)));
}

export function busy(text) {
  return h("p.state.busy", { role: "status" }, h("span.spinner"), text);
}

export function empty(title, ...body) {
  return h("div.state", h("strong", title), h("p", body));
}

export function table(className, headings, rows) {
  const head = headings.map((heading) =>
    typeof heading === "string" ? h("th", { scope: "col" }, heading) : heading,
  );
  return h(
    "div.sheet",
    h("table", { class: className }, h("thead", h("tr", head)), h("tbody", rows)),
  );
}

/** Links are [label, address, whether it is the one shown]. */
export function tabs(label, links, ...after) {
  const link = ([text, href, shown]) => h("a", { href, "aria-current": shown && "page" }, text);
  return h("nav.tabs", { "aria-label": label }, links.map(link), after);
}

/** Busy until the request is answered, and then what `show` makes of the answer. */
export function Later({ text, request, about, show }) {
  const { fresh, value, error } = useAnswer(request, about);
  if (!fresh) return busy(text);
  return error ? failure("This could not be shown.", error) : show(value);
}

/** Runs a piece of work, and keeps a notice of why the last one failed. */
export function useAttempt(title) {
  const [{ running, error }, setState] = useState({ running: false });
  const run = async (work) => {
    setState({ running: true });
    try {
      await work();
      setState({ running: false });
    } catch (fault) {
      setState({ running: false, error: fault });
    }
  };
  return { run, running, trouble: error && failure(title, error) };
}

const TOAST_MS = 6000;
let toasted;

export function toast(text) {
  clearTimeout(toasted?.timer);
  toasted = text && { text, timer: setTimeout(() => toast(null), TOAST_MS) };
  redraw();
}

export function toasts() {
  return h("div.toast", { role: "status" }, toasted && h("span", toasted.text));
}
