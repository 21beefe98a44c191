// A declared power or distance that can be typed over. The new value lives in the address.
import { Action, Typed } from "../app/controls.js";
import { count } from "../app/parts.js";
import { adjust } from "../app/route.js";
import { h } from "../app/view.js";
import { isWhatIf } from "./judged.js";
import { INPUT_LABELS } from "./labels.js";

/** The input of one channel of a section; with a null index, of all its channels. */
export function whatIfInput(key, section, index, { device, params, options }) {
  const shared = `${key}.${section.transmitter_index}${key === "distance" ? `.${section.position_index}` : ""}`;
  const all = index === null;
  const name = all ? shared : `${shared}.${index}`;
  const inherited = all ? "" : (params[shared] ?? section.channels[index].inputs[key]);
  const onCommit = (typed) => {
    const own = all ? Object.keys(params).filter((other) => other.startsWith(`${shared}.`)) : [];
    adjust({
      ...Object.fromEntries(own.map((other) => [other, null])),
      rows: rowsKey(device),
      [name]: typed === inherited ? null : typed,
    });
  };
  const subject = all ? "all channels" : section.channels[index].name;
  return h(Typed, {
    name,
    value: params[name] ?? inherited,
    onCommit,
    size: key === "field" ? 19 : key === "distance" ? 7 : 11,
    class: params[name] || (!all && params[shared]) ? "cell edited" : "cell",
    placeholder: all ? "set all" : "",
    title: !all && `Declared: ${section.channels[index].inputs[key]}`,
    "aria-label": `${INPUT_LABELS[key]}, ${section.transmitter} ${subject} ${section.position ?? ""}`,
    "aria-invalid": Boolean(
      options.mistyped && options.mistyped.some(({ source }) => source === name),
    ),
  });
}

/** Names the rows that a what-if counts, so that an old address is not applied to others. */
export function rowsKey({ sections }) {
  const rows = sections.map(({ transmitter, position, channels }) => [
    transmitter,
    position,
    channels.map((it) => it.name + it.frequency),
  ]);
  return [...JSON.stringify(rows)]
    .reduce((hash, c) => (hash * 31 + c.codePointAt(0)) >>> 0, 0)
    .toString(36);
}

export function withoutWhatIf(params) {
  return Object.fromEntries(
    Object.keys(params)
      .filter(isWhatIf)
      .map((name) => [name, null]),
  );
}

/** `keep` makes the values the device's own. A file may also say that its values are a what-if. */
export function whatIfNotice(device, params, mistyped, keep) {
  const names = Object.keys(params).filter(isWhatIf);
  const marked = names.length === 0 && device?.declared_what_if;
  if (names.length === 0 && !marked) return null;
  const text = mistyped
    ? [
        h("strong", "No result for these values. "),
        mistyped.map(({ message }) => message).join(" "),
      ]
    : marked
      ? h("strong", "This file holds what-if values.")
      : [
          h("strong", `What if: ${count(names.length, "value")} changed. `),
          "The file is untouched, and its claims are not audited.",
          device?.measured_sar_dropped &&
            " A measured SAR is set aside where its power or distance changed.",
        ];
  return h(
    "div.notice.what-if",
    { class: mistyped && "error", role: "status" },
    h("span.grows", text),
    !marked &&
      h("button", { onclick: () => adjust(withoutWhatIf(params)) }, "Back to declared values"),
    !mistyped &&
      h(
        Action,
        { class: "primary", "aria-disabled": !keep, work: () => keep && keep() },
        "Keep these values",
      ),
  );
}
