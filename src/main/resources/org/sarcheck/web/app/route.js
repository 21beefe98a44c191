// The address after "#" holds all of a view's state, so that every view survives a reload.
import { query } from "./api.js";
import { redraw } from "./view.js";

export function current() {
  const [, view, search] = location.hash.match(/^#?\/?([^?]*)\??(.*)$/s);
  return { view: view || "home", params: Object.fromEntries(new URLSearchParams(search)) };
}

export function href(view, params = {}) {
  return `#/${view}${query(params)}`;
}

/** The present view's address with some values changed. Null removes one. */
export function changed(changes) {
  const { view, params } = current();
  return href(view, { ...params, ...changes });
}

export function go(address) {
  location.hash = address;
  redraw();
}

/** Goes on without a new step for the Back button. */
export function replace(address) {
  location.replace(address);
  redraw();
}

export function adjust(changes) {
  replace(changed(changes));
}

export function ruleHref(file, line) {
  return href("rules", { file, line: line || null });
}

export function deviceHref({ source, device }, more = {}) {
  return href("device", { source, device, ...more });
}
