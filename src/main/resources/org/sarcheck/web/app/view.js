// How views are written and drawn. Preact sets text only as text, so a user's words cannot become markup.
import { h as element, options, render } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

// Control and direction characters are spelled out, as in every other output.
const ACTING = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;

export function plain(text) {
  return text.replace(ACTING, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function spelled(child) {
  if (Array.isArray(child)) return child.map(spelled);
  return typeof child === "string" ? plain(child) : child;
}

/** h("td.number", {title: "…"}, children…), or h(Component, props). Attributes may be left out. */
export function h(type, ...rest) {
  const props = rest[0]?.constructor === Object ? rest.shift() : {};
  if (typeof type !== "string") return element(type, props, ...rest);
  const [tag, ...classes] = type.split(".");
  const names = [...classes, props.class].filter(Boolean).join(" ");
  const title = props.title ? { title: props.title } : {};
  const { title: _, ...others } = props;
  return element(tag, { ...others, ...title, class: names || null }, ...rest.map(spelled));
}

let page;
let drawing = false;

export function mount(Page) {
  page = Page;
  redraw();
}

/** Draws the page from its state. A blur may ask for this in the middle of a drawing. */
export function redraw() {
  if (drawing) queueMicrotask(redraw);
  else if (page) draw(() => render(element(page), document.getElementById("page")));
}

function draw(work) {
  drawing = true;
  try {
    work();
  } finally {
    drawing = false;
  }
}

// Preact's own drawings, after a change of a view's state, must not be broken into either.
options.debounceRendering = (work) => queueMicrotask(() => draw(work));

/**
 * The answer to a request, which is made again when `about` changes; none is made for a null request.
 * It has a value or an error, and the last value that there was. Until it is fresh, it is about
 * something else, and must not be shown as a result.
 */
export function useAnswer(request, ...about) {
  const key = JSON.stringify(about);
  const [answer, setAnswer] = useState({});
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let wanted = Boolean(request);
    const settle = (outcome) =>
      wanted && setAnswer(({ last }) => ({ key, last: outcome.value ?? last, ...outcome }));
    queue.current = queue.current.then(
      () =>
        wanted &&
        request().then(
          (value) => settle({ value }),
          (error) => settle({ error }),
        ),
    );
    return () => (wanted = false);
  }, [key, Boolean(request)]);
  return { ...answer, fresh: Boolean(request) && answer.key === key };
}

export function useTitle(title) {
  useEffect(() => {
    if (title) document.title = `${title} · sarcheck`;
  }, [title]);
}
