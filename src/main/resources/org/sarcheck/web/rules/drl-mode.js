// Highlighting for rule files.

const KEYWORDS = "rule|when|then|end|not|in|null|true|false";

/** Helpers are the names that a rule can call, as the server gives them. */
export function drlMode(helpers) {
  const { Mode } = ace.require("ace/mode/text");
  const { TextHighlightRules } = ace.require("ace/mode/text_highlight_rules");

  class DrlRules extends TextHighlightRules {
    constructor() {
      super();
      this.$rules = {
        start: [
          { token: "comment", regex: /\/\/.*$/ },
          { token: "comment", regex: /\/\*/, next: "comment" },
          { token: "string", regex: /"(?:\\.|[^"\\])*"?/ },
          { token: "meta.tag", regex: /@\w+/ },
          { token: "variable", regex: /\$\w+/ },
          { token: "keyword", regex: `\\b(?:${KEYWORDS})\\b` },
          { token: "support.function", regex: `\\b(?:${helpers.join("|")})\\b` },
          { token: "support.type", regex: /\b[A-Z]\w*/ },
          { token: "constant.numeric", regex: /\b\d+(?:\.\d+)?(?:[eE][-+]?\d+)?\b/ },
          { token: "text", regex: /\w+/ },
        ],
        comment: [{ token: "comment", regex: /\*\//, next: "start" }, { defaultToken: "comment" }],
      };
    }
  }

  return Object.assign(new Mode(), { HighlightRules: DrlRules, lineCommentStart: "//" });
}
