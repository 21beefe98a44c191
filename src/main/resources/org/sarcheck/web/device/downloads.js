// The buttons that download a device as YAML, as a report or as a record.
import { download } from "../app/api.js";
import { Action } from "../app/controls.js";
import { h } from "../app/view.js";

const FORMATS = [
  ["yaml", "YAML", "The device file"],
  ["pdf", "Report", "The full report, as a PDF"],
  ["record", "Record", "Inputs, rules and results, to replay later"],
];

/** With no device, they wait for its results. */
export function downloads(device) {
  const button = ([format, label, title]) => {
    const work = () => device && download("device/download", { ...device.address, format });
    return h(
      Action,
      {
        class: "download",
        title,
        "aria-label": `Download ${label}`,
        "aria-disabled": !device,
        work,
      },
      label,
    );
  };
  return h("div.joined", { role: "group", "aria-label": "Download" }, FORMATS.map(button));
}
