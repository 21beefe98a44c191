// Fields and buttons.
import { useRef, useState } from "preact/hooks";
import { ask } from "./dialog.js";
import { failure } from "./parts.js";
import { h } from "./view.js";

export function field(label, control, hint) {
  return h("label.field", h("span", label), control, hint && h("small", hint));
}

/** Options are [value, label] pairs. */
export function select(attributes, options, chosen, onChoose) {
  const onchange = onChoose && (({ target }) => onChoose(target.value));
  return h(
    "select",
    { ...attributes, onchange },
    options.map(([value, label]) =>
      h("option", { value, selected: value === (chosen ?? "") }, label),
    ),
  );
}

export function tick(label, checked, onTick, attributes = {}) {
  const onchange = ({ target }) => onTick?.(target.checked);
  return h("label.tick", h("input", { type: "checkbox", checked, onchange, ...attributes }), label);
}

/** A dialog cannot go on without it. */
export function requiredTick(label) {
  return h("label.tick", h("input", { type: "checkbox", name: "checked", required: true }), label);
}

export function toggled(list, item, on) {
  return [...list.filter((other) => other !== item), ...(on ? [item] : [])];
}

/** Text that counts on Enter or on leaving the field; if live, at each key. */
export function Typed({ value, onCommit, live, ...attributes }) {
  const [typed, setTyped] = useState(null);
  const commit = ({ target }) => {
    setTyped(null);
    if (target.value.trim() !== (value ?? "")) onCommit(target.value.trim());
  };
  const oninput = ({ target }) => {
    setTyped(target.value);
    if (live) onCommit(target.value.trim());
  };
  const onkeydown = (event) => event.key === "Enter" && commit(event);
  const onblur = (event) => typed !== null && commit(event);
  const shown = typed ?? value ?? "";
  return h("input", {
    autocomplete: "off",
    ...attributes,
    value: shown,
    oninput,
    onkeydown,
    onblur,
  });
}

/** A button that is busy while its work runs, and tells why that failed. It keeps the focus. */
export function Action({ work, children, ...attributes }) {
  const [running, setRunning] = useState(false);
  const onclick = async () => {
    if (running) return;
    setRunning(true);
    try {
      await work();
    } catch (error) {
      ask("That did not work", failure(null, error));
    }
    setRunning(false);
  };
  return h("button", { type: "button", ...attributes, "aria-busy": running, onclick }, children);
}

export function FileButton({ accept, multiple, name, onFiles, children, ...attributes }) {
  const input = useRef();
  const onchange = ({ target }) => {
    onFiles([...target.files]);
    target.value = "";
  };
  return [
    h("button", { type: "button", ...attributes, onclick: () => input.current.click() }, children),
    h("input", { ref: input, type: "file", hidden: true, accept, multiple, name, onchange }),
  ];
}
