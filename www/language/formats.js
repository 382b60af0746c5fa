// Numbers, lists and punctuation in the current language. English mostly does without Intl, whose first
// call takes longer than drawing a figure.
import { currentLanguage, ENGLISH, oncePerLanguage } from "./language.js";
import { tr } from "./messages.js";

/** Chinese characters and their punctuation, which are all one em wide. */
export const FULL_WIDTH = /[\u3000-\u9fff\uff00-\uff60]/;

/**
 * A number with its thousands grouped. A space stands in for a point between groups, since the
 * fields refuse "1.000" as ambiguous, and a reader may copy a number into one.
 * @param {number | bigint} number With at most three decimals.
 */
export function formatNumber(number) {
  const language = currentLanguage();
  if (language === ENGLISH) return String(number).replace(/\B(?=(\d{3})+\b)/g, ",");
  const text = number.toLocaleString(language);
  return decimalMark() === "." ? text : text.replaceAll(".", "\u202f");
}

/** "2.5 million". @param {number} number A million or more. */
export function formatLarge(number) {
  const language = currentLanguage();
  if (language === ENGLISH) return `${formatNumber(Math.round(number / 1e5) / 10)} million`;
  return number.toLocaleString(language, { notation: "compact", compactDisplay: "long" });
}

export function decimalMark() {
  const language = currentLanguage();
  return language === ENGLISH ? "." : (1.5).toLocaleString(language)[1];
}

const ordinalRules = oncePerLanguage((language) => new Intl.PluralRules(language, { type: "ordinal" }));

/** @type {(number: bigint) => string} */
export const ordinalCategory = (number) => ordinalRules().select(Number(number % 10n ** 15n));

// British English has no comma before "and".
const [longLists, narrowLists] = /** @type {const} */ (["long", "narrow"]).map((style) =>
  oncePerLanguage((language) => new Intl.ListFormat(language === ENGLISH ? "en-GB" : language, { style })),
);

/**
 * Joins whole sentences, leaving out any that are falsy. Full-width punctuation has its space built in.
 * @param {(string | false | undefined | null)[]} parts
 */
export const sentences = (...parts) =>
  parts
    .filter(Boolean)
    .join(" ")
    .replace(/(?<=[\u3002\uff01\uff1f]) /g, "");

/** A title with its full stop, unless it is a question. @param {string} title */
export const asSentence = (title) => (/[?\uff1f]$/.test(title) ? title : tr`${title}.`);

/** @type {(label: string, text: string) => string} */
export const withColon = (label, text) => tr`${label}: ${text}`;

/**
 * Joins clauses, leaving out any that are empty.
 * @param {(string | undefined)[]} clauses
 * @returns {string}
 */
export const withSemicolons = (clauses) =>
  clauses
    .flatMap((clause) => clause || [])
    .reduce((first, next) => (first ? tr`${first}; ${next}` : next), "");

/** "a, then b, then c". @param {string[]} items At least one. */
export const listWithThen = (items) => items.reduce((first, next) => tr`${first}, then ${next}`);

/**
 * The items of a message that is a list. A translator may use either kind of comma.
 * @param {string} list
 */
export const itemsOf = (list) => list.split(/\s*[,\uff0c]\s*/).filter(Boolean);

/** "a, b and c". @param {string[]} items */
export const listWithAnd = (items) => longLists().format(items);

/** "a, b, c". @param {string[]} items */
export const listOf = (items) =>
  currentLanguage() === ENGLISH ? items.join(", ") : narrowLists().format(items);
