// What an officer should know beside the verdict, the audit's findings included.
import { h } from "../app/view.js";
import { count, level, ruleLink, table } from "../app/parts.js";
import { changed, href } from "../app/route.js";

export function findingTally(findings) {
  const tags = ["error", "warning", "note"].map((word) => {
    const found = findings.filter((finding) => finding.level === word).length;
    return found > 0 && level(word, count(found, word));
  });
  return (
    findings.length > 0 &&
    h("a.tags.quiet", { href: changed({ tab: "findings", row: null, pack: null }) }, tags)
  );
}

export function findingsTab({ packs }, _, { source }) {
  const cell = ({ place }) =>
    source &&
    /column|table|page|paragraph/.test(place ?? "") && [
      " ",
      h("a", { href: href("source", { source, cell: place }) }, `See ${place}`),
    ];
  const line = (finding) =>
    h(
      "tr",
      h("td.tight", level(finding.level)),
      h("td.tight", finding.code),
      h("td.subject", finding.subject || "Device"),
      h("td", finding.message, cell(finding)),
      h(
        "td.tight",
        finding.rule && ruleLink(finding.rule.file, finding.rule.line, finding.rule.clause),
      ),
    );
  return packs
    .filter((pack) => pack.summary)
    .map((pack) =>
      h(
        "section",
        h("h2", pack.label, !pack.decides && h("span.muted", " · for comparison, and not audited")),
        pack.findings.length
          ? table(
              "findings",
              ["Level", "Finding", "Concerns", "Comment", "Rule"],
              pack.findings.map(line),
            )
          : h("p.card.muted", "No findings under this pack."),
      ),
    );
}
