// The columns of the grid of channels, and the unit that each gives to a bare number.
import { BY_POSITION, levelsOf } from "./device-data.js";

/** Those that are not `usual` are shown when the device uses them, or on request. */
export const FIELDS = {
  radio: { label: "Radio", width: 100, usual: true },
  name: { label: "Channel", width: 84, usual: true },
  mode: { label: "Mode", width: 92, usual: true },
  frequency: { label: "Frequency", width: 122, usual: true, unit: "frequency" },
  power: { label: "Max. tune-up power", width: 134, usual: true, unit: "power" },
  measured: { label: "Measured power", unit: "power" },
  eirp: { label: "EIRP", unit: "power" },
  erp: { label: "ERP", unit: "power" },
  field: { label: "Field strength", width: 170 },
  gain: { label: "Antenna gain", width: 96, usual: true, unit: "gain" },
  loss: { label: "Cable loss", unit: "loss" },
  duty: { label: "Duty cycle" },
  short_antenna: { label: "Short antenna" },
  distance: { label: "Distance", width: 96, usual: true, unit: "distance" },
  exposure: { label: "Exposure" },
  sar: { label: "SAR", unit: "sar" },
  sar_10g: { label: "SAR, 10 g", unit: "sar" },
};

export const UNIT_CHOICES = {
  frequency: ["MHz", "GHz", "kHz"],
  power: ["dBm", "mW", "W"],
  distance: ["mm", "cm", "m"],
};

/** The user may choose others. A duty has none: 0.5 and 0.5% are both usual. */
export const units = {
  frequency: "MHz",
  power: "dBm",
  distance: "mm",
  gain: "dBi",
  loss: "dB",
  sar: "W/kg",
  ...JSON.parse(sessionStorage.getItem("units")),
};

export function chooseUnit(quantity, unit) {
  units[quantity] = unit;
  sessionStorage.setItem("units", JSON.stringify(units));
}

export function withUnit(key, typed) {
  const text = typed.replace(/\s+/g, " ").trim();
  const unit = units[FIELDS[key].unit];
  return unit && /\d/.test(text) && !/\p{L}/u.test(text.replace(/\de[-+]?\d| to /gi, ""))
    ? `${text} ${unit}`
    : text;
}

export function usedKeys(device) {
  return new Set(levelsOf(device).flatMap(Object.keys));
}

export function columnsOf(keys, positions) {
  return Object.entries(FIELDS)
    .filter(([key, { usual }]) => usual || keys.has(key))
    .flatMap(([key, { label, width = 112 }]) =>
      BY_POSITION.includes(key) && positions.length > 0
        ? positions.map((position) => ({ key, position, width, title: `${label}, ${position}` }))
        : [{ key, width, title: label }],
    );
}
