// Devices as rows that can be sorted by any column.
import { h } from "../app/view.js";
import { level, margin, table, verdict, words } from "../app/parts.js";
import { adjust, deviceHref, href } from "../app/route.js";

const LEVELS = ["error", "warning", "note"];
const FINDINGS_SHOWN = 2;

export function verdictOf(row) {
  return row.packs[0]?.verdict ?? "refused";
}

// Each key sorts what needs attention first.
const COLUMNS = [
  { name: "device", label: "Device", key: (row) => row.device },
  { name: "file", label: "File", key: (row) => row.file },
  {
    name: "verdict",
    label: "Verdict",
    key: (row, order) => -(order.indexOf(verdictOf(row)) + 1 || Infinity),
  },
  { name: "guidance", label: "Guidance", key: (row) => row.packs[0]?.guidance ?? "" },
  { name: "clause", label: "Worst case under", key: (row) => row.packs[0]?.worst.clause ?? "" },
  {
    name: "margin",
    label: "Margin",
    number: true,
    key: (row) => row.packs[0]?.worst.margin ?? Infinity,
  },
  {
    name: "findings",
    label: "Findings",
    key: (row) => LEVELS.indexOf(row.findings[0]?.level) + 1 || Infinity,
  },
  { name: "expected", label: "Fixture", key: (row) => (row.unmet ? -row.unmet.length : 1) },
];

export function sorted(rows, { sort, reverse }, verdictOrder) {
  const column = COLUMNS.find(({ name }) => name === sort);
  if (!column) return rows;
  const text = new Intl.Collator("en", { numeric: true });
  const compare = (a, b) =>
    typeof a === "string" ? text.compare(a, b) : Number(a > b) - Number(a < b);
  return [...rows].sort(
    (a, b) =>
      (reverse ? -1 : 1) * compare(column.key(a, verdictOrder), column.key(b, verdictOrder)),
  );
}

export function deviceTable(rows, params) {
  return table(
    "devices",
    COLUMNS.map((column) => heading(column, params)),
    rows.map(line),
  );
}

function heading({ name, label, number }, { sort, reverse }) {
  const chosen = sort === name;
  const onclick = () => adjust({ sort: name, reverse: chosen && !reverse ? "true" : null });
  return h(
    "th",
    {
      scope: "col",
      class: number && "number",
      "aria-sort": (chosen && (reverse ? "descending" : "ascending")) || null,
    },
    h("button.sort", { onclick }, label),
  );
}

function packName(pack) {
  return pack.label === pack.guidance ? pack.label : level("warning", pack.label);
}

function line(row) {
  const [best, ...others] = row.packs;
  const stacked = (first, each) => [first, others.map((pack) => h("div.other", each(pack)))];
  return h(
    "tr",
    h(
      "th.name",
      { scope: "row" },
      h("a", { href: deviceHref(row) }, row.device),
      row.what_if && [" ", level("warning", "what-if")],
    ),
    h(
      "td.file",
      h(
        "a.quiet",
        { href: href("source", { source: row.source }), title: `How ${row.file} was read` },
        row.file,
      ),
    ),
    h(
      "td.tight",
      stacked(verdict(verdictOf(row)), (pack) => verdict(pack.verdict)),
    ),
    best
      ? [
          h("td.tight", stacked(packName(best), packName)),
          h(
            "td.tight",
            { title: best.worst_name },
            stacked(best.worst.clause ?? "–", (pack) => pack.worst.clause ?? "–"),
          ),
          h(
            "td.number",
            stacked(margin(best.worst) ?? "–", (pack) => margin(pack.worst) ?? "–"),
          ),
          h("td", findings(row)),
        ]
      : h("td", { colspan: 4 }, row.errors[0].message),
    h(
      "td.tight",
      row.unmet && (row.unmet.length ? level("error", "fails") : h("span.muted", "holds")),
    ),
  );
}

function findings(row) {
  const rest = row.findings.slice(FINDINGS_SHOWN);
  const link = (content, title) =>
    h("a.quiet", { href: deviceHref(row, { tab: "findings" }), title, tabindex: -1 }, content);
  return h(
    "span.tags",
    row.findings
      .slice(0, FINDINGS_SHOWN)
      .map((it) => link(level(it.level, it.code), `${words(it.level)} × ${it.count}`)),
    rest.length > 0 && link(`+${rest.length}`, rest.map(({ code }) => code).join(", ")),
  );
}
