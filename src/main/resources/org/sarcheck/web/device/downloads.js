// The buttons that save a device as YAML, as an exhibit or as a record.
import { download } from "../app/api.js";
import { fill, h } from "../app/dom.js";
import { failure, whileBusy } from "../app/parts.js";
import { current } from "../app/route.js";

const FORMATS = [
  ["yaml", "YAML", "The device file"],
  ["pdf", "PDF", "The full report"],
  ["record", "Record", "Inputs, rules and results, for “sarcheck replay”"],
];

export function downloads(device, trouble) {
  const button = ([format, label, title]) => {
    const fetchIt = () =>
      download("device/download", { ...current().params, revision: device.revision, format }).then(
        () => fill(trouble),
        (error) => fill(trouble, failure("Nothing was downloaded.", error)),
      );
    const onclick = (event) => whileBusy(event.currentTarget, fetchIt);
    return h(
      "button.download",
      { title, "aria-label": `Download ${label}`, "data-key": format, onclick },
      label,
    );
  };
  return h("div.joined", { role: "group", "aria-label": "Download" }, FORMATS.map(button));
}
