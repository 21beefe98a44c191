// Shows the view that the address names, and shows it again when files change on disk.
import { get, UNREACHABLE } from "./api.js";
import { fill, h, keepingFocus } from "./dom.js";
import { busy, empty, failure, notice, place } from "./parts.js";
import { current, ruleHref } from "./route.js";
import { channelView } from "../device/channel-view.js";
import { deviceView } from "../device/device-view.js";
import { devicesView } from "../devices/devices-view.js";
import { acceptFiles } from "../devices/intake.js";
import { sourceView } from "../devices/source-view.js";
import { rulesView } from "../rules/rules-view.js";

const POLL_MS = 1500;
const LONGEST_CLICK_MS = 1000;

// A view is made with its root element. Its load(params, stale) fetches what it lacks, and returns
// a function that draws it and returns its title. Stale means that files have changed.
const VIEWS = {
  devices: devicesView,
  source: sourceView,
  device: deviceView,
  channel: channelView,
  rules: rulesView,
};

const main = document.getElementById("view");
let shown = {};
let turn = 0;
let stale = false;
let seenFiles;
let seenAlert;
let clickEnded;

function unknownView(root) {
  const draw = () => {
    fill(root, empty("There is no such page.", h("a", { href: "#/devices" }, "Go to the devices")));
    return "No such page";
  };
  return { load: async () => draw };
}

function enter(name, identity) {
  const root = h("div.view", busy("Judging…"));
  shown = { identity, root, view: (Object.hasOwn(VIEWS, name) ? VIEWS[name] : unknownView)(root) };
  fill(main, root);
  main.scrollTop = 0;
  main.focus({ preventScroll: true });
  for (const link of document.querySelectorAll("[data-views]")) {
    link.setAttribute(
      "aria-current",
      link.dataset.views.split(" ").includes(name) ? "page" : "false",
    );
  }
}

async function show() {
  const { view: name, params } = current();
  const identity = JSON.stringify([name, params.source, params.device]);
  if (identity !== shown.identity) enter(name, identity);
  const { root, view } = shown;
  const mine = ++turn;
  main.setAttribute("aria-busy", "true");
  try {
    const draw = await view.load(params, stale);
    await clickEnded;
    if (mine === turn) document.title = `${keepingFocus(main, draw)} · sarcheck`;
  } catch (error) {
    if (!error.errors) console.error(error);
    if (mine === turn) {
      fill(
        root,
        failure("This page could not be shown.", error),
        h("a", { href: "#/devices" }, "Go to the devices"),
      );
      shown.identity = null;
    }
  }
  if (mine === turn) {
    stale = false;
    main.removeAttribute("aria-busy");
  }
}

function alertOnce(key, content) {
  if (key !== seenAlert) fill(document.getElementById("alerts"), content);
  seenAlert = key;
}

function brokenRules([first]) {
  return notice(
    "warning",
    "The rules folder has a problem, so the last working rules stay in use.",
    h("a", { href: ruleHref(first.source, first.line) }, place(first)),
    " ",
    first.message,
  );
}

async function poll() {
  try {
    const state = await get("state");
    const errors = state.rule_errors;
    alertOnce(JSON.stringify(errors), errors.length > 0 && brokenRules(errors));
    fill(
      document.getElementById("versions"),
      `version ${state.program} · rules ${state.rules.slice(0, 8)}`,
    );
    const files = [state.rules, state.stored_rules, state.devices, errors.length].join();
    if (seenFiles && files !== seenFiles) {
      stale = true;
      show();
    }
    seenFiles = files;
  } catch {
    alertOnce("unreachable", notice("error", null, UNREACHABLE));
  }
}

async function follow() {
  if (!document.hidden) await poll();
  setTimeout(follow, POLL_MS);
}

/** Leaving a field draws the page again, which must not remove a button in the middle of a click. */
function holdDuringClick(event) {
  if (event.button !== 0 || !event.target.closest("a, button")) return;
  clickEnded = new Promise((resolve) => {
    for (const end of ["pointerup", "pointercancel"])
      addEventListener(end, () => setTimeout(resolve), { once: true });
    setTimeout(resolve, LONGEST_CLICK_MS);
  });
}

addEventListener("pointerdown", holdDuringClick);
addEventListener("hashchange", show);
acceptFiles();
await follow();
show();
