// Says what an edit did that its cells do not show.
import { toast } from "../app/parts.js";
import { same } from "../app/yaml-text.js";
import { POWER_LABELS } from "../device/labels.js";
import { inherited, MEASURED_SAR, radiosOf, rowsOf } from "./device-data.js";

const MEASURED_AT = ["frequency", "distance", "duty", ...Object.keys(POWER_LABELS)];

export function remind(before, after) {
  if (radiosOf(after).length > radiosOf(before).length && "simultaneous" in before)
    toast("The new radio is taken to transmit with all the others. Check “Transmit together”.");
  else if (outdatesSar(before, after))
    toast("A changed row has a measured SAR. Check that it holds for the new values.");
}

function outdatesSar(before, after) {
  const measured = rowsOf(after).filter((row) =>
    MEASURED_SAR.some((key) => inherited(after, row, key)),
  );
  const earlier = new Map(measured.length > 0 ? rowsOf(before).map((row) => [row.place, row]) : []);
  const moved = (row, key) =>
    !same(inherited(before, earlier.get(row.place), key), inherited(after, row, key));
  return measured.some(
    (row) => earlier.has(row.place) && MEASURED_AT.some((key) => moved(row, key)),
  );
}
