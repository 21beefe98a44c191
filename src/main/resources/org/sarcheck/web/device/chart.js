// Each pack's threshold chart. It is shown as an image, in which nothing can run.
import { h } from "../app/dom.js";
import { empty, later } from "../app/parts.js";

export function chartTab(device) {
  const content = (pack, { svg, caption }) => {
    if (!svg) return empty("No chart", caption);
    const alt = `The channels against the threshold of ${pack.id}. The Channels tab has their figures.`;
    return [
      h("img.chart", { src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`, alt }),
      h("p.muted.hint", caption),
    ];
  };
  const section = (pack) =>
    h(
      "section.card",
      h("h2", pack.label, !pack.decides && h("span.muted", " · for comparison")),
      later(
        "Drawing the curve by running the rules…",
        device.detail("chart", { pack: pack.id }).then((answer) => content(pack, answer)),
      ),
    );
  return device.once("chart", () =>
    h("div.packs.charts", device.packs.filter((pack) => pack.summary).map(section)),
  );
}
