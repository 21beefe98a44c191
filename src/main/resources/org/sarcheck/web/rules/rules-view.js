// The rule editor's page: files, the editor with its problems, and the rules or the trial.
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { keep } from "../app/api.js";
import { tick } from "../app/controls.js";
import {
  busy,
  count,
  empty,
  failure,
  notice,
  place,
  problemList,
  ruleLink,
  tabs,
} from "../app/parts.js";
import { adjust, changed } from "../app/route.js";
import { h, useAnswer, useTitle } from "../app/view.js";
import { world } from "../app/world.js";
import { draftActions, onShortcut } from "./draft-actions.js";
import * as drafts from "./drafts.js";
import { TextEditor } from "./editor.js";
import { fileList, rulesTabs } from "./file-list.js";
import { ruleAt, ruleList } from "./rule-list.js";
import { TableEditor } from "./table-editor.js";
import { trialReport } from "./trial.js";
import { workshop } from "./workshop.js";

const CHECK_AFTER_MS = 400;

let lastPath;

export function RulesView({ params }) {
  const { last, error } = useAnswer(() => workshop.refresh(), world.files);
  if (error) return failure("The rules could not be shown.", error);
  return last && drafts.loaded() ? h(Desk, { params }) : busy("Running the fixtures…");
}

function Desk({ params }) {
  const paths = workshop.paths();
  const wanted = [params.file, lastPath, drafts.all()[0]?.path, workshop.rules[0]?.file];
  const path = (lastPath = wanted.find((each) => paths.includes(each)) ?? paths[0]);
  const editor = useRef();
  const side = useRef();
  const [line, setLine] = useState(1);
  const goTo = (number) => editor.current?.goTo(number);
  const isTable = /\.csv$/i.test(path);
  const onTrial = params.tab === "trial";
  const text = workshop.text(path);
  const rules = workshop.rules.filter(({ file }) => file === path);
  const rule = ruleAt(rules, text, line);
  useTitle(path);
  useEffect(() => {
    const timer = setTimeout(() => workshop.check(), CHECK_AFTER_MS);
    return () => clearTimeout(timer);
  }, [drafts.body(), world.files]);
  useEffect(() => {
    if (params.file === path && Number(params.line) > 0) goTo(Number(params.line));
  }, [path, params.line]);
  useLayoutEffect(() => {
    const chosen = side.current.querySelector(".chosen");
    side.current.scrollTop = chosen ? chosen.offsetTop - side.current.clientHeight / 3 : 0;
  }, [rule, onTrial]);
  const editing = {
    path,
    text,
    handle: editor,
    problems: workshop.checking ? [] : workshop.problems.filter(({ source }) => source === path),
    onEdit: (edited) => drafts.edit(path, edited, workshop.stored(path)),
    onLine: setLine,
  };
  return [
    rulesTabs("rules"),
    h(
      "div.workshop",
      { onkeydownCapture: onShortcut },
      fileList(paths, path, workshop.problems),
      h(
        "section.desk",
        h(
          "div.toolbar",
          h("h1.grows", h("span.place", { title: workshop.listing.location }, path)),
          isTable &&
            tick("As text", Boolean(params.text), (on) => adjust({ text: on ? "true" : null })),
          draftActions(path),
        ),
        h("div.notices", warnings(params.file, paths)),
        drafts.removes(path)
          ? empty("The draft deletes this file.", "Discard keeps it.")
          : isTable && !params.text
            ? h(TableEditor, { key: path, ...editing })
            : h(TextEditor, { helpers: workshop.listing.helpers, ...editing }),
        h("div.status", { role: "status" }, checkResult(paths, path, goTo)),
      ),
      h(
        "aside",
        h("h2.unseen", "About this file"),
        tabs("About the rules", [
          ["Rules and fixtures", changed({ tab: null }), !onTrial],
          ["What the draft changes", changed({ tab: "trial" }), onTrial],
        ]),
        h(
          "div.side",
          { ref: side, tabindex: 0 },
          onTrial
            ? trialReport(workshop.trial, workshop.trialIsOutdated())
            : ruleList(rules, rule, workshop.listing.rules, goTo),
        ),
      ),
    ),
  ];
}

function warnings(file, paths) {
  const { read_only: readOnly } = workshop.listing;
  const conflict = ({ path, text }) =>
    notice(
      "warning",
      `${path} changed on disk while you were editing it.`,
      "Your draft cannot be saved over it. Discard shows the new text. ",
      h(
        "button",
        { onclick: () => keep(path.split("/").pop(), new Blob([text])) },
        "Keep a copy of my draft",
      ),
    );
  return [
    file && !paths.includes(file) && notice("warning", null, `There is no rule file ${file}.`),
    readOnly && notice("info", null, readOnly),
    workshop.conflicts().map(conflict),
  ];
}

function checkResult(paths, path, goTo) {
  const { problems, checking, listing } = workshop;
  const link = (problem) =>
    paths.includes(problem.source)
      ? h(
          "span",
          { onclick: () => problem.source === path && goTo(problem.line || 1) },
          ruleLink(problem.source, problem.line, place(problem)),
        )
      : h("span.place", place(problem));
  if (problems.length > 0)
    return notice(
      "error",
      `${count(problems.length, "problem")}. The working rules stay in use.`,
      problemList(problems, link),
    );
  const saved = `These are the rules in use${listing.location ? `, from ${listing.location}` : ""}`;
  const passes = `✓ The draft passes the check · ${count(drafts.count(), "file")} not saved`;
  return h("p", checking ? "Checking…" : drafts.count() > 0 ? passes : saved);
}
