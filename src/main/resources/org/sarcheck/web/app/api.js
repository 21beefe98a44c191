// Calls the server's JSON routes.

/** A refusal, with each problem's source, line and message. */
class Refusal extends Error {
  constructor(status, errors) {
    super(errors[0].message);
    this.status = status;
    this.errors = errors;
  }
}

const UNREACHABLE =
  "The workbench is not answering. Start sarcheck again, and go on in the page that it opens. Your drafts will be there.";

const WORDED_FOR_THE_PAGE = { "Sarcheck-Page": "1" };

/** A query string without its empty values. A list repeats its name. */
export function query(params = {}) {
  const pairs = Object.entries(params)
    .flatMap(([name, value]) => [value].flat().map((each) => [name, each]))
    .filter(([, value]) => value !== null && value !== undefined && value !== "");
  return pairs.length ? `?${new URLSearchParams(pairs)}` : "";
}

async function request(method, path, params, body) {
  let response;
  try {
    response = await fetch(`api/v1/${path}${query(params)}`, {
      method,
      body,
      headers: WORDED_FOR_THE_PAGE,
    });
  } catch {
    throw new Refusal(0, [{ message: UNREACHABLE }]);
  }
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({}));
  throw new Refusal(
    response.status,
    answer.errors ?? [
      { message: `The workbench could not take this request (status ${response.status}).` },
    ],
  );
}

export async function call(method, path, params = {}, body = undefined) {
  return (await request(method, path, params, body)).json();
}

export function get(path, params) {
  return call("GET", path, params);
}

export function post(path, value) {
  return call("POST", path, {}, JSON.stringify(value));
}

export async function download(path, params) {
  const response = await request("GET", path, params);
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  keep(name, await response.blob());
}

/** Hands the browser a file to keep. */
export function keep(name, blob) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
