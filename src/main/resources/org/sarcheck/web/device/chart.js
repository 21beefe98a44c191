// Each pack's threshold chart. It is shown as an image, in which nothing can run.
import { empty, Later } from "../app/parts.js";
import { h } from "../app/view.js";

export function chartTab(device) {
  const content = (pack, { svg, caption }) => {
    if (!svg) return empty("No chart", caption);
    const alt = `The channels against the threshold of ${pack.id}. The Results tab has their figures.`;
    return [
      h("img.chart", { src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`, alt }),
      h("p.muted.hint", caption),
    ];
  };
  const section = (pack) =>
    h(
      "section.card",
      h("h2", pack.label, !pack.decides && h("span.muted", " · for comparison")),
      h(Later, {
        text: "Drawing the curve by running the rules…",
        request: () => device.detail("chart", { pack: pack.id }),
        about: [device.address, pack.id],
        show: (answer) => content(pack, answer),
      }),
    );
  return h("div.packs.charts", device.packs.filter((pack) => pack.summary).map(section));
}
