// Ties the problems of a device's text to the rows and columns of its grid.
import { YamlText } from "../app/yaml-text.js";
import { FIELDS } from "./columns.js";
import { KEYS, placed, rowsOf } from "./device-data.js";

/**
 * Each problem with the `index` of its channel and the `key` of its field, where it has them. isAbout(text)
 * tells its cell from those at other positions, and finds the cells of a value that rows share.
 */
export function located(errors, text) {
  const yaml = new YamlText(text, KEYS);
  const rows = rowsOf(placed(yaml.value));
  const byLine = new Map();
  for (const { radio, channel, index } of rows) {
    const [first, last] = yaml.linesOf(radio.channels ? channel : radio);
    for (let line = first; line <= last; line++)
      byLine.set(line, byLine.has(line) ? undefined : index);
  }
  const problems = errors.map(({ line, message }) => {
    const [, lacking] =
      message.match(/ has no (frequency|power|distance)\./) ??
      message.match(/^(\w+) has no value/) ??
      [];
    const key = lacking ?? message.split(" ")[0];
    const { label } = Object.hasOwn(FIELDS, key) ? FIELDS[key] : {};
    const words = !label
      ? message
      : lacking
        ? `${label} is missing.`
        : label + message.slice(key.length);
    const isAbout = (cell) =>
      lacking ? !cell : message.includes(`"${cell}"`) || !message.includes('"');
    return { index: byLine.get(line), key: label && key, message: words, isAbout };
  });
  return [...new Map(problems.map((it) => [`${it.index} ${it.message}`, it])).values()];
}
