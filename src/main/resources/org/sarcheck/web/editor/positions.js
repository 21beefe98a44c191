// Changes to a device's test positions, in every map that names them.
import { isPlainMap } from "../app/yaml-text.js";
import { handDown } from "./channel-edits.js";
import {
  BY_POSITION,
  fold,
  levelsOf,
  MEASURED_SAR,
  positionsOf,
  put,
  USUAL_EXPOSURE,
} from "./device-data.js";

/** The first position takes the values that there are. A later one has no distance and no SAR yet. */
export function addPosition(device, name) {
  const known = positionsOf(device);
  const spread = (value) =>
    isPlainMap(value)
      ? value
      : Object.fromEntries((known.length ? known : [name]).map((each) => [each, value]));
  for (const level of levelsOf(device)) {
    if ("distance" in level)
      level.distance = { ...spread(level.distance), ...(known.length > 0 && { [name]: "" }) };
    if (isPlainMap(level.exposure)) level.exposure = { ...level.exposure, [name]: USUAL_EXPOSURE };
    MEASURED_SAR.filter((key) => key in level).forEach((key) => (level[key] = spread(level[key])));
  }
  if (!levelsOf(device).some((level) => "distance" in level))
    device.distance = Object.fromEntries([...known, name].map((each) => [each, ""]));
}

/** A null name removes the position. The values of the last one stay, with no name. */
export function renamePosition(device, old, name) {
  // A channel whose last SAR goes must not take that of its radio in its place.
  if (name === null)
    device.transmitters.forEach((radio) =>
      MEASURED_SAR.forEach((key) => handDown(device, radio, key)),
    );
  const isLast = name === null && positionsOf(device).length === 1;
  const renamed = (value) => {
    if (!isPlainMap(value)) return value;
    if (isLast) return Object.values(value)[0];
    const entries = Object.entries(value).map(([each, text]) => [
      fold(each) === fold(old) ? name : each,
      text,
    ]);
    return Object.fromEntries(entries.filter(([each]) => each !== null));
  };
  for (const level of levelsOf(device)) {
    BY_POSITION.filter((key) => key in level).forEach((key) =>
      put(level, key, renamed(level[key])),
    );
    for (const block of ["claimed", "expect"].filter((key) => isPlainMap(level[key]))) {
      const copy = { ...level[block] };
      Object.keys(copy)
        .filter((key) => isPlainMap(copy[key]))
        .forEach((key) => put(copy, key, renamed(copy[key])));
      put(level, block, copy);
    }
  }
}
