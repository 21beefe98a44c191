// The rule editor's page: files, the editor with its problems, and the rules or the trial.
import { fill, h } from "../app/dom.js";
import { count, notice, place, problemList, ruleLink } from "../app/parts.js";
import { adjust, changing, current } from "../app/route.js";
import { DraftActions, keepCopyButton } from "./draft-actions.js";
import * as drafts from "./drafts.js";
import { Editor } from "./editor.js";
import { fileList } from "./file-list.js";
import { ruleAt, ruleList } from "./rule-list.js";
import { trialReport } from "./trial.js";
import { Workshop } from "./workshop.js";

const CHECK_AFTER_MS = 400;

// One for the life of the page, so that undo and the last trial outlast a look at a device.
let page;

export function rulesView(root) {
  page ??= new RulesPage();
  let loaded = false;
  return {
    async load(params, stale) {
      const reload = stale || !loaded;
      if (reload) await page.workshop.refresh();
      return () => {
        if (!loaded) page.mount(root);
        loaded = true;
        return page.open(params, reload);
      };
    },
  };
}

class RulesPage {
  workshop = new Workshop();
  #files = h("nav.files", { "aria-label": "Rule files" });
  #title = h("h1");
  #notices = h("div.notices");
  #status = h("div.status", { role: "status" });
  #tabs = h("nav.tabs", { "aria-label": "About the rules" });
  #side = h("div.side");
  #actions = new DraftActions(this.workshop, this);
  #editor;
  #path;
  #place;
  #rule;
  #shownTrial;
  #timer;

  mount(root) {
    this.#editor ??= new Editor(this.workshop.listing.helpers, {
      onEdit: (path, text) => this.#edited(path, text),
      onMove: () => this.#rule !== this.#ruleAtCursor() && this.#drawSide(),
    });
    this.#place = null;
    root.classList.add("workshop");
    root.addEventListener("keydown", (event) => this.#actions.onKey(event), true);
    const middle = h(
      "section.desk",
      h("div.toolbar", this.#title, this.#actions.element),
      this.#notices,
      this.#editor.element,
      this.#status,
    );
    fill(root, this.#files, middle, h("aside", this.#tabs, this.#side));
  }

  open({ file, line }, reloaded) {
    const paths = this.workshop.paths();
    this.#path =
      [file, drafts.all()[0]?.path, this.#path].find((path) => paths.includes(path)) ?? paths[0];
    if (reloaded && drafts.all().length > 0) this.recheck();
    this.draw();
    if (this.#place !== `${file}:${line}` && Number(line) > 0 && file === this.#path)
      this.#editor.goTo(Number(line));
    if (!this.#place)
      this.#files.querySelector("[aria-current]").scrollIntoView({ block: "nearest" });
    this.#place = `${file}:${line}`;
    return this.#path;
  }

  path() {
    return this.#path;
  }

  showTrial() {
    adjust({ tab: "trial", file: this.#path });
  }

  recheck() {
    this.workshop.checking = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.workshop.check().then(() => this.draw()), CHECK_AFTER_MS);
    // Ace reports a replacement as two changes, and must not be disturbed between them.
    queueMicrotask(() => this.draw());
  }

  draw() {
    const { workshop } = this;
    const paths = workshop.paths();
    if (!paths.includes(this.#path)) this.#path = paths[0];
    this.#editor.show(this.#path, workshop.text(this.#path));
    this.#editor.mark(workshop.checking ? [] : workshop.problems);
    this.#actions.update();
    fill(this.#files, fileList(paths, this.#path, workshop.problems));
    fill(this.#title, h("span.place", { title: workshop.listing.location }, this.#path));
    fill(this.#notices, this.#warnings());
    fill(this.#status, this.#checkResult(paths));
    this.#drawSide();
  }

  #edited(path, text) {
    drafts.edit(path, text, this.workshop.stored(path));
    this.recheck();
  }

  #warnings() {
    const { file } = current().params;
    const { read_only: readOnly } = this.workshop.listing;
    const conflict = (draft) =>
      notice(
        "warning",
        `${draft.path} changed on disk while you were editing it.`,
        "Your draft cannot be saved over it. Discard shows the new text. ",
        keepCopyButton(draft),
      );
    return [
      file &&
        !this.workshop.paths().includes(file) &&
        notice("warning", null, `There is no rule file ${file}.`),
      readOnly && notice("info", null, readOnly),
      this.workshop.conflicts().map(conflict),
      this.#actions.refusal,
    ];
  }

  #checkResult(paths) {
    const { problems, checking, listing } = this.workshop;
    const edited = drafts.all().length;
    const link = (problem) => {
      if (!paths.includes(problem.source)) return h("span.place", place(problem));
      const anchor = ruleLink(problem.source, problem.line, place(problem));
      anchor.addEventListener(
        "click",
        () => problem.source === this.#path && this.#editor.goTo(problem.line || 1),
      );
      return anchor;
    };
    if (problems.length > 0) {
      return notice(
        "error",
        `${count(problems.length, "problem")}. The working rules stay in use.`,
        problemList(problems, link),
      );
    }
    const saved = listing.location
      ? `These are the rules in use, from ${listing.location}`
      : "These are the rules in use";
    const state = checking
      ? "Checking…"
      : edited
        ? `✓ The draft passes the check · ${count(edited, "file")} not saved`
        : saved;
    return h("p", h("span", state), h("span", "Esc leaves the editor"));
  }

  #rulesHere() {
    return this.workshop.rules.filter(({ file }) => file === this.#path);
  }

  #ruleAtCursor() {
    return ruleAt(this.#rulesHere(), this.workshop.text(this.#path), this.#editor.line);
  }

  #drawSide() {
    const { workshop } = this;
    const onTrial = current().params.tab === "trial";
    const tab = (name, label, chosen) =>
      h(
        "a",
        { ...changing({ tab: name }), "aria-current": chosen ? "page" : null, "data-key": label },
        label,
      );
    this.#rule = this.#ruleAtCursor();
    fill(
      this.#tabs,
      tab(null, "Rules and fixtures", !onTrial),
      tab("trial", "What the draft changes", onTrial),
    );
    // Drawing the same trial again would close what the reader has opened.
    const trial = onTrial && `${workshop.trial?.milliseconds} ${workshop.trialIsOutdated()}`;
    if (!onTrial) {
      fill(
        this.#side,
        ruleList(this.#rulesHere(), this.#rule, workshop.listing.rules, (line) =>
          this.#editor.goTo(line),
        ),
      );
      this.#side.querySelector(".chosen")?.scrollIntoView({ block: "nearest" });
    } else if (trial !== this.#shownTrial) {
      fill(this.#side, trialReport(workshop.trial, workshop.trialIsOutdated())).scrollTop = 0;
    }
    this.#shownTrial = trial;
  }
}
