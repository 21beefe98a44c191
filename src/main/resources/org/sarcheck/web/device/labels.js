// The keys of a device file, in an officer's words.

export const POWER_LABELS = {
  power: "Tune-up power",
  measured: "Measured",
  eirp: "EIRP",
  erp: "ERP",
  field: "Field strength",
};

export const INPUT_LABELS = { ...POWER_LABELS, distance: "Distance" };
