// The page of one device. While it has unsaved edits, every tab is about those.
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { Action, select } from "../app/controls.js";
import { ask } from "../app/dialog.js";
import { busy, count, failure, notice, problemList } from "../app/parts.js";
import { adjust, href } from "../app/route.js";
import { h, useAnswer, useTitle } from "../app/view.js";
import { world } from "../app/world.js";
import { keepWhatIf } from "../editor/channel-edits.js";
import { EditTab } from "../editor/edit-tab.js";
import { useEditing } from "../editor/editing.js";
import { discard, save, saveCopy } from "../editor/questions.js";
import { ExhibitTab } from "../exhibit/exhibit-tab.js";
import { downloads } from "./downloads.js";
import { fixtureButton } from "./fixture-dialog.js";
import { isWhatIf, judge, toJudge } from "./judged.js";
import { marketVerdicts } from "./markets.js";
import { results, resultTabs, TABS } from "./results.js";
import { rowsKey, whatIfNotice, withoutWhatIf } from "./what-if.js";

export function DeviceView({ params }) {
  const editing = useEditing(params);
  const known = ["edit", "exhibit", ...Object.keys(TABS)].includes(params.tab);
  const tab = known ? params.tab : params.source ? "channels" : "edit";
  // The editor's verdicts are those of the file as it would be saved.
  const asked = editing.address && {
    ...(tab !== "edit" && toJudge(params)),
    device: null,
    ...editing.address,
  };
  const answer = useAnswer(
    editing.settled && asked && (() => judge(asked)),
    asked,
    editing.revision,
    world.files,
  );
  const title =
    (editing.unsaved && tab === "edit" ? editing.value?.id : null) ??
    answer.last?.id ??
    params.device ??
    "New device";
  const actions = useSaveKey();
  // A what-if names its channel by number, which an edit may give to another.
  const isOfOtherRows =
    params.rows && answer.fresh && answer.value && params.rows !== rowsKey(answer.value);
  const outdatedWhatIf = (tab === "edit" || isOfOtherRows) && Object.keys(params).some(isWhatIf);
  useLayoutEffect(() => void (outdatedWhatIf && adjust(withoutWhatIf(params))), [outdatedWhatIf]);
  useTitle(String(title));
  const device = answer.fresh ? answer.value : null;
  const canSave =
    editing.opened &&
    (editing.unsaved || (tab === "edit" && params.source && !editing.opened.file.path));
  return [
    h(
      "div.heading",
      h(
        "div",
        h("h1", h("a.crumb", { href: href("devices") }, "Devices"), String(title)),
        origin(editing, answer.last, params),
      ),
      h(
        "div.actions",
        { ref: actions },
        editing.unsaved &&
          h(
            "span.unsaved",
            { role: "status" },
            editing.settled ? "draft kept, not saved" : "keeping the draft…",
          ),
        editing.unsaved && h(Action, { work: () => discard(editing) }, "Discard"),
        (canSave || tab === "edit") &&
          h(
            Action,
            {
              class: "primary save",
              title: "Ctrl+S",
              "aria-disabled": !canSave,
              work: () => canSave && save(editing),
            },
            "Save",
          ),
      ),
    ),
    editing.outdated &&
      notice(
        "error",
        `${editing.opened.name}, or the way in which it is read, has changed since you began to edit it.`,
        "This page shows your edits of the older values. Discard shows the new ones.",
        h(Action, { work: () => saveCopy(editing) }, "Save under another name"),
      ),
    resultTabs(tab, answer.last, { before: { edit: "Edit" }, after: { exhibit: "Exhibit" } }),
    tab === "edit"
      ? [marketVerdicts(answer, Boolean(asked)), h(EditTab, { editing, answer, params })]
      : judgedTab(tab, { editing, answer, params }, device),
  ];
}

function judgedTab(tab, { editing, answer, params }, device) {
  if (!editing.address)
    return editing.settled
      ? notice("info", null, "Type a channel under Edit first.")
      : busy("Opening…");
  const errors = answer.error?.errors;
  const mistyped =
    errors?.every(({ source }) => Object.hasOwn(params, source ?? "") && isWhatIf(source)) &&
    errors;
  const keep = async () => {
    const loss = h(
      "p",
      "A SAR holds only for the power and distance at which it was measured. Where these change, it is deleted from the device.",
    );
    if (
      device.measured_sar_dropped &&
      !(await ask("Delete a measured SAR?", loss, "Delete it, and keep these values"))
    )
      return;
    const positions = device.sections
      .filter((it) => it.transmitter_index === 0)
      .map((it) => it.position);
    editing.change((copy) => keepWhatIf(copy, params, positions));
    adjust(withoutWhatIf(params));
    await save(editing);
  };
  const whatIf = whatIfNotice(
    answer.last,
    params,
    mistyped,
    device && editing.opened && !editing.fault && keep,
  );
  // The table stays under a mistyped value, so that it can be mended where it was typed.
  if (errors && !(mistyped && answer.last && tab === "channels"))
    return [whatIf, !mistyped && failure("This device could not be judged.", answer.error)];
  if (!answer.last) return busy("Judging…");
  const { file_errors: refused } = answer.last;
  return [
    whatIf,
    refused.length > 0 &&
      notice(
        "error",
        "Part of its file was refused, and may belong to this device.",
        problemList(refused),
      ),
    tab === "exhibit"
      ? h(ExhibitTab, { editing, answer, params })
      : [
          h(
            "div.tools",
            guidanceChoice(answer.last, params),
            downloads(device),
            fixtureButton(device),
          ),
          results(answer.last, params, {
            tab,
            editable: true,
            mistyped,
            outdated: !device,
            source: !editing.unsaved && params.source,
          }),
        ],
  ];
}

/** Ctrl+S presses the Save button within the element that gets this ref. */
function useSaveKey() {
  const within = useRef();
  useEffect(() => {
    const onKey = (event) => {
      if (!(event.ctrlKey || event.metaKey) || event.key !== "s") return;
      event.preventDefault();
      // A field that is being typed in counts from Enter.
      if (event.target.matches("input"))
        event.target.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
      if (!document.querySelector("dialog"))
        setTimeout(() => within.current?.querySelector(".save")?.click());
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  return within;
}

function origin({ opened }, device, { source }) {
  if (!source) return h("p.sub", "It has no file yet.");
  const reading = { href: href("source", { source }) };
  const notes = device?.notices ?? [];
  return h(
    "p.sub",
    h("a.quiet", reading, opened?.name ?? device?.file ?? source),
    device && ` · ${device.population} population`,
    notes.length > 0 && [
      " · ",
      h(
        "a",
        { ...reading, title: notes.join("\n") },
        `${count(notes.length, "note")} on how it was read`,
      ),
    ],
  );
}

function guidanceChoice({ named, choices }, { guidance, market }) {
  const options = [
    ["", named.length ? "What the file names" : "The usual packs"],
    ...world.lists.markets
      .filter(({ id }) => id)
      .map(({ id, label }) => [`market ${id}`, `Market ${label}`]),
    ...choices.map((id) => [`guidance ${id}`, id]),
  ];
  const choose = (value) => {
    const [, name, id] = value.match(/^(\w+) (.*)/) ?? [];
    adjust({ guidance: null, market: null, ...(name && { [name]: id }) });
  };
  const chosen = guidance ? `guidance ${guidance}` : market && `market ${market}`;
  return h(
    "label.inline.grows",
    "Judge under",
    select({ name: "guidance" }, options, chosen, choose),
  );
}
