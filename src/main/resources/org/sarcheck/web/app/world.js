// What the server has now. It is asked every moment, so that a change on disk shows by itself.
import { get } from "./api.js";
import { refreshKept } from "./kept.js";
import { redraw } from "./view.js";

const POLL_MS = 1500;

/** `files` changes with any rule or device. `lists` holds what the forms offer. */
export const world = { reachable: true, state: null, files: "", lists: null };

let polling = Promise.resolve();

async function look() {
  const before = JSON.stringify([world.reachable, world.state]);
  try {
    const state = await get("state");
    if (state.rules !== world.state?.rules) world.lists = await get("lists");
    refreshKept(state.kept !== world.state?.kept);
    const files = [state.rules, state.stored_rules, state.devices, state.rule_errors.length].join();
    Object.assign(world, { reachable: true, state, files, fault: null });
  } catch (fault) {
    Object.assign(world, { reachable: false, fault });
  }
  if (before !== JSON.stringify([world.reachable, world.state])) redraw();
}

/** Resolves once the page knows of everything that was written before the call. */
export function poll() {
  return (polling = polling.then(look));
}

export async function follow() {
  if (!document.hidden || !world.state) await poll();
  setTimeout(follow, POLL_MS);
}
