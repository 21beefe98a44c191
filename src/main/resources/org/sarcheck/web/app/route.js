// The address after "#" holds all of a view's state, so that every view survives a reload.
import { query } from "./api.js";

export function current() {
  const [, view, search] = location.hash.match(/^#?\/?([^?]*)\??(.*)$/s);
  return { view: view || "devices", params: Object.fromEntries(new URLSearchParams(search)) };
}

export function href(view, params = {}) {
  return `#/${view}${query(params)}`;
}

/** The present view's address with some values changed. Null removes one. */
function changed(changes) {
  const { view, params } = current();
  return href(view, { ...params, ...changes });
}

export function go(address) {
  location.hash = address;
}

/** Changes the view without a new step for the Back button. */
export function adjust(changes) {
  location.replace(changed(changes));
}

/** A link's attributes. It follows the address as it is at the click, which may be newer. */
export function changing(changes) {
  return {
    href: changed(changes),
    onclick: (event) => event.currentTarget.setAttribute("href", changed(changes)),
  };
}

export function ruleHref(file, line) {
  return href("rules", { file, line: line || null });
}

export function deviceHref({ source, device }, more = {}) {
  return href("device", { source, device, ...more });
}
