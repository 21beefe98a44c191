// The editor of a device: its grid, with its verdicts above and its forms below.
import { useMemo } from "preact/hooks";
import { Modal } from "../app/dialog.js";
import { busy, failure, notice, problemList } from "../app/parts.js";
import { h } from "../app/view.js";
import { closeTrace, DecisionPanel } from "../device/decision-panel.js";
import { ChannelGrid } from "./channel-grid.js";
import { radiosOf, rowsOf } from "./device-data.js";
import { identity } from "./identity.js";
import { card, groupsCard, leftovers, ownDetails, positionsCard, radiosCard } from "./forms.js";
import { editText } from "./questions.js";
import { located } from "./problems.js";

export function EditTab({ editing, answer, params }) {
  const { opened, stored } = editing;
  if (!opened)
    return stored.error ? failure("This device cannot be edited.", stored.error) : busy("Opening…");
  const fault = editing.fault ?? (answer.fresh && misread(answer.value, editing.value));
  if (fault) {
    const errors = answer.error?.errors ?? [];
    return notice(
      "error",
      "This file cannot be shown as a grid.",
      fault,
      asText(editing),
      problemList(errors),
    );
  }
  return h(Editor, { editing, answer, params });
}

/** The page and the engine each parse the text. No verdict may stand beside other channels than its own. */
function misread(device, value) {
  const judged = device?.sections
    .filter((it) => it.position_index === 0)
    .flatMap((it) => it.channels);
  return (
    judged && judged.length !== rowsOf(value).length && "Its text is spelled in an unusual way."
  );
}

function asText(editing) {
  return h("button", { onclick: () => editText(editing) }, "Edit as text");
}

function Editor({ editing, answer, params }) {
  const { converted, warnings } = editing.opened;
  const device = answer.fresh ? answer.value : null;
  const error = answer.fresh && radiosOf(editing.value).length > 0 && answer.error;
  const problems = useMemo(() => (error ? located(error.errors, editing.judgedText) : []), [error]);
  const traced = params.row && device?.packs.find(({ id }) => id === params.pack);
  return h(
    "div.editing",
    { onkeydown: editing.undo.onKey },
    converted &&
      notice(
        warnings.length > 0 ? "warning" : "info",
        `These values were read from ${editing.opened.name}, which is never changed.`,
        "Save makes a device file of them.",
        warnings.length > 0 && [
          " Check these points first: the device file keeps them only as comments.",
          problemList(warnings.map((message) => ({ message }))),
        ],
      ),
    identity(editing),
    h(ChannelGrid, { editing, device, problems, markets: answer.last?.markets ?? [] }),
    problems.some(({ key }) => !key) &&
      h("p.hint", "If no cell or form mends it: ", asText(editing)),
    h(
      "div.cards",
      h("div.wide", radiosCard(editing)),
      positionsCard(editing),
      groupsCard(editing),
      h("div.wide", card("Details", ownDetails(editing))),
      leftovers(editing),
    ),
    traced &&
      h(
        Modal,
        { label: "Trace", wide: true, onClose: closeTrace },
        h(DecisionPanel, { device, pack: traced, params }),
      ),
  );
}
