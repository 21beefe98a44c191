// A short form that judges one channel, with no file.
import { useLayoutEffect, useRef } from "preact/hooks";
import { field, select } from "../app/controls.js";
import { busy, empty, failure } from "../app/parts.js";
import { go, href } from "../app/route.js";
import { h, useAnswer, useTitle } from "../app/view.js";
import { world } from "../app/world.js";
import { downloads } from "./downloads.js";
import { judge, toJudge } from "./judged.js";
import { POWER_LABELS } from "./labels.js";
import { results, resultTabs, TABS } from "./results.js";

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

export function ChannelView({ params }) {
  const asked = FIELDS.some((name) => params[name]) && toJudge(params);
  const { fresh, value, error } = useAnswer(asked && (() => judge(asked)), asked, world.files);
  const [device, errors] = fresh ? [value, error?.errors ?? []] : [null, []];
  const elsewhere = errors.filter(({ source }) => !FIELDS.includes(source));
  const tab = Object.hasOwn(TABS, params.tab ?? "") ? params.tab : "channels";
  const form = useRef();
  useTitle("One channel");
  useLayoutEffect(() => form.current.querySelector("[aria-invalid=true]")?.focus(), [error]);
  return [
    h(
      "div.heading",
      h(
        "div",
        h("h1", "One channel"),
        h("p.sub", "Type each value with its unit, as a lab would."),
      ),
      device && downloads(device),
    ),
    h("form.card.channel", { ref: form, onsubmit: submit }, controls(params, errors)),
    elsewhere.length > 0 && failure("This channel could not be judged.", { errors: elsewhere }),
    device
      ? [resultTabs(tab, device), results(device, params, { tab })]
      : asked && !fresh
        ? busy("Judging…")
        : empty("No result yet", "Give a frequency, a power and a distance, then press Judge."),
  ];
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
      defaultValue: params[name] ?? "",
      autocomplete: "off",
      "aria-invalid": Boolean(problem),
    });
    return field(label, input, problem ? h("span.mistake", problem.message) : hint);
  };
  const choice = (name, label, options) => field(label, select({ name }, options, params[name]));
  const short = h("input", {
    type: "checkbox",
    name: "short_antenna",
    value: "true",
    defaultChecked: params.short_antenna === "true",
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
    h("button.primary", "Judge"),
  ];
}
