// A question that must be answered before going on.
import { h } from "./dom.js";

/** Resolves to true if the action was chosen, and to false otherwise. With no action, it only tells. */
export function ask(title, body, action) {
  return new Promise((resolve) => {
    const submit = (event) => {
      event.preventDefault();
      dialog.close("yes");
    };
    const close = () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    };
    const dialog = h(
      "dialog",
      { "aria-labelledby": "dialog-title", onclose: close },
      h(
        "form",
        { onsubmit: submit },
        h("h2", { id: "dialog-title" }, title),
        body,
        h(
          "div.actions",
          h(
            "button",
            { type: "button", onclick: () => dialog.close() },
            action ? "Cancel" : "Close",
          ),
          action && h("button.primary", action),
        ),
      ),
    );
    document.body.append(dialog);
    dialog.showModal();
  });
}
