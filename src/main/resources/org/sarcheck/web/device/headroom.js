// The greatest power and the least distance at which each channel passes.
import { useState } from "preact/hooks";
import { Later, level, sentence, table } from "../app/parts.js";
import { h } from "../app/view.js";

export function headroomTab(device) {
  return device.packs
    .filter((pack) => pack.summary)
    .map((pack) =>
      h(
        "section",
        h("h2", pack.label, !pack.decides && h("span.muted", " · for comparison")),
        h(Page, { device, pack, from: 0 }),
      ),
    );
}

function Page({ device, pack, from }) {
  const [goesOn, setGoesOn] = useState(false);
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
    const rest = goesOn
      ? h(Page, { device, pack, from: next })
      : h("button.more", { onclick: () => setGoesOn(true) }, `Show more (${total - next} left)`);
    return [
      table(
        "headroom",
        ["Channel", number("Greatest power"), number("Least distance"), "In words"],
        channels.map(line),
      ),
      next < total && rest,
    ];
  };
  return h(Later, {
    text: "Searching by running the rules…",
    request: () => device.detail("headroom", { pack: pack.id, from }),
    about: [device.address, pack.id],
    show: content,
  });
}
