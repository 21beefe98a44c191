// Pins a device's results as a fixture, once an officer has confirmed them.
import { call } from "../app/api.js";
import { field } from "../app/controls.js";
import { ask } from "../app/dialog.js";
import { table, toast, verdict } from "../app/parts.js";
import { h } from "../app/view.js";
import { signedCheck } from "../exhibit/lab.js";

export function fixtureButton(device) {
  return h(
    "button",
    { "aria-disabled": !device, onclick: () => device && pin(device) },
    "Make this a fixture",
  );
}

async function pin(device) {
  const channels = device.sections.flatMap(({ transmitter, position, channels: lines }) =>
    lines.map(({ row, name }) => ({
      row,
      name: `${transmitter} ${name}${position ? `, ${position}` : ""}`,
    })),
  );
  const results = (pack) => {
    const line = ({ row, name }) => {
      const brief = pack.decisions[row];
      return h(
        "tr",
        h("th", { scope: "row" }, name),
        h("td", verdict(brief.verdict)),
        h("td", brief.clause),
        h("td", brief.figure, " ", brief.compared),
      );
    };
    return [
      h("h3", pack.label, ": ", verdict(pack.summary.verdict)),
      table(
        "pinned",
        ["Result", "Verdict", "Clause", "Against the limit"],
        [...channels, ...pack.groups].map(line),
      ),
    ];
  };
  const body = [
    h(
      "p",
      "A fixture warns you when an edit of the rules changes these results. It is worth only as much as your check of them.",
    ),
    h(
      "div.scrolls.limited",
      { tabindex: 0, role: "group", "aria-label": "The results" },
      device.packs.filter((pack) => pack.decides).map(results),
    ),
    field(
      "Name of the fixture",
      h("input", { name: "name", required: true, defaultValue: device.id, autocomplete: "off" }),
    ),
    signedCheck("I have checked these results against the guidance."),
  ];
  const made = await ask("Make this a fixture", body, "Make the fixture", ({ name, by }) =>
    call("POST", "fixtures", { ...device.address, name, by }),
  );
  if (made) toast("The fixture is made. You find it under Rules, Fixtures.");
}
