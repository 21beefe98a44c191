// Changes to a device's channels. Each works on the copy that `changed` gives.
import { same } from "../app/yaml-text.js";
import { POWER_LABELS } from "../device/labels.js";
import {
  at,
  BY_POSITION,
  fold,
  inherited,
  INHERITED,
  MEASURED_SAR,
  PLACE,
  positionsOf,
  put,
  rowsOf,
  USUAL_EXPOSURE,
} from "./device-data.js";
import { joinEveryGroup, renameInGroups } from "./groups.js";

const FIRST_RADIO = "Radio";

/** Edits are {place, key, position, text}. A place that no channel has adds one. */
export function setCells(device, edits) {
  const positions = positionsOf(device);
  const rows = new Map(rowsOf(device).map((row) => [row.place, row]));
  const names = new Map(
    edits.filter((it) => it.key === "radio" && it.text).map((it) => [it.place, it.text]),
  );
  const heirs = new Map();
  renameWholeRadios(device, names);
  let last = [...rows.values()].at(-1)?.radio.name ?? FIRST_RADIO;
  for (const { place, key, position, text } of edits) {
    if (!rows.has(place) && text) {
      last = names.get(place) ?? last;
      rows.set(place, addChannel(device, radioNamed(device, last), place));
    }
    const row = rows.get(place);
    if (row && key === "radio" && text) {
      heirs.set(row.radio, radioNamed(device, text));
      move(device, row, heirs.get(row.radio));
    } else if (row && key !== "radio") setField(device, row, key, position, text, positions);
  }
  // Only now, since a later row may have filled a radio again.
  for (const [radio, heir] of heirs)
    if (radio.channels.length === 0) removeRadio(device, radio, heir.name);
}

/** It takes its radio's values, but no SAR: that was measured for the others. */
function addChannel(device, radio, place) {
  MEASURED_SAR.forEach((key) => handDown(device, radio, key));
  radio.channels.push({ [PLACE]: place });
  return { radio, channel: radio.channels.at(-1) };
}

/** A radio whose channels all get one new name is the same radio, with its location and its groups. */
function renameWholeRadios(device, names) {
  for (const radio of device.transmitters) {
    const [name, other] = new Set(radio.channels.map((channel) => names.get(channel[PLACE])));
    const whole = name && !other && radio.channels.every((channel) => names.has(channel[PLACE]));
    if (whole) renameRadio(device, radio, name);
  }
}

/** False if another radio has that name. */
export function renameRadio(device, radio, name) {
  if (device.transmitters.some((other) => other !== radio && fold(other.name) === fold(name)))
    return false;
  renameInGroups(device, radio.name, name);
  radio.name = name;
  return true;
}

function radioNamed(device, name) {
  const known = device.transmitters.find((radio) => fold(radio.name) === fold(name));
  if (known) return known;
  joinEveryGroup(device, name);
  device.transmitters.push({ name, channels: [] });
  return device.transmitters.at(-1);
}

/** The channel keeps every value that it had, and gains none from its new radio. */
function move(device, row, target) {
  const { radio, channel } = row;
  if (radio === target) return;
  for (const key of INHERITED) {
    const [had, offered] = [inherited(device, row, key), target[key] ?? device[key]];
    if (had === undefined && offered !== undefined) handDown(device, target, key);
    else if (!same(had, offered)) channel[key] = had;
  }
  target.channels = [...target.channels, channel].sort((one, other) => one[PLACE] - other[PLACE]);
  row.radio = target;
  radio.channels = radio.channels.filter((other) => other !== channel);
}

function removeRadio(device, radio, heir) {
  renameInGroups(device, radio.name, heir);
  device.transmitters = device.transmitters.filter((other) => other !== radio);
}

export function removeChannels(device, places) {
  for (const radio of device.transmitters) {
    radio.channels = radio.channels.filter((channel) => !places.has(channel[PLACE]));
    if (radio.channels.length === 0) removeRadio(device, radio, null);
  }
}

/** Moves a shared field down to the channels of a radio, so that one of them can go without it. */
export function handDown(device, radio, key) {
  for (const [level, below] of [
    [device, device.transmitters],
    [radio, radio.channels],
  ]) {
    if (level[key] !== undefined) below.forEach((each) => (each[key] ??= level[key]));
    delete level[key];
  }
}

function withValue(old, key, position, text, positions) {
  if (!BY_POSITION.includes(key) || positions.length === 0) return text;
  const entries = positions.map((name) => [name, name === position ? text : at(old, name)]);
  if (MEASURED_SAR.includes(key)) return Object.fromEntries(entries.filter(([, value]) => value));
  const blank = key === "exposure" ? USUAL_EXPOSURE : "";
  return Object.fromEntries(entries.map(([name, value]) => [name, value || blank]));
}

function setField(device, row, key, position, text, positions) {
  const old = inherited(device, row, key);
  if (at(old, position) === text) return;
  const value = withValue(old, key, position, text, positions);
  if (INHERITED.includes(key) && Object.keys(value).length === 0) handDown(device, row.radio, key);
  put(row.channel, key, value);
}

/** Sets a field for all channels of a radio, and for those that it gains later. */
export function setForRadio(device, radio, key, position, text) {
  const positions = positionsOf(device);
  const value = withValue(radio[key] ?? device[key], key, position, text, positions);
  if (!value) handDown(device, radio, key);
  put(radio, key, value);
  for (const channel of radio.channels.filter((each) => key in each)) {
    const own = withValue(channel[key], key, position, text, positions);
    put(channel, key, same(own, value) ? "" : own);
  }
  // A blank that no row shows could not be filled in.
  if (Object.values(value).includes("") && radio.channels.every((channel) => key in channel))
    delete radio[key];
}

/**
 * Makes the what-if values the device's own. As in the what-if, a SAR that they outdate is dropped.
 * A what-if counts positions in the order in which they were judged.
 */
export function keepWhatIf(device, params, judgedPositions) {
  const positions = positionsOf(device);
  const places = judgedPositions.map((judged) =>
    positions.find((own) => fold(own) === fold(judged)),
  );
  const typed = (name, c) => params[`${name}.${c}`] ?? params[name];
  device.transmitters.forEach((radio, t) =>
    radio.channels.forEach((channel, c) => {
      const row = { radio, channel };
      const set = (key, position, text) => {
        if (!text || inherited(device, row, key) === undefined) return;
        setField(device, row, key, position, text, positions);
        for (const outdated of key === "distance" ? [position] : places)
          MEASURED_SAR.forEach((sar) => setField(device, row, sar, outdated, "", positions));
        delete channel.claimed;
        delete device.claimed;
      };
      for (const key of Object.keys(POWER_LABELS)) set(key, undefined, typed(`${key}.${t}`, c));
      places.forEach((position, p) => set("distance", position, typed(`distance.${t}.${p}`, c)));
    }),
  );
  delete device.what_if;
}
