// A short form that judges one channel, with no file.
import { fill, h } from "../app/dom.js";
import { empty, failure, field, select } from "../app/parts.js";
import { go, href } from "../app/route.js";
import { downloads } from "./downloads.js";
import { judged } from "./judged.js";
import { POWER_LABELS } from "./labels.js";
import { results } from "./results.js";

const FIELDS = [
  "frequency",
  "power",
  "kind",
  "distance",
  "gain",
  "duty",
  "exposure",
  "population",
  "short_antenna",
];

export function channelView(root) {
  const judge = judged();
  const [actions, form, trouble, answer] = [
    h("div.actions"),
    h("form.card.channel", { onsubmit: submit }),
    h("div"),
    h("div"),
  ];
  let shownValues;

  function draw(params, device, error) {
    if (!root.contains(form)) {
      const title = h(
        "div",
        h("h1", "One channel"),
        h("p.sub", "Type each value with its unit, as a lab would."),
      );
      fill(root, h("div.heading", title, actions), form, trouble, answer);
    }
    const errors = error?.errors ?? [];
    const values = JSON.stringify([FIELDS.map((name) => params[name]), errors]);
    if (values !== shownValues) fill(form, controls(params, errors));
    shownValues = values;
    const elsewhere = errors.filter(({ source }) => !FIELDS.includes(source));
    fill(
      trouble,
      elsewhere.length > 0 && failure("This channel could not be judged.", { errors: elsewhere }),
    );
    fill(actions, device && downloads(device, trouble));
    fill(
      answer,
      device
        ? results(device, params, {})
        : empty("No result yet", "Give a frequency, a power and a distance, then press Judge."),
    );
    form.querySelector("[aria-invalid=true]")?.focus();
    return "One channel";
  }

  return {
    async load(params, stale) {
      if (!FIELDS.some((name) => params[name])) return () => draw(params);
      return judge(params, stale).then(
        (device) => () => draw(params, device),
        (error) => () => draw(params, null, error),
      );
    },
  };
}

function submit(event) {
  event.preventDefault();
  go(href("channel", Object.fromEntries(new FormData(event.target))));
}

function controls(params, errors) {
  const text = (name, label, hint) => {
    const problem = errors.find(({ source }) => source === name);
    const input = h("input", {
      name,
      value: params[name],
      "data-key": name,
      autocomplete: "off",
      "aria-invalid": Boolean(problem),
    });
    return field(label, input, problem ? h("span.mistake", problem.message) : hint);
  };
  const choice = (name, label, options) =>
    field(label, select({ name, "data-key": name }, options, params[name]));
  const short = h("input", {
    type: "checkbox",
    name: "short_antenna",
    value: "true",
    checked: params.short_antenna === "true",
    "data-key": "short",
  });
  return [
    text("frequency", "Frequency or band", "2402-2480 MHz"),
    text("power", "Power", "3±1 dBm, or 2.5 mW"),
    choice("kind", "Power is", Object.entries(POWER_LABELS)),
    text("distance", "Distance", "10 mm, or 1 cm"),
    text("gain", "Antenna gain", "Optional: 1.5 dBi"),
    text("duty", "Duty cycle", "Optional: 25%"),
    choice("exposure", "Exposure", [
      ["head-body", "Head or body"],
      ["extremity", "Extremity"],
    ]),
    choice("population", "Population", [
      ["general", "General"],
      ["occupational", "Occupational"],
    ]),
    h(
      "label.inline",
      { title: "No longer than a quarter wavelength, or less gain than a dipole" },
      short,
      "Short antenna",
    ),
    h("button.primary", { "data-key": "judge" }, "Judge"),
  ];
}
