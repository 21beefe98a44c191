// A device file's plain values, read as the engine reads them. A channel's field may stand on the
// channel, its radio or the device, and the nearest one wins.
import { isPlainMap, same } from "../app/yaml-text.js";

export const INHERITED = [
  ...["frequency", "power", "measured", "eirp", "erp", "field", "gain", "loss", "duty"],
  ...["short_antenna", "distance", "exposure", "sar", "sar_10g"],
];
export const MEASURED_SAR = ["sar", "sar_10g"];
export const BY_POSITION = ["distance", "exposure", ...MEASURED_SAR];
export const USUAL_EXPOSURE = "head-body";

/** In the order in which they are written. */
export const KEYS = [
  ...[
    "format",
    "id",
    "guidance",
    "markets",
    "details",
    "what_if",
    "population",
    "name",
    "mode",
    "location",
  ],
  ...INHERITED,
  ...["channels", "transmitters", "simultaneous", "claimed", "expect", "x", "y", "z"],
];

/** On a channel: its place in the grid, which stays when it moves to another radio. */
export const PLACE = Symbol("place");

export function fold(text) {
  return String(text).normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
}

export function listOf(value) {
  return value ? [value].flat() : [];
}

export function radiosOf(device) {
  return listOf(device.transmitters);
}

/** A radio with no list of channels is one channel itself. */
export function channelsOf(radio) {
  return radio.channels ? listOf(radio.channels) : [{ [PLACE]: radio[PLACE] }];
}

export function levelsOf(device) {
  return [device, ...radiosOf(device).flatMap((radio) => [radio, ...listOf(radio.channels)])];
}

/** Gives each channel its place. Refuses what a grid could not show without losing some of it. */
export function placed(device) {
  if (!isPlainMap(device) || !levelsOf(device).every(isPlainMap))
    throw new Error("It is not laid out as radios with their channels.");
  let place = 0;
  const next = (level) => ({ ...level, [PLACE]: place++ });
  const transmitters = radiosOf(device).map((radio) =>
    radio.channels ? { ...radio, channels: listOf(radio.channels).map(next) } : next(radio),
  );
  return { ...device, transmitters };
}

/** In the grid's order. `index` counts the channels in the file's order, as results do. */
export function rowsOf(device) {
  return radiosOf(device)
    .flatMap((radio) =>
      channelsOf(radio).map((channel) => ({ radio, channel, place: channel[PLACE] })),
    )
    .map((row, index) => ({ ...row, index }))
    .sort((one, other) => one.place - other.place);
}

export function positionsOf(device) {
  const named = (keys) => {
    const names = new Map();
    for (const level of levelsOf(device)) {
      for (const [key, value] of Object.entries(level))
        if (keys.includes(key) && isPlainMap(value))
          Object.keys(value).forEach(
            (name) => names.has(fold(name)) || names.set(fold(name), name),
          );
    }
    return [...names.values()];
  };
  const positions = named(["distance", "exposure"]);
  return positions.length > 0 ? positions : named(MEASURED_SAR);
}

export function inherited(device, { radio, channel }, key) {
  return channel[key] ?? (INHERITED.includes(key) ? (radio[key] ?? device[key]) : undefined);
}

/** One value holds at every position. */
export function at(value, position) {
  if (!isPlainMap(value)) return String(value ?? "");
  const entry = Object.entries(value).find(([name]) => fold(name) === fold(position));
  return String(entry?.[1] ?? "");
}

export function textOf(device, row, { key, position }) {
  return key === "radio" ? at(row.radio.name) : at(inherited(device, row, key), position);
}

/** The device after `change` has worked on a copy of it. That may change any level, but no value in place. */
export function changed(device, change) {
  const transmitters = radiosOf(device).map((radio) => ({
    ...radio,
    channels: channelsOf(radio).map((channel) => ({ ...channel })),
  }));
  const copy = { ...device, transmitters };
  const shared = sharedValues(copy);
  change(copy);
  shared.forEach((each) => settle(copy, each));
  for (const radio of copy.transmitters) {
    const [only, second] = radio.channels;
    const isItsChannel = radio[PLACE] !== undefined && radio[PLACE] === only?.[PLACE];
    if (isItsChannel && !second && radio.frequency && Object.keys(only).length === 0)
      delete radio.channels;
  }
  return copy;
}

/** Each value of the device or of a radio, with the rows that take it. */
function sharedValues(device) {
  const rows = rowsOf(device);
  return [...device.transmitters, device].flatMap((level) =>
    INHERITED.filter((key) => key in level).map((key) => ({
      level,
      key,
      heirs: rows.filter((row) => holder(device, row, key) === level),
    })),
  );
}

function holder(device, { radio, channel }, key) {
  return [channel, radio, device].find((level) => key in level);
}

/** A shared value that no row takes any longer would stay unseen, with its faults. The new one takes its place. */
function settle(device, { level, key, heirs }) {
  const holders = heirs.map((row) => holder(device, row, key));
  const stayed = () => heirs.every(({ radio, channel }) => radio.channels.includes(channel));
  const isTaken = () => rowsOf(device).some((row) => holder(device, row, key) === level);
  if (!(key in level) || holders.length === 0 || holders.includes(level) || !stayed() || isTaken())
    return;
  const value = holders[0][key];
  const agree = holders.every((each) => same(each[key], value));
  if (agree) holders.forEach((each) => delete each[key]);
  put(level, key, agree && value);
}

/** Sets a key, or removes it for an empty value. */
export function put(level, key, value) {
  if (value && Object.keys(value).length > 0) level[key] = value;
  else delete level[key];
}
