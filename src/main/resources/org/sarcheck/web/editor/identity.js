// A device's name, the people that it exposes, and its markets.
import { field, select, tick, toggled, Typed } from "../app/controls.js";
import { h } from "../app/view.js";
import { world } from "../app/world.js";
import { at, fold, listOf, put } from "./device-data.js";

const POPULATIONS = [
  ["general", "General population"],
  ["occupational", "Occupational"],
];

export function identity(editing) {
  const { value } = editing;
  const set = (key, text) => editing.change((device) => put(device, key, text), key);
  const population = fold(value.population ?? "general");
  const known = POPULATIONS.some(([word]) => word === population);
  return h(
    "div.identity",
    field(
      "Device name",
      h(Typed, {
        name: "id",
        live: true,
        value: at(value.id),
        onCommit: (text) => set("id", text),
      }),
    ),
    field(
      "Population",
      select(
        { name: "population" },
        known ? POPULATIONS : [[population, population], ...POPULATIONS],
        population,
        (word) => set("population", word),
      ),
    ),
    marketChoice(editing),
  );
}

/** A market is judged under all of its packs, or under the one that is chosen. */
function marketChoice(editing) {
  const [markets, guidance] = [editing.value.markets, editing.value.guidance].map((ids) =>
    listOf(ids).map(fold),
  );
  const offered = world.lists.markets;
  const set = ({ id, packs }, on, pack) =>
    editing.change((device) => {
      const whole = on && !pack && id !== "";
      const own = !on || whole ? [] : pack ? [pack] : Object.keys(packs);
      put(device, "markets", toggled(markets, id, whole));
      const named = [...guidance.filter((each) => !Object.hasOwn(packs, each)), ...own];
      put(device, "guidance", named.length === 1 ? named[0] : named);
    });
  const choice = (market) => {
    const ids = Object.keys(market.packs);
    const named = ids.filter((id) => guidance.includes(id));
    const on = markets.includes(market.id) || named.length > 0;
    const pack = !markets.includes(market.id) && named.length === 1 ? named[0] : "";
    const options = [["", "any pack"], ...ids.map((id) => [id, id])];
    return h(
      "span.inline",
      tick(market.label, on, (wanted) => set(market, wanted), { name: `market-${market.id}` }),
      on &&
        ids.length > 1 &&
        select({ "aria-label": `Pack for ${market.label}` }, options, pack, (id) =>
          set(market, true, id),
        ),
    );
  };
  const unknown = (key, ids, isKnown) =>
    ids
      .filter((id) => !offered.some((market) => isKnown(market, id)))
      .map((id) =>
        tick(`${id} (not known)`, true, () =>
          editing.change((device) => put(device, key, toggled(ids, id, false))),
        ),
      );
  return h(
    "fieldset",
    h(
      "legend",
      "Markets",
      markets.length + guidance.length === 0 &&
        h("span.muted", " · with none ticked, the usual packs"),
    ),
    offered.map(choice),
    unknown("markets", markets, (market, id) => market.id === id),
    unknown("guidance", guidance, (market, id) => Object.hasOwn(market.packs, id)),
  );
}
