// The groups of radios that transmit together. No change to the radios may make a group milder.
import { fold, listOf, radiosOf } from "./device-data.js";

const MOST_PARTS_OF_A_NAME = 4;

/** Each group's names; none for "none", and null where the file does not say. */
export function groupsOf(device) {
  const written = device.simultaneous;
  if (written === undefined) return null;
  if (["none", "no", "false"].includes(fold(written))) return [];
  const names = (group) => listOf(group).flatMap((text) => split(String(text), device));
  const items = listOf(written);
  const isOneGroup = items.some((item) => !Array.isArray(item) && names(item).length < 2);
  return (isOneGroup ? [items] : items).map(names);
}

/** The names between plus signs. A name may hold one itself. */
function split(text, device) {
  const key = (name) => fold(name).replace(/ ?\+ ?/g, "+");
  const radio = (parts) => radiosOf(device).find(({ name }) => key(name) === key(parts.join("+")));
  const names = [];
  for (const parts = text.split(/[+＋]/); parts.length > 0;) {
    let length = Math.min(parts.length, MOST_PARTS_OF_A_NAME);
    while (length > 1 && !radio(parts.slice(0, length))) length--;
    const taken = parts.splice(0, length);
    names.push(radio(taken)?.name ?? taken[0].trim());
  }
  return names;
}

export function setGroups(device, groups) {
  if (groups === null) delete device.simultaneous;
  else device.simultaneous = groups.length > 0 ? groups : "none";
}

/** Nobody has said that a new radio keeps apart, so it is taken to transmit with all the others. */
export function joinEveryGroup(device, name) {
  const groups = groupsOf(device);
  if (groups === null) return;
  const alone = radiosOf(device)
    .map((radio) => radio.name)
    .filter((other) => !groups.flat().includes(other));
  setGroups(
    device,
    [...groups, ...alone.map((other) => [other])].map((group) => [...group, name]),
  );
}

/** A null name takes the radio out. */
export function renameInGroups(device, old, name) {
  const groups = groupsOf(device);
  if (!groups?.flat().includes(old)) return;
  const renamed = (group) =>
    [...new Set(group.map((each) => (each === old ? name : each)))].filter(Boolean);
  const distinct = new Map(groups.map(renamed).map((group) => [JSON.stringify(group), group]));
  setGroups(
    device,
    [...distinct.values()].filter((group) => group.length > 1),
  );
}
