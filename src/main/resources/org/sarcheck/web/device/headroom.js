// The greatest power and the least distance at which each channel passes.
import { fill, h } from "../app/dom.js";
import { later, level, sentence, table } from "../app/parts.js";

export function headroomTab(device) {
  return device.once("headroom", () =>
    device.packs
      .filter((pack) => pack.summary)
      .map((pack) =>
        h(
          "section",
          h("h2", pack.label, !pack.decides && h("span.muted", " · for comparison")),
          page(device, pack, 0),
        ),
      ),
  );
}

function page(device, pack, from) {
  const line = ({ subject, remedy, power, distance, text }) =>
    h(
      "tr",
      h("th.name", { scope: "row" }, subject),
      h("td.number", power ?? "–"),
      h("td.number", distance ?? "–"),
      h("td", remedy && [level("warning", "must change"), " "], sentence(text)),
    );
  const number = (text) => h("th.number", { scope: "col" }, text);
  const content = ({ total, channels }) => {
    const next = from + channels.length;
    const rest = h(
      "div",
      next < total &&
        h(
          "button.more",
          { onclick: () => fill(rest, page(device, pack, next)) },
          `Show more (${total - next} left)`,
        ),
    );
    return [
      table(
        "headroom",
        ["Channel", number("Greatest power"), number("Least distance"), "In words"],
        channels.map(line),
      ),
      rest,
    ];
  };
  return later(
    "Searching by running the rules…",
    device.detail("headroom", { pack: pack.id, from }).then(content),
  );
}
