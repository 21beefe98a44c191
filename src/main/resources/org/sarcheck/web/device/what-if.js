// A declared power or distance that can be typed over. The new value lives in the address.
import { h } from "../app/dom.js";
import { adjust } from "../app/route.js";
import { INPUT_LABELS } from "./labels.js";

/** The input of one channel of a section; with a null index, of all its channels. */
export function whatIfInput(key, section, index, { params, options }) {
  const shared = `${key}.${section.transmitter_index}${key === "distance" ? `.${section.position_index}` : ""}`;
  const all = index === null;
  const name = all ? shared : `${shared}.${index}`;
  const inherited = all ? "" : (params[shared] ?? section.channels[index].inputs[key]);
  const value = params[name] ?? inherited;

  function apply(target) {
    const typed = target.value.trim();
    if (typed === value) return;
    const own = all ? Object.keys(params).filter((other) => other.startsWith(`${shared}.`)) : [];
    if (!typed) target.value = inherited;
    adjust({
      ...Object.fromEntries(own.map((other) => [other, null])),
      [name]: typed === inherited ? null : typed,
    });
  }

  const subject = all ? "all channels" : section.channels[index].name;
  return h("input.cell", {
    name,
    value,
    size: key === "field" ? 19 : key === "distance" ? 7 : 11,
    class: (params[name] || (!all && params[shared])) && "edited",
    placeholder: all && "set all",
    title: !all && `Declared: ${section.channels[index].inputs[key]}`,
    autocomplete: "off",
    // A power is the same at every position, so its name alone would not tell two inputs apart.
    "data-key": `${name}@${section.position_index}`,
    "aria-label": `${INPUT_LABELS[key]}, ${section.transmitter} ${subject} ${section.position ?? ""}`,
    "aria-invalid": Boolean(options.mistyped?.some(({ source }) => source === name)),
    onkeydown: ({ key: pressed, target }) => pressed === "Enter" && apply(target),
    // Drawing the page again blurs an input too, and what is half typed must not count then.
    onblur: ({ target }) => queueMicrotask(() => target.isConnected && apply(target)),
  });
}
