// Fetches a device's results, and then its details under the very same rules.
import { get } from "../app/api.js";

// These say what is open on the page. Every other value in the address says what to judge.
const PAGE_STATE = ["tab", "pack", "row", "why", "show"];

export function isWhatIf(name) {
  return name.includes(".");
}

/** Returns a function of (params, stale) that asks the server only when it has to. */
export function judged() {
  let last = {};
  return async (params, stale) => {
    const asked = Object.fromEntries(
      Object.entries(params).filter(([name]) => !PAGE_STATE.includes(name)),
    );
    const key = JSON.stringify(asked);
    if (stale || key !== last.key) {
      const fresh = withDetails(await get("device", asked), asked);
      last =
        key === last.key && fresh.revision === last.device.revision ? last : { key, device: fresh };
    }
    return last.device;
  };
}

function withDetails(device, asked) {
  const address = { ...asked, revision: device.revision };
  const kept = new Map();
  return {
    ...device,
    detail: (route, params) => get(`device/${route}`, { ...address, ...params }),
    /** Keeps a part of the page, so that drawing the page again does not fetch it again. */
    once(key, make) {
      if (!kept.has(key)) kept.set(key, make());
      return kept.get(key);
    },
  };
}
