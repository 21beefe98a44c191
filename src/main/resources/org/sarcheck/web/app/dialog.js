// Dialogs. The browser holds the focus in one, closes it on Esc, and gives the focus back.
import { render } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useAttempt } from "./parts.js";
import { current } from "./route.js";
import { h } from "./view.js";

export function Modal({ label, wide, onClose, children }) {
  const dialog = useRef();
  useLayoutEffect(() => {
    dialog.current.showModal();
    return () => dialog.current?.close();
  }, []);
  return h(
    "dialog",
    { ref: dialog, class: wide && "wide", "aria-label": label, onclose: onClose },
    children,
  );
}

/**
 * Resolves to the form's values if the action was chosen, and to null otherwise. With no action, it
 * only tells. With work to do on the values, it stays open while that fails, and resolves to its result.
 */
export function ask(title, body, action, work = (values) => values) {
  return new Promise((resolve) => {
    const holder = document.body.appendChild(document.createElement("div"));
    const asked = subject();
    const left = () => subject() !== asked && end(null);
    addEventListener("hashchange", left);
    const end = (result) => {
      removeEventListener("hashchange", left);
      render(null, holder);
      holder.remove();
      resolve(result);
    };
    render(h(Question, { title, body, action, work, end }), holder);
  });
}

/** A question must not outlast the page that it is about. */
function subject() {
  const { view, params } = current();
  return JSON.stringify([view, params.source, params.device]);
}

function Question({ title, body, action, work, end }) {
  const { run, running, trouble } = useAttempt("That did not work.");
  const onsubmit = (event) => {
    event.preventDefault();
    if (running) return;
    run(async () => end((await work(Object.fromEntries(new FormData(event.target)))) ?? true));
  };
  return h(
    Modal,
    { label: title, onClose: () => end(null) },
    h(
      "form",
      { onsubmit },
      h("h2", title),
      body,
      trouble,
      h(
        "div.actions",
        h("button", { type: "button", onclick: () => end(null) }, action ? "Cancel" : "Close"),
        action && h("button.primary", { "aria-busy": running }, action),
      ),
    ),
  );
}
