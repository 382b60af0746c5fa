// Cuts typed text into words, and says what each may mean. English is read on every page, beside the
// page's own language. This is not in src/parse, so that it adds nothing to the one-file script.
import { FULL_WIDTH, itemsOf } from "../language/formats.js";
import { ENGLISH, inLanguage, oncePerLanguage } from "../language/language.js";
import { trAs } from "../language/messages.js";
import { numberWords, smallSizePlurals } from "../text/notation.js";

/**
 * @typedef {object} Meaning
 * @property {bigint} [value] Of a number in words.
 * @property {boolean} [multiplies] As "hundred" does.
 * @property {boolean} [isPlural] As "twos" is.
 * @property {boolean} [onlyCounts] "a" and "no" are not numbers unless something follows.
 * @property {boolean} [isFigures]
 * @property {boolean} [isBetween]
 * @property {boolean} [isEnding]
 * @property {boolean} [isAnd]
 * @property {boolean} [isAround]
 */
/** @typedef {Meaning & { text: string, from: number, to: number }} Word */

/** Figures, a Chinese character, a run of other letters, a TeX command, or any one sign. */
const PIECE =
  /(\p{Nd}+(?:\.\p{Nd}+|(?<!,\p{Nd}{1,2})[,\u202f]\p{Nd}{3}(?!\p{Nd}))*)|\p{sc=Han}|\\?(?:(?!\p{sc=Han})[\p{L}\p{M}])+|\S/gu;
/** Longer runs are no words, and normalising a run of accents takes quadratic time. */
const LONGEST_WORD = 40;

/** Lists of the words that a student may type. Translators: give every usual spelling, with commas between. */
const lists = () => ({
  articles: trAs("typed: other words for 1")`a, an`,
  numbers: trAs(
    "typed: other number words, each with its value, and × if it multiplies the number before it",
  )`zero 0, thirty 30, forty 40, fifty 50, sixty 60, seventy 70, eighty 80, ninety 90, hundred ×100, thousand ×1000, million ×1000000`,
  isBetween: trAs("typed: between a count and a size")`blocks of size, block of size, blocks of, block of`,
  isEnding: trAs("typed: an ending after a size, as in 16s")`s`,
  isAnd: trAs("typed: between the parts of a list")`and`,
  isAround: trAs("typed: before or after an answer")`the, answer, rank, trail, is, st, nd, rd, th`,
});

/** Ignores case and accents, which a phone's keyboard makes hard to type. @param {string} word */
const bare = (word) =>
  word.length > LONGEST_WORD ? "" : word.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** @param {string} phrase */
const keyOf = (phrase) => (phrase.match(PIECE) ?? []).map(bare).join(" ");

/** @returns {[string, Meaning][]} The current language's phrases. A later entry adds to an earlier one. */
function entries() {
  const { articles, numbers, ...roles } = lists();
  /** @type {[string, Meaning][]} */
  const all = itemsOf(articles).map((word) => [word, { value: 1n, onlyCounts: true }]);
  // Chinese spells 12 as 10 and 2, and 三十二 must not be cut into 3 and 12.
  numberWords().forEach((word, value) => {
    if (word.length === 1 || !FULL_WIDTH.test(word))
      all.push([word, { value: BigInt(value), onlyCounts: value === 0 }]);
  });
  for (const item of itemsOf(numbers)) {
    const [, word, times, value] = item.match(/^([^×\d]+)(×?)(\d+)$/) ?? [];
    if (word) all.push([word, { value: BigInt(value), multiplies: Boolean(times), onlyCounts: false }]);
  }
  smallSizePlurals().forEach((word, level) => {
    if (!/\d/.test(word)) all.push([word, { value: 1n << BigInt(level), isPlural: true }]);
  });
  for (const [role, list] of Object.entries(roles))
    for (const word of itemsOf(list)) all.push([word, { [role]: true }]);
  return all;
}

const dictionary = oncePerLanguage(() => {
  const known = [...inLanguage(ENGLISH, entries), ...entries()];
  /** @type {Map<string, Meaning>} */
  const meanings = new Map();
  for (const [ending] of known.filter(([, { isEnding }]) => isEnding))
    for (const [word, { value, multiplies, onlyCounts }] of known)
      if (value && !multiplies && !onlyCounts && !FULL_WIDTH.test(word + ending))
        meanings.set(keyOf(word + ending), { value, isPlural: true });
  /** @type {Map<string, Meaning>} */
  const listed = new Map();
  for (const [phrase, meaning] of known)
    listed.set(keyOf(phrase), { ...listed.get(keyOf(phrase)), ...meaning });
  const mostPieces = Math.max(...[...listed.keys()].map((key) => key.split(" ").length));
  return { meanings: new Map([...meanings, ...listed]), mostPieces };
});

/** Text without the characters that cannot be seen. @param {string} text */
export const visible = (text) => text.replace(/\p{Default_Ignorable_Code_Point}/gu, "");

/**
 * The longest known phrase at each place, or else one piece.
 * @param {string} text
 */
export function wordsOf(text) {
  const { meanings, mostPieces } = dictionary();
  const pieces = [...text.matchAll(PIECE)];
  const keys = pieces.map(([piece]) => bare(piece));
  /** @type {Word[]} */
  const words = [];
  for (let at = 0; at < pieces.length;) {
    /** @param {number} length */
    const meaningOf = (length) => meanings.get(keys.slice(at, at + length).join(" "));
    let length = Math.min(mostPieces, pieces.length - at);
    while (length > 1 && !meaningOf(length)) length--;
    const [first, last] = [pieces[at], pieces[at + length - 1]];
    const [from, to] = [first.index, last.index + last[0].length];
    words.push({ ...meaningOf(length), isFigures: Boolean(first[1]), text: text.slice(from, to), from, to });
    at += length;
  }
  return words;
}

/** @type {(word: Word | undefined, next: Word | undefined) => boolean} */
export const touch = (word, next) => word !== undefined && word.to === next?.from;
