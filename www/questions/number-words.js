// Joins "two hundred and fifty-six", "treinta y dos" or "二十二" into one number. Each language gives only
// its words' values: a number is a falling sum, in which some words multiply what is before them.
import { FULL_WIDTH } from "../language/formats.js";
import { touch, wordsOf } from "./typed-words.js";

/** @import { Word } from "./typed-words.js" */

/** @typedef {Word & { hasSpace?: boolean, hasAnd?: boolean }} Term A word, or a whole number in words. */
/** @typedef {{ value: bigint, room: bigint }} Addend What is added after it must be less than `room`. */

const HYPHEN = /^[-\u2010\u2011\u2013]$/;

/**
 * The sum with one more word, or undefined if that word cannot come next.
 * @type {(sum: Addend[], word: Word, followsAnd: boolean) => Addend[] | undefined}
 */
function extended(sum, { value = 0n, multiplies }, followsAnd) {
  const kept = multiplies ? sum.filter((addend) => addend.value >= value) : sum;
  const factor = totalOf(sum.slice(kept.length)) || 1n;
  const place = 10n ** BigInt(String(value).length - 1);
  const added = {
    value: factor * value,
    room: multiplies ? value : value % place || value === 10n ? 1n : place,
  };
  const last = kept.at(-1);
  // "diez y seis" is an old spelling of 16, but "diez y cuatro" is two numbers.
  const isTeen = followsAnd && last?.value === 10n && value > 5n && value < 10n;
  if (last && !isTeen && (value === 0n || added.value >= last.room)) return undefined;
  return followsAnd && multiplies ? undefined : [...kept, added];
}

/** @param {Addend[]} sum */
const totalOf = (sum) => sum.reduce((total, { value }) => total + value, 0n);

/**
 * The longest number that starts at a word, and the index of its last word.
 * @type {(text: string, words: Word[], start: number) => [Term, number]}
 */
function numberAt(text, words, start) {
  let [sum, end, hasAnd] = [extended([], words[start], false) ?? [], start, false];
  while (words[end].value && !words[end].isPlural) {
    const link = words[end + 1];
    const isHyphen = touch(words[end], link) && HYPHEN.test(link.text) && touch(link, words[end + 2]);
    // The zero of 一百零二.
    const isGap = words[end].multiplies && link?.value === 0n && FULL_WIDTH.test(link.text);
    const at = end + (isHyphen || isGap || link?.isAnd ? 2 : 1);
    const word = words[at];
    if (word?.value === undefined || (word.onlyCounts && !link.isAnd)) break;
    // "thirty-twos" are 32s, and "thirty twos" are 2s.
    if (word.isPlural && !isHyphen) break;
    // A Chinese number has no space or "and" within it.
    const isChinese = FULL_WIDTH.test(word.text);
    if (isChinese && (link.isAnd || !touch(words[end], link))) break;
    // In speech 一百二 is 120, so it is not taken for 102.
    const isClipped = isChinese && !isGap && !word.multiplies && !words[at + 1]?.multiplies;
    const longer = extended(sum, word, Boolean(link.isAnd));
    if (!longer || (isClipped && sum[sum.length - 1].room > 10n)) break;
    [sum, end, hasAnd] = [longer, at, hasAnd || Boolean(link.isAnd)];
  }
  if (end === start) return [words[start], end];
  const [{ from, multiplies }, { to, isPlural }] = [words[start], words[end]];
  const typed = text.slice(from, to);
  return [
    { text: typed, from, to, value: totalOf(sum), multiplies, isPlural, hasAnd, hasSpace: /\s/.test(typed) },
    end,
  ];
}

/**
 * The words of a text, with those of each number made into one.
 * @param {string} text
 */
export function termsOf(text) {
  const words = wordsOf(text);
  /** @type {Term[]} */
  const terms = [];
  for (let at = 0; at < words.length; at++) {
    const [term, end] = numberAt(text, words, at);
    terms.push(term);
    at = end;
  }
  return terms;
}

/** @type {(term: Term | undefined) => boolean} */
export const isNumber = (term) => Boolean(term?.isFigures) || term?.value !== undefined;

/** Whether a term is a number in words that can stand alone. @type {(term: Term | undefined) => boolean} */
export const isSpelled = (term) => term?.value !== undefined && !term.isPlural && !term.onlyCounts;

/**
 * @param {string} text
 * @param {{ from: number, to: number, figures: string }[]} changes In order.
 */
export const rewritten = (text, changes) =>
  changes
    .map(({ from, figures }, index) => text.slice(changes[index - 1]?.to ?? 0, from) + figures)
    .join("") + text.slice(changes.at(-1)?.to ?? 0);
