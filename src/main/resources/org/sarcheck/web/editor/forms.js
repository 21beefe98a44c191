// The forms under the grid: a device's radios, positions, groups and details.
import { field, select, tick, toggled, Typed } from "../app/controls.js";
import { ask } from "../app/dialog.js";
import { toast } from "../app/parts.js";
import { h } from "../app/view.js";
import { world } from "../app/world.js";
import { renameRadio, setForRadio } from "./channel-edits.js";
import { columnsOf, withUnit } from "./columns.js";
import {
  at,
  channelsOf,
  fold,
  levelsOf,
  positionsOf,
  put,
  radiosOf,
  textOf,
} from "./device-data.js";
import { groupsOf, setGroups } from "./groups.js";
import { addPosition, renamePosition } from "./positions.js";

export function card(title, ...content) {
  return h("section.card.form", h("h2", title), content);
}

export function radiosCard(editing) {
  const { value } = editing;
  const columns = columnsOf(new Set(), positionsOf(value)).filter(
    ({ key }) => key === "gain" || key === "distance",
  );
  const line = (radio, t) => {
    const change = (how) => editing.change((device) => how(device, device.transmitters[t]));
    const input = (label, text, onCommit, more) =>
      h(
        "td",
        h(Typed, { "aria-label": `${label} of ${radio.name}`, value: text, onCommit, ...more }),
      );
    const shared = (column) => {
      const texts = new Set(
        channelsOf(radio).map((channel) => textOf(value, { radio, channel }, column)),
      );
      const set = (text) =>
        change((device, own) =>
          setForRadio(device, own, column.key, column.position, withUnit(column.key, text)),
        );
      return input(column.title, texts.size === 1 ? [...texts][0] : "", set, {
        placeholder: texts.size > 1 ? "varies" : "",
      });
    };
    const axis = (name) =>
      input(`Location ${name}`, at(radio.location?.[name]), (text) =>
        change((_, own) => {
          const location = { ...own.location };
          put(location, name, withUnit("distance", text));
          put(own, "location", location);
        }),
      );
    const rename = (name) =>
      name &&
      change(
        (device, own) => renameRadio(device, own, name) || toast("Another radio has that name."),
      );
    return h(
      "tr",
      input("Name", at(radio.name), rename),
      columns.map(shared),
      ["x", "y", "z"].map(axis),
    );
  };
  const titles = ["Name", ...columns.map(({ title }) => title), "Location x", "y", "z"];
  return card(
    "Radios",
    h(
      "p.muted",
      "Type a new name in the grid to add a radio. A value here is set for all its channels. A location is optional.",
    ),
    radiosOf(value).length > 0 &&
      h(
        "div.scrolls",
        h(
          "table.inputs",
          h(
            "thead",
            h(
              "tr",
              titles.map((title) => h("th", { scope: "col" }, title)),
            ),
          ),
          h("tbody", radiosOf(value).map(line)),
        ),
      ),
  );
}

export function positionsCard(editing) {
  const positions = positionsOf(editing.value);
  const isFree = (name, own) => {
    const taken = positions.some((other) => other !== own && fold(other) === fold(name));
    if (taken) toast("Another position has that name.");
    return name && !taken;
  };
  const rename = (old, name) => editing.change((device) => renamePosition(device, old, name));
  const line = (name) =>
    h(
      "div.inline",
      h(Typed, {
        "aria-label": `Name of position ${name}`,
        value: name,
        onCommit: (text) => isFree(text, name) && rename(name, text),
      }),
      h(
        "button",
        { "aria-label": `Remove position ${name}`, onclick: () => rename(name, null) },
        "Remove",
      ),
    );
  const add = (name) => isFree(name) && editing.change((device) => addPosition(device, name));
  return card(
    "Test positions",
    h(
      "p.muted",
      "Each position has its own distance in the grid. With one distance, you need none.",
    ),
    positions.map(line),
    h(Typed, {
      name: "position",
      "aria-label": "New position",
      placeholder: "Add one, such as back",
      value: "",
      onCommit: add,
    }),
  );
}

export function groupsCard(editing) {
  const names = radiosOf(editing.value).map(({ name }) => name);
  const groups = groupsOf(editing.value);
  const set = (others) => editing.change((device) => setGroups(device, others));
  const choices = { unstated: null, none: [], groups: [names] };
  const group = (members, g) =>
    h(
      "fieldset",
      h("legend", `Group ${g + 1}`),
      [...new Set([...names, ...members])].map((name) =>
        tick(name, members.includes(name), (on) => set(groups.with(g, toggled(members, name, on)))),
      ),
      h(
        "button",
        { "aria-label": `Remove group ${g + 1}`, onclick: () => set(groups.toSpliced(g, 1)) },
        "Remove",
      ),
    );
  return card(
    "Transmit together",
    h("p.muted", "The channels of one radio never transmit together."),
    select(
      { name: "simultaneous", "aria-label": "Which radios transmit together" },
      [
        ["unstated", "Not stated: all radios are taken to"],
        ["none", "No two radios transmit together"],
        ["groups", "These groups do"],
      ],
      groups === null ? "unstated" : groups.length > 0 ? "groups" : "none",
      (choice) => set(choices[choice]),
    ),
    groups?.map(group),
    groups?.length > 0 && h("button", { onclick: () => set([...groups, names]) }, "Add a group"),
  );
}

/** `shown` has the values, and set(key, text) changes one. */
export function detailFields(shown, set) {
  const input = ([key, label]) =>
    field(
      label,
      h(Typed, {
        name: key,
        live: true,
        value: at(shown?.[key]),
        onCommit: (text) => set(key, text),
      }),
    );
  return h("div.fields", Object.entries(world.lists.details).map(input));
}

export function ownDetails(editing) {
  return detailFields(editing.value.details, (key, text) =>
    editing.change((device) => {
      const details = { ...device.details };
      put(details, key, text);
      put(device, "details", details);
    }, key),
  );
}

/** What the file holds beside its inputs, which an edit may outdate. */
export function leftovers(editing) {
  const remove = (key, title) => async () => {
    if (await ask(title, h("p", "Undo brings them back."), "Remove"))
      editing.change((device) => levelsOf(device).forEach((level) => delete level[key]));
  };
  return (
    levelsOf(editing.value).some((level) => "claimed" in level) &&
    card(
      "Printed results",
      h(
        "p.muted",
        "This device holds the results that a lab printed. They are audited against the values above.",
      ),
      h("button", { onclick: remove("claimed", "Remove the printed results?") }, "Remove them"),
    )
  );
}
