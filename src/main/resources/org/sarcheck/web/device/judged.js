// Fetches a device's results, and then its details under the very same rules.
import { get } from "../app/api.js";

// These say what is open on the page. Every other value in the address says what to judge.
const PAGE_STATE = ["tab", "pack", "row", "why", "show", "only", "for", "under", "draft", "rows"];

export function isWhatIf(name) {
  return name.includes(".");
}

export function toJudge(params) {
  return Object.fromEntries(Object.entries(params).filter(([name]) => !PAGE_STATE.includes(name)));
}

export async function judge(asked) {
  const device = await get("device", asked);
  const address = { ...asked, revision: device.revision };
  return {
    ...device,
    address,
    detail: (route, params) => get(`device/${route}`, { ...address, ...params }),
  };
}
