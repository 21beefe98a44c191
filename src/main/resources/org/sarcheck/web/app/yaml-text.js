// A YAML text as plain values, and the same text with changed values. Comments, order, quotes and
// anchors stay wherever the values did not change. Every scalar is a string, so digits stay too.
import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  Pair,
  parseDocument,
  Scalar,
  YAMLMap,
  YAMLSeq,
} from "yaml";

/** On a map in a list: the node that it came from. Copying the map carries it along. */
const NODE = Symbol("node");
const MERGE = "<<";

export function isPlainMap(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export class YamlText {
  #text;
  #keys;
  #json;
  #document;
  #lines = new LineCounter();
  #values = new Map();
  #anchors = new Map();
  #targets = new Map();
  #intact;

  /** The known keys are read in any letter case and with spaces or dashes, and a new one is written in their order. */
  constructor(text, keys) {
    this.#text = text;
    this.#keys = keys;
    this.#json = /^\s*\{\s*"/.test(text);
    this.#document = parseDocument(text.replaceAll("\r\n", "\n"), {
      schema: "failsafe",
      lineCounter: this.#lines,
      logLevel: "silent",
      uniqueKeys: (a, b) => a.value === b.value,
    });
    const [fault] = this.#document.errors;
    if (fault) throw new Error(`Line ${fault.linePos?.[0].line ?? 1} is not valid YAML.`);
    this.value = this.#read(this.#document.contents) || {};
  }

  /** The first and the last line of a map that stands in a list. */
  linesOf(value) {
    const [start, end] = value[NODE]?.range ?? [0, 1];
    return [this.#lines.linePos(start).line, this.#lines.linePos(end - 1).line];
  }

  #key(pair) {
    const key = String(pair.key?.value ?? "");
    const word = key
      .normalize("NFKC")
      .toLowerCase()
      .trim()
      .replace(/[\s_\p{Pd}−]+/gu, "_");
    return this.#keys.includes(word) ? word : key;
  }

  #read(node) {
    if (isAlias(node)) {
      if (!this.#anchors.has(node.source)) throw new Error(`*${node.source} names no anchor.`);
      this.#targets.set(node, this.#anchors.get(node.source));
      const value = this.#values.get(this.#targets.get(node));
      return isPlainMap(value) ? { ...value, [NODE]: node } : value;
    }
    let value = String(node?.value ?? "");
    if (isSeq(node)) value = node.items.map((item) => this.#read(item));
    if (isMap(node)) {
      const entries = node.items.map((pair) => [this.#key(pair), this.#read(pair.value)]);
      const merged = entries.filter(([key]) => key === MERGE).flatMap(([, maps]) => [maps].flat());
      const own = Object.fromEntries(entries.filter(([key]) => key !== MERGE));
      value = { ...Object.assign({}, ...merged.reverse()), ...own, [NODE]: node };
    }
    if (node?.anchor) this.#anchors.set(node.anchor, node);
    this.#values.set(node, value);
    return value;
  }

  write(value) {
    this.#intact = new Set();
    const document = this.#document;
    const original = document.contents;
    document.contents = this.#written(value, original, 0);
    try {
      return document.contents === original
        ? this.#text
        : this.#styled(document.toString(this.#style()));
    } finally {
      document.contents = original;
    }
  }

  #style() {
    return {
      lineWidth: this.#json ? 100 : 0,
      flowCollectionPadding: /\{ \S/.test(this.#text),
      indentSeq: !/^(\w+):\s*\n- /m.test(this.#text),
      doubleQuotedAsJSON: true,
      ...(this.#json && { defaultStringType: "QUOTE_DOUBLE", collectionStyle: "flow" }),
    };
  }

  /** The library leaves one space before a comment, and knows one kind of line end. */
  #styled(text) {
    const squeezed = (line) => line.replace(/(\S) +#/, "$1 #").replace(/^ +#/, "#");
    const lines = new Map(
      this.#text
        .split(/\r?\n/)
        .filter((line) => line.includes("#"))
        .map((line) => [squeezed(line), line]),
    );
    return text
      .split("\n")
      .map((line) => lines.get(squeezed(line)) ?? line)
      .join(this.#text.includes("\r\n") ? "\r\n" : "\n");
  }

  /** The node itself if it still holds this value, and otherwise one that does. */
  #written(value, node, depth) {
    let result;
    if (isAlias(node)) {
      const target = this.#targets.get(node);
      if (this.#intact.has(target) && same(value, this.#values.get(target))) return node;
    } else if (isMap(node) && isPlainMap(value)) {
      result = withItems(node, this.#pairs(value, node, depth));
    } else if (isSeq(node) && Array.isArray(value)) {
      const source = (item, i) => (isPlainMap(item) ? item[NODE] : node.items[i]);
      result = withItems(
        node,
        value.map((item, i) => this.#written(item, source(item, i), depth + 1)),
      );
    } else if (isScalar(node) && value === this.#values.get(node)) result = node;
    if (result === node && node?.anchor) this.#intact.add(node);
    const { comment, commentBefore, spaceBefore } = node ?? {};
    return (
      result ??
      Object.assign(this.#created(value, node ? depth + 1 : depth), {
        comment,
        commentBefore,
        spaceBefore,
      })
    );
  }

  #pairs(value, node, depth) {
    const given = {};
    const pairs = node.items.flatMap((pair) => {
      const key = this.#key(pair);
      if (key === MERGE) return this.#keepsMerge(pair, value, given) ? [pair] : [];
      if (!Object.hasOwn(value, key)) return [];
      const written = this.#written(value[key], pair.value, depth + 1);
      return [written === pair.value ? pair : new Pair(pair.key, written)];
    });
    const own = new Set(pairs.map((pair) => this.#key(pair)));
    for (const key of Object.keys(value)) {
      if (own.has(key) || same(given[key], value[key])) continue;
      const rank = this.#keys.indexOf(key);
      const before = pairs.findIndex(
        (pair) => rank >= 0 && this.#keys.indexOf(this.#key(pair)) > rank,
      );
      const pair = new Pair(scalar(key), this.#written(value[key], null, depth + 1));
      pairs.splice(before < 0 ? pairs.length : before, 0, pair);
    }
    return pairs;
  }

  /** A merge stays while its maps are as they were, and none of their keys was removed. */
  #keepsMerge(pair, value, given) {
    const targets = (pair.value.items ?? [pair.value]).map((alias) => this.#targets.get(alias));
    if (!targets.every((target) => this.#intact.has(target))) return false;
    const merged = Object.assign(
      {},
      ...targets.map((target) => this.#values.get(target)).reverse(),
    );
    if (!Object.keys(merged).every((key) => Object.hasOwn(value, key))) return false;
    return Object.assign(given, merged);
  }

  /** What holds no list of maps is written on one line, but for the maps at the top. */
  #created(value, depth) {
    if (typeof value === "string") return scalar(value);
    const isList = Array.isArray(value);
    const node = this.#written(value, isList ? new YAMLSeq() : new YAMLMap(), depth);
    const long = (each) => Array.isArray(each) && each.some(isPlainMap);
    node.flow = isList ? !long(value) : depth > 1 && !Object.values(value).some(long);
    return node;
  }
}

/** A changed node loses its anchor, so that its aliases keep the old value. */
function withItems(node, items) {
  if (items.length === node.items.length && items.every((item, i) => item === node.items[i]))
    return node;
  const { comment, commentBefore, spaceBefore } = node;
  const flow = node.flow && node.items.length > 0;
  return Object.assign(new node.constructor(), {
    items,
    flow,
    comment,
    commentBefore,
    spaceBefore,
  });
}

function scalar(text) {
  return Object.assign(new Scalar(text), /^(null|~|<<|)$/i.test(text) && { type: "QUOTE_DOUBLE" });
}

export function same(one, other) {
  if (!one || !other || one === other || typeof one !== "object" || typeof other !== "object")
    return one === other;
  const keys = Object.keys(one);
  return (
    Array.isArray(one) === Array.isArray(other) &&
    keys.length === Object.keys(other).length &&
    keys.every((key) => same(one[key], other[key]))
  );
}
