// The lab's profile, logo and letterhead. They hold for every exhibit, and are kept as they are typed.
import { call, download } from "../app/api.js";
import { Action, field, FileButton, requiredTick, select, Typed } from "../app/controls.js";
import { ask } from "../app/dialog.js";
import { kept } from "../app/kept.js";
import { failure, notice } from "../app/parts.js";
import { h } from "../app/view.js";
import { YamlText } from "../app/yaml-text.js";
import { bytesOf } from "../devices/intake.js";
import { listOf, put } from "../editor/device-data.js";
import { card } from "../editor/forms.js";

const KEYS = [
  "format",
  "role",
  "name",
  "title",
  "address",
  "accreditation",
  "logo",
  "paper",
  "signatories",
  "confirmed",
];
const LOGO = "logo";
const LETTERHEAD = "letterhead.docx";
const BLANK = "format: 1\nsignatories:\n  - role: Prepared by\n  - role: Approved by\n";

const files = () => ["lab.yaml", LOGO, LETTERHEAD].map((name) => kept({ name }));
let read = {};

export const lab = {
  get settled() {
    return files().every((file) => file.settled);
  },
  get revision() {
    return files().map((file) => file.base);
  },
};

function profile() {
  const [file] = files();
  if (read.arrivals !== file.arrivals) {
    read = { arrivals: file.arrivals };
    try {
      read.yaml = new YamlText(file.text ?? BLANK, KEYS);
      read.value = read.yaml.value;
    } catch (fault) {
      read.fault = fault.message;
    }
  }
  return read;
}

function set(key, given) {
  const { yaml } = profile();
  const value = (read.value = { ...read.value });
  put(value, key, given);
  files()[0].set(() => yaml.write(value));
}

export function labCard() {
  const { value, fault } = profile();
  if (!files()[0].loaded) return null;
  if (fault) return notice("error", "The lab profile .sarcheck/lab.yaml cannot be read.", fault);
  const text = (key, label, hint) =>
    field(
      label,
      h(Typed, {
        name: `lab-${key}`,
        live: true,
        value: oneLine(value[key]),
        onCommit: (typed) => set(key, typed),
      }),
      hint,
    );
  const papers = [
    ["", "As usual in the market"],
    ["letter", "Letter"],
    ["a4", "A4"],
  ];
  return card(
    "Your lab",
    h("p.muted", "Kept for every exhibit."),
    text("name", "Name"),
    text("address", "Address"),
    text("accreditation", "Accreditation"),
    signatories(listOf(value.signatories)),
    field(
      "Paper",
      select({}, papers, oneLine(value.paper).toLowerCase(), (paper) => set("paper", paper)),
    ),
    fileLine(LOGO, "Logo", ".png,.jpg,.jpeg", Boolean(value.logo), (has) =>
      set("logo", has ? LOGO : ""),
    ),
    fileLine(LETTERHEAD, "Word letterhead", ".docx", Boolean(files()[2].base)),
    h(
      Action,
      { class: "link", work: () => download("kept/letterhead") },
      "Download a letterhead to start from",
    ),
    confirmations(listOf(value.confirmed)),
  );
}

function oneLine(value) {
  return listOf(value)
    .join("\n")
    .trim()
    .split(/,?\s*\n\s*/)
    .join(", ");
}

function signatories(all) {
  const line = (person, i) => {
    const input = ([key, label]) => {
      const onCommit = (text) => {
        const copy = { ...person };
        put(copy, key, text);
        set("signatories", all.with(i, copy));
      };
      return h(Typed, {
        "aria-label": `${label} of signatory ${i + 1}`,
        placeholder: label,
        live: true,
        value: oneLine(person[key]),
        onCommit,
      });
    };
    return h(
      "div.signatory",
      [
        ["role", "Role"],
        ["name", "Name"],
        ["title", "Title"],
      ].map(input),
      h(
        "button",
        {
          "aria-label": `Remove signatory ${i + 1}`,
          onclick: () => set("signatories", all.toSpliced(i, 1)),
        },
        "✕",
      ),
    );
  };
  const add = () => set("signatories", [...all, { role: "Reviewed by" }]);
  return h(
    "fieldset",
    h("legend", "Signatories"),
    all.map(line),
    h("button", { onclick: add }, "Add a signatory"),
  );
}

function fileLine(name, label, accept, present, onChange) {
  const file = kept({ name });
  const write = async (chosen) => {
    const address = { name, base: file.base };
    await (chosen
      ? call("PUT", "kept", address, await bytesOf(chosen))
      : call("DELETE", "kept", address));
    await file.refresh();
    onChange?.(Boolean(chosen));
  };
  const onFiles = ([chosen]) =>
    chosen && write(chosen).catch((error) => ask("Not added", failure(null, error)));
  return h(
    "div.inline",
    h("span.grows", `${label}: ${present ? "added" : "none"}`),
    h(
      FileButton,
      { name, accept, onFiles, "aria-label": `Choose a file: ${label}` },
      "Choose a file",
    ),
    present && h(Action, { work: () => write(null), "aria-label": `Remove: ${label}` }, "Remove"),
  );
}

function confirmations(all) {
  const line = ({ figure, by, date }, i) =>
    h(
      "li",
      `${figure}, by ${by} on ${date} `,
      h("button.link", { onclick: () => set("confirmed", all.toSpliced(i, 1)) }, "Withdraw"),
    );
  return (
    all.length > 0 && [
      h("h3", "Figures checked against the standard"),
      h("ul.points", all.map(line)),
    ]
  );
}

/** The fields by which an officer puts their name to a check. */
export function signedCheck(statement) {
  return [
    requiredTick(statement),
    field(
      "Your name",
      h("input", { name: "by", required: true, pattern: ".*\\S.*", autocomplete: "name" }),
    ),
  ];
}

export function confirmButton({ figure, fingerprint }) {
  const body = [
    h("p", "Each exhibit that rests on this figure will say who checked it, and when."),
    signedCheck(`I have checked this against the standard: ${figure}`),
  ];
  const record = ({ by }) => {
    const today = new Date().toLocaleDateString("sv");
    const others = listOf(profile().value.confirmed).filter(
      (each) => each.fingerprint !== fingerprint,
    );
    set("confirmed", [...others, { figure, fingerprint, by: by.trim(), date: today }]);
  };
  return h(
    "button",
    { onclick: () => ask("Confirm a figure", body, "Confirm", record) },
    "I have checked it",
  );
}
