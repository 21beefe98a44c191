// The exhibit for one market: what it needs, what stands against filing it, and its pages.
import { download, get } from "../app/api.js";
import { Action } from "../app/controls.js";
import { busy, count, failure, notice, tabs } from "../app/parts.js";
import { changed } from "../app/route.js";
import { h, useAnswer } from "../app/view.js";
import { world } from "../app/world.js";
import { card, detailFields, ownDetails } from "../editor/forms.js";
import { confirmButton, lab, labCard } from "./lab.js";

export function ExhibitTab(props) {
  const { unsaved, droppedWarnings, outdated } = props.editing;
  if (outdated) return notice("warning", "Save or discard your edits first.");
  return unsaved && droppedWarnings.length > 0
    ? notice(
        "warning",
        "Save this device first.",
        "Its file was read with warnings, which you confirm when you save it.",
      )
    : h(Exhibit, props);
}

function Exhibit({ editing, answer, params }) {
  const device = answer.last;
  const market = params.for ?? device.markets[0].id;
  const details = detailsOf(editing, device);
  const asked = { ...device.address, ...details.given, for: market, pack: params.under };
  const ready = answer.fresh && answer.value && lab.settled && details.settled;
  const preview = useAnswer(
    ready && (() => get("device/exhibit", { ...asked, format: "preview" })),
    asked,
    lab.revision,
  );
  const usable = preview.fresh && preview.value;
  const button = (format, label) =>
    h(
      Action,
      {
        class: "primary download",
        "aria-disabled": !usable,
        work: () => usable && download("device/exhibit", { ...asked, format }),
      },
      label,
    );
  const link = ({ id, label }) => [label, changed({ for: id, under: null }), id === market];
  return h(
    "div.exhibit",
    h("div.forms", card("Details", details.fields), labCard()),
    h(
      "section.preview",
      { "aria-label": "Preview", "aria-busy": !preview.fresh },
      tabs(
        "Market",
        world.lists.markets.filter(({ id }) => id || !market).map(link),
        h("div.actions", button("pdf", "PDF"), button("docx", "Word")),
      ),
      device.notices.length > 0 &&
        notice(
          "warning",
          "How its file was read:",
          h(
            "ul.points",
            device.notices.map((text) => h("li", text)),
          ),
        ),
      preview.error
        ? failure("No exhibit can be written.", preview.error)
        : preview.value
          ? h(
              "div",
              { class: !preview.fresh && "stale" },
              standing(preview.value),
              pages(preview.value),
            )
          : busy("Writing the exhibit…"),
    ),
  );
}

/** A sheet's details are kept beside it. To make a device file of it would drop the warnings of its reading. */
function detailsOf(editing, device) {
  const { opened, beside } = editing;
  const isBeside = opened && (editing.fault || (opened.converted && !editing.unsaved));
  if (!isBeside) return { settled: Boolean(opened), fields: opened && ownDetails(editing) };
  const typed = JSON.parse(beside.latest ?? "{}");
  const set = (key, text) => beside.set(() => JSON.stringify({ ...typed, [key]: text }));
  return {
    // An address leaves out what is empty, so a space stands for a detail that was cleared.
    given: Object.fromEntries(Object.entries(typed).map(([key, text]) => [key, text || " "])),
    settled: beside.settled,
    fields: detailFields({ ...device.details, ...typed }, set),
  };
}

function standing(exhibit) {
  const point = ({ subject, message }) => h("li", subject && h("strong", `${subject}: `), message);
  const doubt = (each) =>
    h(
      "li",
      each.warning,
      each.lapsed && " Its confirmation has lapsed, since the rule or its table has changed.",
      confirmButton(each),
    );
  const blank = Object.keys(exhibit.details).filter((key) => !exhibit.details[key]);
  const other = (pack) =>
    h(
      "p",
      `It passes under ${pack}${exhibit.passes ? " too" : ""}. `,
      h("a", { href: changed({ under: pack }) }, "Write that exhibit instead"),
    );
  return [
    notice(
      exhibit.passes ? "good" : "error",
      `Under ${exhibit.pack}:`,
      exhibit.conclusion,
      exhibit.also_passing.map(other),
    ),
    exhibit.draft &&
      notice(
        "error",
        "Every page is stamped DRAFT until these points are settled.",
        h("ul.points", exhibit.points.map(point), exhibit.doubts.map(doubt)),
      ),
    exhibit.warnings.map((warning) => notice("warning", null, warning)),
    exhibit.notes.length > 0 &&
      notice(
        "info",
        "Good to know; these do not make it a draft.",
        h("ul.points", exhibit.notes.map(point)),
      ),
    h(
      "p.muted.hint",
      blank.length > 0 &&
        `Left blank: ${blank.map((key) => world.lists.details[key]).join(", ")}. `,
      `Read it before you sign it. ${exhibit.caveat}`,
    ),
  ];
}

function pages({ pages: pictures, page_count: total }) {
  const page = (png, i) =>
    h("img.page", {
      src: `data:image/png;base64,${png}`,
      alt: `Page ${i + 1} of ${total}. The PDF and the Word file have its text.`,
    });
  const more = total - pictures.length;
  return [
    pictures.map(page),
    more > 0 && h("p.muted", `The file has ${count(more, "more page")}.`),
  ];
}
