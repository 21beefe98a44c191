// The frame of the page, and the view that the address names.
import { useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";
import { keptAlerts } from "./kept.js";
import { busy, empty, failure, notice, place, toasts } from "./parts.js";
import { current, href, ruleHref } from "./route.js";
import { h, mount, redraw } from "./view.js";
import { follow, world } from "./world.js";
import { ChannelView } from "../device/channel-view.js";
import { DeviceView } from "../device/device-view.js";
import { DevicesView } from "../devices/devices-view.js";
import { acceptFiles } from "../devices/intake.js";
import { HomeView } from "../home/home-view.js";
import { RecordView } from "../home/record-view.js";
import * as drafts from "../rules/drafts.js";
import { FixturesView } from "../rules/fixtures-view.js";
import { HistoryView } from "../rules/history-view.js";
import { RulesView } from "../rules/rules-view.js";
import { SourceView } from "../sheet/source-view.js";

const SECTIONS = {
  Start: { home: HomeView, record: RecordView },
  Devices: { devices: DevicesView, device: DeviceView, source: SourceView },
  "One channel": { channel: ChannelView },
  Rules: { rules: RulesView, fixtures: FixturesView, history: HistoryView },
};
const VIEWS = new Map(Object.values(SECTIONS).flatMap(Object.entries));

function Page() {
  const { view, params } = current();
  const identity = JSON.stringify([view, params.source, params.device, params.draft]);
  const link = ([label, views]) =>
    h(
      "a",
      { href: href(Object.keys(views)[0]), "aria-current": Object.hasOwn(views, view) && "page" },
      label,
      label === "Rules" && drafts.count() > 0 && h("span.unsaved", "unsaved"),
    );
  return [
    h(
      "header.bar",
      h(
        "a.brand",
        { href: href("home") },
        h("img", { src: "assets/icon.svg", alt: "", width: 20, height: 20 }),
        "sarcheck",
      ),
      h("nav", { "aria-label": "Workbench" }, Object.entries(SECTIONS).map(link)),
      world.state &&
        h(
          "span.versions",
          `version ${world.state.program} · rules ${world.state.rules.slice(0, 8)}`,
        ),
    ),
    h("div", { id: "alerts", role: "alert" }, alerts()),
    h(Main, { key: identity, view, params }),
    toasts(),
  ];
}

function Main({ view, params }) {
  const main = useRef();
  const [fault] = useErrorBoundary(console.error);
  useLayoutEffect(() => main.current.focus({ preventScroll: true }), []);
  const content = () => {
    if (fault) return failure("This page could not be shown.", fault);
    if (!world.lists) return busy("Starting…");
    return VIEWS.has(view)
      ? h(VIEWS.get(view), { params })
      : empty("There is no such page.", h("a", { href: href("home") }, "Go to the start"));
  };
  return h("main", { ref: main, tabindex: -1 }, h("div.view", { class: `of-${view}` }, content()));
}

function alerts() {
  const [broken] = world.state?.rule_errors ?? [];
  const earlier = world.lists?.earlier_packs ?? [];
  return [
    !world.reachable && notice("error", null, world.fault.message),
    broken &&
      notice(
        "warning",
        "The rules folder has a problem, so the last working rules stay in use.",
        h("a", { href: ruleHref(broken.source, broken.line) }, place(broken)),
        " ",
        broken.message,
      ),
    earlier.length > 0 &&
      notice(
        "warning",
        `Your copy of ${earlier.join(", ")} is from an earlier release, and lacks its corrections.`,
        h("a", { href: href("history") }, "See what differs"),
      ),
    keptAlerts(),
  ];
}

addEventListener("hashchange", redraw);
acceptFiles();
mount(Page);
follow();
