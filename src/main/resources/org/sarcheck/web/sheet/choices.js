// What the user says of a sheet: each column's role, and what the sheet leaves out.
import { field, select, tick, toggled, Typed } from "../app/controls.js";
import { capital } from "../app/parts.js";
import { h } from "../app/view.js";
import { world } from "../app/world.js";

const MEASURING_DISTANCES = ["1 m", "3 m", "10 m", "30 m", "300 m"];

/** A reading's options, by the names that `PUT source` takes. */
export function asParams({ sheets, columns, ...rest }) {
  return { ...rest, sheet: sheets, column: columns };
}

function addressOf(choice) {
  return choice.slice(0, choice.lastIndexOf("="));
}

function headsOf(file) {
  return file.tables.flatMap(({ rows }) =>
    rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.heads ?? [])),
  );
}

/** The column choices with one more. One column may be named by its heading or by its letters. */
export function withColumn(columns, choice, file) {
  const address = addressOf(choice);
  const heads = headsOf(file).filter(
    (head) => head.address === address || head.letters === address,
  );
  const names = heads.length === 1 ? [heads[0].address, heads[0].letters] : [address];
  const others = columns.filter((other) => !names.includes(addressOf(other)));
  return choice.endsWith("=") ? others : [...others, choice];
}

/** The lists above a column: what it holds, and in which unit. */
export function columnChoice(head, { file, options, choose }) {
  const own = options.column.find((choice) =>
    [head.address, head.letters].includes(addressOf(choice)),
  );
  const [, ownField, ownUnit, distance] =
    own?.slice(own.lastIndexOf("=") + 1).match(/^(\S*) ?(.*?) ?(?:\bat (.*))?$/) ?? [];
  const { roles } = world.lists;
  const role = roles.find((each) => each.field === (ownField ?? head.field));
  const read = head.field && (roles.find((each) => each.field === head.field)?.label ?? head.use);
  const unit = (ownUnit || head.unit || "").replace(/^u|(?<=dB)u/, "µ");
  const set = (fieldWord, symbol, at) =>
    choose(({ column }) => ({
      column: withColumn(
        column,
        `${head.address}=${[fieldWord, symbol, at && `at ${at}`].filter(Boolean).join(" ")}`,
        file,
      ),
    }));
  const name = (what) => ({
    "aria-label": `${what} of column ${head.letters}`,
    "data-choice": `${what} ${head.letters}`,
  });
  const first = own ? "As its heading says" : capital(read || head.use.split(":")[0]);
  const keptUnit = (word) =>
    roles.find((each) => each.field === word)?.units.includes(ownUnit) ? ownUnit : "";
  const list = (blank, values) => [["", blank], ...values.map((value) => [value, value])];
  return h(
    "div.choice",
    { class: own && "own", title: capital(head.use) },
    select(
      name("Role"),
      [["", first], ...roles.map((each) => [each.field, capital(each.label)])],
      ownField,
      (word) => set(word, keptUnit(word)),
    ),
    role?.units.length > 0 &&
      select(name("Unit"), list("No unit given", role.units), unit, (symbol) =>
        set(role.field, symbol, distance),
      ),
    role?.field === "field" &&
      select(
        name("Measuring distance"),
        list("Measured at…", MEASURING_DISTANCES),
        distance,
        (at) => set(role.field, ownUnit, at),
      ),
  );
}

export function suppliedCard({ file, options, choose }) {
  const set = (name) => (value) => choose(() => ({ [name]: value }));
  const text = (name, label, hint) =>
    field(label, h(Typed, { name, value: options[name], onCommit: set(name) }), hint);
  const list = (name, label, choices) =>
    field(
      label,
      select({ name }, [["", "As the file says"], ...choices], options[name], set(name)),
    );
  const groups = (typed) =>
    set("simultaneous")(
      typed
        .split(",")
        .map((part) => part.trim())
        .filter(Boolean),
    );
  const withdraw = (choice) =>
    h(
      "li",
      `${addressOf(choice)}: ${labelOf(choice)} `,
      h(
        "button.link",
        {
          "aria-label": `Withdraw the choice for ${addressOf(choice)}`,
          onclick: () => choose(({ column }) => ({ column: toggled(column, choice, false) })),
        },
        "Withdraw",
      ),
    );
  return h(
    "section.card.form.supplied",
    h("h2", "What the file does not say"),
    text("distance", "Separation distance", "With its unit, as in 10 mm"),
    text("gain", "Antenna gain", "As in 2 dBi"),
    text("frequency", "Frequency", "As in 2402-2480 MHz"),
    text("power", "Maximum tune-up power", "As in 8±1 dBm"),
    list("exposure", "Exposure", [
      ["head-body", "Head or body"],
      ["extremity", "Extremity only"],
    ]),
    list("population", "Population", [
      ["general", "General"],
      ["occupational", "Occupational"],
    ]),
    field(
      "Transmit together",
      h(Typed, { name: "simultaneous", value: options.simultaneous.join(", "), onCommit: groups }),
      "As in A+B, A+C, or none",
    ),
    worksheets(
      file.tables.filter(({ title }) => title),
      options.sheet,
      set("sheet"),
    ),
    /\.pdf$/i.test(file.name) &&
      tick("I may read this PDF, though it is locked", options.allow_locked, set("allow_locked"), {
        name: "allow_locked",
      }),
    options.column.length > 0 && [
      h("h3", "Your choices"),
      h("ul.points", options.column.map(withdraw)),
    ],
  );
}

function labelOf(choice) {
  return choice
    .slice(choice.lastIndexOf("=") + 1)
    .replace(
      /^\S+/,
      (word) => world.lists.roles.find((role) => role.field === word)?.label ?? word,
    );
}

/** With none named, every worksheet that is not hidden is read. */
function worksheets(all, named, set) {
  const read =
    named.length > 0 ? named : all.filter(({ hidden }) => !hidden).map(({ title }) => title);
  const choice = ({ title, hidden }) =>
    tick(
      hidden ? `${title} (hidden)` : title,
      read.includes(title),
      (on) => set(toggled(read, title, on)),
      { name: "sheet" },
    );
  return all.length > 1 && h("fieldset", h("legend", "Worksheets"), all.map(choice));
}
