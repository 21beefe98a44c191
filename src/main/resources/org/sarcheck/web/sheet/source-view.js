// One file: its tables as they stand, how each number was used, and what the reading asks.
import { useLayoutEffect, useRef } from "preact/hooks";
import { call, get } from "../app/api.js";
import { busy, count, failure, notice, problemList, useAttempt } from "../app/parts.js";
import { deviceHref, href } from "../app/route.js";
import { h, useAnswer, useTitle } from "../app/view.js";
import { poll, world } from "../app/world.js";
import { deviceTable, sorted } from "../devices/device-table.js";
import { removeButton } from "../devices/intake.js";
import { Cells } from "./cells.js";
import { asParams, suppliedCard } from "./choices.js";
import { questionList } from "./questions.js";

const MOST_DEVICES = 300;

export function SourceView({ params }) {
  const { source } = params;
  const read = async () => {
    const [reading, sheet] = await Promise.all([
      get("source", { source }),
      get("source/cells", { source }),
    ]);
    return { ...reading, ...sheet };
  };
  const { last: file, error, fresh } = useAnswer(read, world.files);
  const { run, running, trouble } = useAttempt("That choice was not kept.");
  const latest = useRef({ sending: Promise.resolve(), waiting: 0 }).current;
  useLayoutEffect(() => {
    const warnOfUnsent = (event) => latest.waiting > 0 && event.preventDefault();
    addEventListener("beforeunload", warnOfUnsent);
    return () => removeEventListener("beforeunload", warnOfUnsent);
  }, []);
  useTitle(file?.name);
  if (error) return failure("This file could not be shown.", error);
  if (!file) return busy("Reading…");

  // A choice that is made before the last one is read must build on that one.
  if (!latest.options || (fresh && latest.waiting === 0)) latest.options = asParams(file.options);
  const choose = (change) => {
    const options = (latest.options = { ...latest.options, ...change(latest.options) });
    latest.waiting++;
    latest.sending = latest.sending.then(async () => {
      await run(() => call("PUT", "source", { source, keep: true, ...options }));
      await poll();
      latest.waiting--;
    });
  };
  const isSheet =
    !/\.(ya?ml|json)$/i.test(file.name) && (file.tables.length > 0 || file.devices.length === 0);
  const reading = { file, options: latest.options, choose };
  return [
    h(
      "div.heading",
      h(
        "div",
        h("h1", h("a.crumb", { href: href("devices") }, "Devices"), file.name),
        h("p.sub", `${count(file.devices.length, "device")} read`),
      ),
      h("div.actions", nextSteps(file), removeButton(source)),
    ),
    trouble,
    h(
      "div",
      { "aria-busy": running || !fresh },
      file.devices.length > 0 &&
        deviceTable(sorted(file.devices, params, file.verdicts).slice(0, MOST_DEVICES), params),
      file.devices.length > MOST_DEVICES &&
        h(
          "p",
          h(
            "a",
            { href: href("devices", { q: file.name }) },
            "See all of them in the table of devices",
          ),
        ),
      isSheet
        ? h(
            "div.reading",
            h("div", questionList(reading), h(Cells, { reading, place: params.cell })),
            suppliedCard(reading),
          )
        : deviceFileNotices(file),
    ),
  ];
}

function nextSteps({ devices, errors }) {
  const link = (tab, label, look) =>
    h("a.button", { class: look, href: deviceHref(devices[0], { tab }) }, label);
  return (
    devices.length === 1 &&
    errors.length === 0 && [
      link("channels", "Results"),
      link("edit", "Edit"),
      link("exhibit", "Exhibit", "primary"),
    ]
  );
}

function deviceFileNotices({ source, errors, notices, devices }) {
  return [
    errors.length > 0 &&
      notice(
        "error",
        devices.length ? "Part of this file was refused." : "This file was refused.",
        problemList(errors),
        h("a.button", { href: href("device", { source, tab: "edit" }) }, "Mend it in the editor"),
      ),
    notices.map((text) => notice("info", null, text)),
  ];
}
