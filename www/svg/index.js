// The package's entry `gray-partitions/svg`. It needs no DOM.
import { toNumber } from "../api/arguments.js";
import { Partition } from "../api/partition.js";
import { excerpt, inputError } from "../core/input-error.js";
import { loadedModule } from "../core/load.js";
import { toSvg } from "../export/svg.js";
import { pathNamedIn } from "../paths/index.js";
import { allSettings } from "../paths/names.js";
import { slipsIn } from "../paths/slips.js";
import { naming, readOrder } from "./order.js";
import { sizedSheet } from "./sizes.js";

export { init } from "../api/index.js";

const STILL_SETTINGS = ["steps", "width"];

/** @typedef {string | number | bigint | boolean | null | undefined} Value */

/**
 * The parameters of embed.html, with `steps` and `width`. `bits` or `word` chooses the Gray code.
 * @typedef {{ [Name in
 *   | "n" | "sequence" | "rank" | "explain" | "stage" | "example" | "within"
 *   | "bits" | "position" | "convert" | "rows"
 *   | "from" | "to" | "views" | "theme" | "predict" | "plain" | "height" | "width" | "steps"
 *   | "speed" | "controls" | "autoplay" | "loop"
 * ]?: Value } & { partition?: Value | Partition, word?: string | null }} SvgSettings
 */

/**
 * A figure as the text of an SVG file. Await `init()` first.
 * @param {SvgSettings} [settings]
 * @returns {string}
 */
export function svg(settings = {}) {
  loadedModule();
  if (Object.prototype.toString.call(settings) !== "[object Object]")
    throw inputError("syntax", () => "The settings must be an object, such as { n: 16 }.");
  const given = Object.entries(settings).filter(([, value]) => value !== undefined && value !== null);
  const texts = Object.fromEntries(
    given.map(([name, value]) => [name, naming([name], () => textOf(name, value))]),
  );
  const path = pathNamedIn(texts);
  const known = [...allSettings(path.names), ...STILL_SETTINGS];
  const unknown = Object.keys(texts).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw inputError(
      "syntax",
      () =>
        (slipsIn(path, [unknown], STILL_SETTINGS)?.message ??
          `“${excerpt(unknown)}” is not a setting of a still of <${path.tag}>.`) +
        ` Choose from: ${known.join(", ")}. With “bits” or “word”, the figure is a <gray-code>.`,
    );
  const order = readOrder(path, texts);
  const { sheet, size } = sizedSheet(order);
  return toSvg(sheet, order.palette, size);
}

/** @type {(name: string, value: unknown) => string} */
function textOf(name, value) {
  if (typeof value === "string") return value;
  // The number 10 could be the word 10 or the word 1010, and it has lost any leading 0s.
  if (name === "word") throw inputError("syntax", () => "Write a word as text, such as “0110”.");
  if (value instanceof Partition) return String(value);
  if (typeof value === "number" && Number.isInteger(value)) return String(toNumber(value));
  if (["number", "bigint", "boolean"].includes(typeof value)) return String(value);
  throw inputError("syntax", () => "It must be text, a number, a bigint or a boolean.");
}
