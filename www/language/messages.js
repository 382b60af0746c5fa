// Tags for the template strings that readers see. docs/languages.md says how to write a message.
import { catalogues, currentLanguage } from "./language.js";

/** @typedef {string | number | bigint} Value */
/** @typedef {(strings: TemplateStringsArray, ...values: (Value | Record<string, Value>)[]) => string} Tag */

export const FORM_SEPARATOR = " | ";

/**
 * A message's key in a compiled catalogue. A hash keeps a second copy of the English out of the script.
 * @type {(context: string, pattern?: string) => string}
 */
export function keyOf(context, pattern = "") {
  let hash = 0;
  for (const character of context + pattern) hash = (hash * 131 + character.charCodeAt(0)) % 36 ** 5;
  return hash.toString(36);
}

/**
 * Joins the fixed parts of a message, with a numbered mark for each value between them.
 * @param {readonly string[]} strings
 */
export const patternOf = (strings) =>
  strings.map((text, index) => (index > 0 ? `%${index - 1}%` : "") + text.replaceAll("%", "%%")).join("");

/** @type {(pattern: string, valueOf: (name: string) => unknown) => string} */
export const filled = (pattern, valueOf) =>
  pattern.replace(/%(\w*)%/g, (_, name) => (name ? String(valueOf(name)) : "%"));

/** A cache, since pictures ask for their words in every frame. @type {WeakMap<object, { key: string, forms: string[] }>} */
const known = new WeakMap();

/** @type {(context: string, count?: number | bigint) => Tag} */
const tagFor =
  (context, count = 1) =>
  (strings, ...values) => {
    let english = known.get(strings);
    if (!english) {
      const pattern = patternOf(strings);
      english = { key: keyOf(context, pattern), forms: pattern.split(FORM_SEPARATOR) };
      known.set(strings, english);
    }
    const catalogue = catalogues[currentLanguage()];
    const translated = catalogue?.messages[english.key];
    const form = Array.isArray(translated)
      ? translated[Number(catalogue?.formFor(Number(count)))]
      : translated;
    return filled(form ?? english.forms[Number(Number(count) !== 1)], (index) => {
      const value = values[Number(index)];
      return typeof value === "object" ? Object.values(value)[0] : value;
    });
  };

/** Translates a message: tr`There is no ${size} to split.` */
export const tr = tagFor("");

/**
 * For English that needs another translation here than elsewhere: trAs("button")`Back`.
 * @param {string} context
 */
export const trAs = (context) => tagFor(context);

/**
 * For a message with a singular and a plural: trPlural(count)`${count} bit | ${count} bits`.
 * @param {number | bigint} count
 */
export const trPlural = (count) => tagFor("", count);
