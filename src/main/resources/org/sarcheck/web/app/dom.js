// Builds elements. Text only ever becomes a text node, so a user's words cannot become markup.

// Control and direction characters are spelled out, as in every other output.
const ACTING = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;

function plain(text) {
  return String(text).replace(ACTING, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function nodes(children) {
  return children
    .flat(Infinity)
    .filter((child) => child !== null && child !== undefined && child !== false && child !== "")
    .map((child) => (child instanceof Node ? child : document.createTextNode(plain(child))));
}

/** h("td.number", {title: "…", onclick: f}, children…). The attributes may be left out. */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "class") classes.push(value);
    else if (name.startsWith("aria-") && typeof value === "boolean")
      element.setAttribute(name, value);
    else if (value || value === 0) element.setAttribute(name, value === true ? "" : value);
  }
  element.classList.add(...classes.filter(Boolean));
  nodes(rest).forEach((node) => element.append(node));
  return element;
}

/** Replaces an element's content. */
export function fill(element, ...children) {
  keepingFocus(element, () => {
    const content = document.createDocumentFragment();
    nodes(children).forEach((node) => content.append(node));
    element.replaceChildren(content);
  });
  return element;
}

/** Draws, then gives the focus, and anything half typed, to the control with the same data-key. */
export function keepingFocus(within, draw) {
  const old = within.contains(document.activeElement) ? document.activeElement : null;
  const result = draw();
  const lost = old?.dataset.key && document.activeElement === document.body;
  const heir = lost && focusKey(within, old.dataset.key);
  if (heir?.type === "text") {
    if (old.value !== old.defaultValue) heir.value = old.value;
    heir.setSelectionRange(old.selectionStart, old.selectionEnd);
  }
  return result;
}

export function focusKey(within, key) {
  const control = within.querySelector(`[data-key="${CSS.escape(key)}"]`);
  control?.focus({ preventScroll: true });
  return control;
}
